#pragma once

#include "tests/support/test.h"

#include <QJsonDocument>
#include <QProcess>

namespace burin::test {

struct Outcome {
    int exitCode = -1; ///< −1 after a crash.
    QString output;
    QString errors;

    QJsonDocument json() const { return QJsonDocument::fromJson(output.toUtf8()); }
};

/// Runs the program as a script on a server would: with no display.
inline Outcome runBurin(const QStringList& arguments, const QString& folder = {}) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "XDG_RUNTIME_DIR"}) {
        environment.remove(name);
    }
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(folder);
    process.start(programPath(), arguments);
    const bool exited = process.waitForFinished(600'000) && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

} // namespace burin::test

/// Runs the program, and fails with what it said unless it succeeds.
#define VERIFY_RUNS(...)                                                                                               \
    do {                                                                                                               \
        const burin::test::Outcome outcomeOfRun = burin::test::runBurin(__VA_ARGS__);                                  \
        QVERIFY2(outcomeOfRun.exitCode == 0, qPrintable(outcomeOfRun.errors));                                         \
    } while (false)
