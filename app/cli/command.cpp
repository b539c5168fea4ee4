#include "app/cli/command.h"

#include "core/base/text.h"

#include <QFileInfo>

namespace burin::cli {

std::vector<Option> operator+(std::vector<Option> first, const std::vector<Option>& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

Arguments::Arguments(const Command& command, const QStringList& words) : m_command(command.name) {
    QStringList names;
    for (const Option& option : command.options) {
        const QStringList spellings = option.name == "output" ? QStringList{"o", "output"} : QStringList{option.name};
        m_parser.addOption({spellings, option.help, option.valueName});
        names << "--" + option.name;
    }
    const QString seeHelp = QString("See burin %1 --help.").arg(command.name);
    if (!m_parser.parse(QStringList{"burin"} + words)) {
        const QString unknown = m_parser.unknownOptionNames().value(0);
        if (unknown.isEmpty()) {
            throw UsageError(m_parser.errorText() + ' ' + seeHelp);
        }
        const QString word = (unknown.size() == 1 ? "-" : "--") + unknown;
        const QString offer = names.isEmpty() ? QString() : QString("Did you mean %1? ").arg(nearestWord(word, names));
        throw UsageError(QString("%1 has no option %2. %3%4").arg(command.name, word, offer, seeHelp));
    }
    const QStringList operands = m_parser.positionalArguments();
    const auto standsIn = [this](const Option& option) { return option.replacesOperand && has(option.name); };
    const qsizetype wanted = command.operand.isEmpty() || std::ranges::any_of(command.options, standsIn) ? 0 : 1;
    if (operands.size() < wanted) {
        throw UsageError(QString("%1 needs %2. %3").arg(command.name, command.operand, seeHelp));
    }
    if (operands.size() > wanted) {
        throw UsageError(QString("\"%1\" is one word too many. Put quotes around a path with spaces. %2")
                             .arg(operands[wanted], seeHelp));
    }
}

QString Arguments::required(const QString& option) const {
    if (text(option).isEmpty()) {
        const QString spelling = option == "output" ? "-o OUT" : "--" + option;
        throw UsageError(QString("%1 needs %2. See burin %1 --help.").arg(m_command, spelling));
    }
    return text(option);
}

double Arguments::number(const QString& option, double fallback, double minimum, double maximum) const {
    const std::optional<double> value = has(option) ? parseNumber(text(option)) : fallback;
    if (!value || *value < minimum || *value > maximum) {
        throw wrongValue(option, QString("a number from %1 to %2").arg(minimum).arg(maximum));
    }
    return *value;
}

int Arguments::choice(const QString& option, const QStringList& choices) const {
    const auto index = has(option) ? int(choices.indexOf(text(option).toLower())) : 0;
    if (index < 0) {
        throw UsageError(
            QString("--%1 cannot be \"%2\". %3").arg(option, text(option), suggestion(text(option), choices)));
    }
    return index;
}

QString Arguments::output(const QStringList& suffixes) const {
    QString path = required("output");
    if (!suffixes.contains(QFileInfo(path).suffix().toLower())) {
        throw UsageError(
            path,
            QString("%1 cannot write this kind of file. End the name in .%2.").arg(m_command, suffixes.join(" or .")));
    }
    return path;
}

UsageError Arguments::wrongValue(const QString& option, const QString& wanted) const {
    return UsageError(QString("--%1 cannot be \"%2\". Give %3.").arg(option, text(option), wanted));
}

std::vector<double> parseNumbers(const QString& text) {
    std::vector<double> numbers;
    for (const QString& word : text.split(text.contains(';') ? ';' : ',')) {
        const std::optional<double> number = parseNumber(word);
        if (!number) {
            return {};
        }
        numbers.push_back(*number);
    }
    return numbers;
}

} // namespace burin::cli
