#include "app/cli/manual.h"

#include "app/cli/command.h"
#include "core/base/file_io.h"
#include "core/base/version.h"

namespace burin::cli {
namespace {

QString roff(QString text) {
    return text.replace('\\', "\\e").replace('-', "\\-");
}

} // namespace

QString manPage() {
    QString sections;
    for (const Command& command : commands()) {
        const QString usage = QStringList{"burin", command.name, command.operand, command.usage}.join(' ').simplified();
        sections += ".SS " + roff(usage) + '\n' + roff(command.summary) + '\n';
        for (const Option& option : command.options) {
            const QString spelling = (option.name == "output" ? "-o, --" : "--") + option.name;
            sections +=
                ".TP\n\\fB" + roff(spelling) + "\\fR " + roff(option.valueName) + "\n\\&" + roff(option.help) + '\n';
        }
    }
    return QString::fromUtf8(readFile(":/resources/manual/burin.1.in"))
        .replace("@VERSION@", version())
        .replace("@COMMANDS@\n", sections);
}

QString bashCompletion() {
    QStringList names;
    QString cases;
    for (const Command& command : commands()) {
        QStringList options{"--help"};
        for (const Option& option : command.options) {
            options << "--" + option.name;
        }
        names << command.name;
        cases += QString("    %1) options='%2' ;;\n").arg(command.name, options.join(' '));
    }
    return QString::fromUtf8(readFile(":/resources/manual/completion.bash"))
        .replace("@COMMANDS@", names.join(' '))
        .replace("    # @OPTIONS@\n", cases);
}

} // namespace burin::cli
