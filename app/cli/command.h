#pragma once

#include "app/cli/terminal.h"

#include <QCommandLineParser>

#include <vector>

namespace burin::cli {

struct Option {
    QString name;      ///< Without its dashes.
    QString valueName; ///< Empty for a flag.
    QString help;
    bool replacesOperand = false;
};

class Arguments;

struct Command {
    QString name;
    QString operand; ///< What its one plain argument is, such as INPUT; empty if it takes none.
    QString usage;   ///< What follows the operand.
    QString summary;
    std::vector<Option> options;
    void (*run)(const Arguments&, Terminal&);
    bool needsWidgets = false;
};

const std::vector<Command>& commands();

std::vector<Option> operator+(std::vector<Option> first, const std::vector<Option>& second);

/// The words of one command. Every failure to read them is a UsageError.
class Arguments {
public:
    Arguments(const Command& command, const QStringList& words);

    QString operand() const { return m_parser.positionalArguments().value(0); }
    bool has(const QString& option) const { return m_parser.isSet(option); }
    /// The last value given; empty if none was.
    QString text(const QString& option) const { return m_parser.value(option); }
    QStringList all(const QString& option) const { return m_parser.values(option); }

    QString required(const QString& option) const;
    double number(const QString& option, double fallback, double minimum, double maximum) const;
    /// The index of the value among `choices`; 0 if none was given.
    int choice(const QString& option, const QStringList& choices) const;
    /// The value of --output, which must end in one of these.
    QString output(const QStringList& suffixes) const;

    /// The refusal of an option's value; `wanted` completes "Give …".
    UsageError wrongValue(const QString& option, const QString& wanted) const;

private:
    QString m_command;
    QCommandLineParser m_parser;
};

/// Numbers separated by commas or, where they have decimal commas, by semicolons. Empty if any is no number.
std::vector<double> parseNumbers(const QString& text);

} // namespace burin::cli
