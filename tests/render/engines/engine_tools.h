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

/// Without a graphics card, Godot's web build takes minutes to build and run its shaders.
#define SKIP_IF_SLOW()                                                                                                 \
    QFETCH_GLOBAL(QString, engine);                                                                                    \
    if (engine == u"godot" && !qEnvironmentVariableIsSet("BURIN_SLOW_TESTS")) {                                        \
        QSKIP("Set BURIN_SLOW_TESTS to run this in Godot too.");                                                       \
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

/// The global data "engine": three.js and Godot's web build or, under packaging/godot.sh, Godot's native renderers.
inline void addEngineRows() {
    QTest::addColumn<QString>("engine");
    const bool isNative = qEnvironmentVariableIsSet("BURIN_GODOT");
    for (const QString& engine :
         isNative ? QStringList{"forward_plus", "mobile", "gl_compatibility"} : QStringList{"threejs", "godot"}) {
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
