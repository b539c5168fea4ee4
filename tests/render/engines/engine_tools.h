#pragma once

#include "core/base/file_io.h"
#include "tests/support/test.h"

#include <QImage>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QStandardPaths>

#define REQUIRE_BROWSER()                                                                                              \
    if (QStandardPaths::findExecutable("chromium").isEmpty() ||                                                        \
        !QFileInfo::exists(burin::test::sourcePath("build/npm/node_modules/playwright-core"))) {                       \
        QSKIP("Chromium or playwright-core is absent; packaging/test.sh installs them.");                              \
    }

#define REQUIRE_NATIVE_GODOT()                                                                                         \
    if (!qEnvironmentVariableIsSet("BURIN_GODOT")) {                                                                   \
        QSKIP("This needs native Godot; packaging/godot.sh runs it.");                                                 \
    }

namespace burin::test {

/// What a program printed if it fails or reports an error, and else nothing.
inline QString failureOf(const QString& program, const QStringList& arguments, const QString& folder = {}) {
    QProcess process;
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.setWorkingDirectory(folder);
    process.start(program, arguments);
    const bool hasEnded = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    const QString output = QString::fromUtf8(process.readAll());
    return hasEnded && process.exitCode() == 0 && !output.contains(u"ERROR") ? QString()
                                                                             : program + " failed: " + output;
}

/// Runs a script of this folder.
inline QString failureOfScript(const QString& script, const QStringList& arguments) {
    return failureOf("node", QStringList{sourcePath("tests/render/engines/" + script)} + arguments);
}

/// The engines "threejs" and "godot" run in a browser. These are the names of native Godot's renderers.
inline QStringList nativeEngines() {
    return {"forward_plus", "mobile", "gl_compatibility"};
}

/// For the global data "engine".
inline void addEngineRows(const QStringList& engines) {
    QTest::addColumn<QString>("engine");
    for (const QString& engine : engines) {
        QTest::newRow(qPrintable(engine)) << engine;
    }
}

inline void copyTestFiles(const QStringList& names, const QString& folder) {
    for (const QString& name : names) {
        writeFile(folder + '/' + name, readFile(sourcePath("tests/render/engines/" + name)));
    }
}

/// Runs the folder "project" within `folder`, which then holds its pictures. Native Godot imports it first.
inline QString failureOfProject(const QString& engine, const QString& folder, QSize size, const QJsonObject& shot) {
    const QString width = QString::number(size.width());
    const QString height = QString::number(size.height());
    writeFile(folder + "/project/shot.json", QJsonDocument(shot).toJson());
    if (engine == u"threejs" || engine == u"godot") {
        return failureOfScript("shoot.mjs", {engine, folder + "/project", width, height});
    }
    const QString godot = qEnvironmentVariable("BURIN_GODOT");
    const QString imported = failureOf(godot, {"--path", "project", "--headless", "--import"}, folder);
    return imported +
           failureOf(godot, {"--path", "project", "--rendering-method", engine, "--resolution", width + 'x' + height},
                     folder);
}

/// Copies a picture into the folder BURIN_KEEP_PICTURES, if that is set.
inline void keepPicture(const QImage& picture, const QString& name) {
    if (qEnvironmentVariableIsSet("BURIN_KEEP_PICTURES")) {
        picture.save(qEnvironmentVariable("BURIN_KEEP_PICTURES") + '/' + name + ".png");
    }
}

} // namespace burin::test
