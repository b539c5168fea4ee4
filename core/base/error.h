#pragma once

#include <QString>
#include <QStringList>

#include <stdexcept>

namespace burin {

/// An expected failure. Its message is shown to the user as it is, so it names the file, the cause and the remedy.
class Error : public std::runtime_error {
public:
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}
    Error(const QString& path, const QString& causeAndRemedy) : Error(path + ": " + causeAndRemedy) {}

    QString message() const { return QString::fromUtf8(what()); }
};

/// A mistake in the words of a command, as opposed to a fault in a file.
class UsageError : public Error {
public:
    using Error::Error;
};

/// Things that the user should hear of, but that did not stop the work. One sentence each.
using Warnings = QStringList;

} // namespace burin
