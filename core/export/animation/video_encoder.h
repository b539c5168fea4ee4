#pragma once

#include "core/base/progress.h"

#include <QImage>
#include <QProcess>
#include <QTemporaryDir>

namespace burin {

bool isVideoPath(const QString& path);
bool canEncodeVideo();

/// Pipes frames through ffmpeg into an MP4 or a GIF. `path` is touched only by finish(), and only whole.
class VideoEncoder {
public:
    /// Throws an Error if ffmpeg is not installed.
    VideoEncoder(QString path, QSize size, double framesPerSecond);
    ~VideoEncoder();

    void append(const QImage& frame);
    void finish(const Progress& progress);

private:
    [[noreturn]] void fail();

    QString m_path;
    QString m_workName;
    QTemporaryDir m_workFolder;
    QProcess m_ffmpeg;
};

} // namespace burin
