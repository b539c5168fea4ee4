#include "core/files/scene_codec.h"
#include "core/import/draft/faults.h"
#include "core/import/isolated_import.h"
#include "core/import/worker/messages.h"
#include "core/import/worker/process_caps.h"

#include <QUrl>

#include <cstdio>
#include <mutex>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#endif

namespace burin {
namespace {

/// False once nobody is listening.
bool sendToParent(WorkerMessage kind, QByteArrayView content, float fraction = 0) {
    static std::mutex turn;
    const std::scoped_lock lock(turn);
    const WorkerHeader header{kind, fraction, content.size()};
    std::fwrite(&header, sizeof header, 1, stdout);
    if (!content.isEmpty()) {
        std::fwrite(content.data(), 1, size_t(content.size()), stdout);
    }
    return std::fflush(stdout) == 0;
}

void importForParent(const QString& path) {
    const Progress progress([](float fraction, const std::string& stage) {
        return sendToParent(WorkerMessage::Progress, stage, fraction);
    });
    try {
        Warnings warnings;
        const QByteArray scene = encodeScene(importModel(path, progress, warnings), SceneEncoding::Fast, path);
        for (const QString& warning : warnings) {
            sendToParent(WorkerMessage::Warning, warning.toUtf8());
        }
        sendToParent(WorkerMessage::Scene, scene);
    } catch (const Error& error) {
        sendToParent(WorkerMessage::Failure, error.what());
    } catch (const std::bad_alloc&) {
        sendToParent(WorkerMessage::Failure, modelOutOfMemory(path).what());
    }
}

} // namespace

int runImportWorker(const QStringList& arguments) {
    const QStringList own = arguments.mid(std::max<qsizetype>(arguments.size() - 3, 0));
    if (own.size() < 3 || own[1].toLongLong() <= 0 || own[2].toDouble() <= 0) {
        std::fprintf(stderr, "%s is for Burin's own use. Try \"burin info FILE\".\n", importWorkerFlag);
        return 2;
    }
#ifdef Q_OS_WIN
    _setmode(_fileno(stdout), _O_BINARY);
#endif
    capThisProcess(own[1].toLongLong(), own[2].toDouble());
    try {
        importForParent(QUrl::fromPercentEncoding(own[0].toLatin1()));
    } catch (const Cancelled&) {
        return 1;
    }
    return 0;
}

} // namespace burin
