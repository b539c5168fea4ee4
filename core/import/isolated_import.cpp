#include "core/import/isolated_import.h"

#include "core/base/file_io.h"
#include "core/files/scene_codec.h"
#include "core/import/blender/convert_blend.h"
#include "core/import/worker/messages.h"
#include "core/import/worker/process_caps.h"

#include <QDeadlineTimer>
#include <QFileInfo>
#include <QProcess>
#include <QTemporaryDir>
#include <QUrl>

namespace burin {
namespace {

struct WorkerSettings {
    QString program;
    ImportCaps caps;
};

WorkerSettings& workerSettings() {
    static WorkerSettings settings;
    return settings;
}

ImportCaps capsForFile(const QString& path) {
    const ImportCaps& set = workerSettings().caps;
    return {set.memoryBytes > 0 ? set.memoryBytes : defaultImportMemory(),
            set.seconds > 0 ? set.seconds : 300 + double(QFileInfo(path).size()) / 1e6};
}

/// A running worker. It is stopped when this goes out of scope, however that happens.
class WorkerProcess {
public:
    WorkerProcess(const QString& path, Progress progress)
        : m_path(path), m_caps(capsForFile(path)), m_deadline(qint64(m_caps.seconds * 1000)),
          m_progress(std::move(progress)) {
        m_process.setStandardInputFile(QProcess::nullDevice());
        m_process.setStandardErrorFile(QProcess::nullDevice());
        // Percent-encoding carries any path through any locale, and keeps it from looking like an option.
        m_process.start(workerSettings().program,
                        {importWorkerFlag, QUrl::toPercentEncoding(path, "/", "-"), QString::number(m_caps.memoryBytes),
                         QString::number(m_caps.seconds)});
        if (!m_process.waitForStarted()) {
            throw Error(path, "the process that reads models could not be started (" + m_process.errorString() +
                                  "). Save your work and start Burin again.");
        }
    }

    ~WorkerProcess() {
        m_process.kill();
        m_process.waitForFinished();
    }

    QByteArray receiveScene(Warnings& warnings) {
        for (;;) {
            WorkerHeader header;
            std::memcpy(&header, receive(sizeof header).constData(), sizeof header);
            QByteArray content = receive(header.size);
            if (header.kind == WorkerMessage::Scene) {
                return content;
            }
            if (header.kind == WorkerMessage::Failure) {
                throw Error(QString::fromUtf8(content));
            }
            if (header.kind == WorkerMessage::Warning) {
                warnings << QString::fromUtf8(content);
            } else {
                m_fraction = header.fraction;
                m_progress = m_progress.part(0, 1, content.toStdString());
            }
        }
    }

private:
    Error crashed() const {
        return {m_path, "the reader crashed on this file, which is damaged or too large. Export the model again, "
                        "preferably as GLB."};
    }

    QByteArray receive(qint64 size) {
        constexpr int patienceMilliseconds = 50;
        if (size < 0 || size > m_caps.memoryBytes) {
            throw crashed();
        }
        QByteArray bytes(size, Qt::Uninitialized);
        for (qint64 filled = 0; filled < size;) {
            m_progress.report(m_fraction);
            if (m_deadline.hasExpired()) {
                throw Error(m_path, QString("reading it took longer than the limit of %1 seconds. Decimate the model, "
                                            "or export it as GLB.")
                                        .arg(std::ceil(m_caps.seconds)));
            }
            if (m_process.bytesAvailable() > 0) {
                filled += m_process.read(bytes.data() + filled, size - filled);
            } else if (m_process.state() == QProcess::NotRunning) {
                throw crashed();
            } else {
                m_process.waitForReadyRead(patienceMilliseconds);
            }
        }
        return bytes;
    }

    QString m_path;
    ImportCaps m_caps;
    QDeadlineTimer m_deadline;
    Progress m_progress;
    float m_fraction = 0;
    QProcess m_process;
};

Scene importBlend(const QString& path, const Progress& progress, Warnings& warnings) {
    const QTemporaryDir folder;
    if (!folder.isValid()) {
        throw Error(path, "no temporary folder can be made for converting it. Free some space.");
    }
    const QString converted =
        convertBlend(path, folder.path(), progress.part(0, 0.8F, "Converting with Blender"), warnings);
    try {
        Warnings own;
        Scene scene = importModelIsolated(converted, progress.part(0.8F, 1), own);
        warnings << own.replaceInStrings(converted, path);
        for (auto& [id, asset] : scene.meshes) {
            asset.source.path = QFileInfo(path).absoluteFilePath();
            asset.source.stated.up = UpAxis::Z;
        }
        return scene;
    } catch (const Error& error) {
        throw Error(QString(error.message()).replace(converted, path));
    }
}

} // namespace

void setImportWorkerProgram(const QString& path, const ImportCaps& caps) {
    workerSettings() = {path, caps};
}

Scene importModelIsolated(const QString& path, const Progress& progress, Warnings& warnings) {
    if (isBlendPath(path)) {
        return importBlend(path, progress, warnings);
    }
    if (workerSettings().program.isEmpty()) {
        return importModel(path, progress, warnings);
    }
    requireReadableFile(path);
    const QByteArray bytes = WorkerProcess(path, progress.part(0, 0.9F, "Reading the model")).receiveScene(warnings);
    return decodeScene(bytes, path, progress.part(0.9F, 1), warnings);
}

} // namespace burin
