#pragma once

#include "tests/support/test.h"

#include <QProcess>
#include <QStandardPaths>

#define REQUIRE_BROWSER()                                                                                              \
    if (QStandardPaths::findExecutable("chromium").isEmpty() ||                                                        \
        !QFileInfo::exists(burin::test::sourcePath("build/npm/node_modules/playwright-core"))) {                       \
        QSKIP("Chromium or playwright-core is absent; packaging/test.sh installs them.");                              \
    }

namespace burin::test {

/// Runs a script of this folder. Returns what it printed if it fails, and else nothing.
inline QString failureOfScript(const QString& script, const QStringList& arguments) {
    QProcess node;
    node.setProcessChannelMode(QProcess::MergedChannels);
    node.start("node", QStringList{sourcePath("tests/render/engines/" + script)} + arguments);
    const bool succeeded =
        node.waitForFinished(-1) && node.exitStatus() == QProcess::NormalExit && node.exitCode() == 0;
    return succeeded ? QString() : script + " failed: " + QString::fromUtf8(node.readAll());
}

} // namespace burin::test
