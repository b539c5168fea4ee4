#include "app/cli/help.h"

namespace burin::cli {
namespace {

const QString aboutInput =
    "INPUT is a scene (.burin), a model (glTF, GLB, FBX, DAE, OBJ, PLY, STL), a PNG or JPEG, or sample:NAME.\n";

QString usageOf(const Command& command) {
    return QStringList{"burin", command.name, command.operand, command.usage}.join(' ').simplified();
}

QString helpRow(const QString& term, const QString& meaning, qsizetype column) {
    const QString gap = term.size() < column ? QString(column - term.size(), ' ') : '\n' + QString(column + 2, ' ');
    return "  " + term + gap + meaning + '\n';
}

} // namespace

QString generalHelp() {
    constexpr qsizetype column = 50;
    QString text = "Burin turns 3D models into pen-and-ink drawings.\n\n";
    text += helpRow("burin [INPUT]", "Open the studio.", column);
    for (const Command& command : commands()) {
        text += helpRow(usageOf(command), command.summary, column);
    }
    return text + '\n' + aboutInput + "burin COMMAND --help lists a command's options.\n";
}

QString helpOf(const Command& command) {
    constexpr qsizetype column = 24;
    QString text = usageOf(command) + "\n\n" + command.summary + "\n\n";
    for (const Option& option : command.options) {
        const QString spelling = (option.name == "output" ? "-o, --" : "--") + option.name;
        text += helpRow(spelling + ' ' + option.valueName, option.help, column);
    }
    return command.operand == "INPUT" ? text + '\n' + aboutInput : text;
}

} // namespace burin::cli
