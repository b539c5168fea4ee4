#include "core/import/blender/convert_blend.h"

#include "core/base/file_io.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>

namespace burin {
namespace {

const char* const blenderVariable = "BURIN_BLENDER";

QStringList usualBlenderFolders() {
    QStringList folders{"/Applications/Blender.app/Contents/MacOS", "/snap/bin"};
    if (const QString programs = qEnvironmentVariable("ProgramFiles"); !programs.isEmpty()) {
        const QDir foundation(programs + "/Blender Foundation");
        for (const QString& version : foundation.entryList({"Blender*"}, QDir::Dirs, QDir::Name | QDir::Reversed)) {
            folders << foundation.filePath(version);
        }
    }
    return folders;
}

QString requireBlender(const QString& path) {
    QString program = findBlender();
    if (!program.isEmpty()) {
        return program;
    }
    const QString named = qEnvironmentVariable(blenderVariable);
    throw Error(path, (named.isEmpty() ? QString("only Blender can read this file, and it was not found")
                                       : "BURIN_BLENDER names \"" + named + "\", which is not a program") +
                          ". Put blender on the PATH, or set BURIN_BLENDER to its program. Or export glTF 2.0 from "
                          "Blender and open the .glb.");
}

/// A running Blender. It is stopped when this goes out of scope.
class BlenderRun {
public:
    BlenderRun(const QString& program, const QStringList& arguments, const QString& folder) {
        m_process.setWorkingDirectory(folder);
        m_process.setStandardInputFile(QProcess::nullDevice());
        m_process.setProcessChannelMode(QProcess::MergedChannels);
        m_process.start(program, arguments);
    }

    ~BlenderRun() {
        m_process.kill();
        m_process.waitForFinished();
    }

    /// Returns why it failed; nothing if it did not.
    std::optional<QString> follow(const Progress& progress, Warnings& notes) {
        constexpr int patienceMilliseconds = 50;
        if (!m_process.waitForStarted()) {
            return m_process.errorString();
        }
        float fraction = 0;
        QString complaint;
        while (m_process.state() != QProcess::NotRunning || m_process.canReadLine()) {
            progress.report(fraction);
            if (!m_process.canReadLine()) {
                m_process.waitForReadyRead(patienceMilliseconds);
                continue;
            }
            const QString line = QString::fromUtf8(m_process.readLine()).trimmed();
            if (line.startsWith(u"burin-progress ")) {
                fraction = std::clamp(line.section(' ', 1).toFloat(), fraction, 1.0F);
            } else if (line.startsWith(u"burin-warning ")) {
                notes << line.section(' ', 1).left(400);
            } else if (line.contains(u"Error", Qt::CaseInsensitive) && !line.contains(u"script failed")) {
                complaint = line.left(200);
            }
        }
        if (m_process.exitStatus() == QProcess::NormalExit && m_process.exitCode() == 0) {
            return std::nullopt;
        }
        return complaint.isEmpty() ? QString("it stopped without a word") : complaint;
    }

private:
    QProcess m_process;
};

} // namespace

bool isBlendPath(const QString& path) {
    static const QRegularExpression suffix(R"(\.blend\d*$)", QRegularExpression::CaseInsensitiveOption);
    return suffix.match(path).hasMatch();
}

QString findBlender() {
    if (const QString named = qEnvironmentVariable(blenderVariable); !named.isEmpty()) {
        const QFileInfo file(named);
        return file.isFile() && file.isExecutable() ? file.absoluteFilePath() : QStandardPaths::findExecutable(named);
    }
    const QString onPath = QStandardPaths::findExecutable("blender");
    return onPath.isEmpty() ? QStandardPaths::findExecutable("blender", usualBlenderFolders()) : onPath;
}

QString convertBlend(const QString& path, const QString& folder, const Progress& progress, Warnings& warnings) {
    requireReadableFile(path);
    const QString program = requireBlender(path);
    const QDir work(folder);
    const QDir scripts(":/resources/blender/convert");
    for (const QString& name : scripts.entryList(QDir::Files)) {
        writeFile(work.filePath(name), readFile(scripts.filePath(name)));
    }
    // The options that disable scripts and add-ons must come before the file.
    const QStringList arguments{"--background",
                                "--factory-startup",
                                "--disable-autoexec",
                                "-noaudio",
                                QFileInfo(path).absoluteFilePath(),
                                "--python-exit-code",
                                "1",
                                "--python",
                                work.filePath("convert.py")};
    Warnings notes;
    const std::optional<QString> failure = BlenderRun(program, arguments, folder).follow(progress, notes);
    QString converted = work.filePath("scene.glb");
    if (failure || !QFileInfo::exists(converted)) {
        throw Error(path, "Blender could not convert it (" + failure.value_or("it wrote nothing") +
                              "). If a newer Blender saved it, set BURIN_BLENDER to that one. Or export glTF 2.0 from "
                              "Blender and open the .glb.");
    }
    for (const QString& note : notes) {
        warnings << path + ": " + note;
    }
    return converted;
}

} // namespace burin
