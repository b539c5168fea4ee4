#include "core/export/animation/video_encoder.h"

#include "core/base/error.h"
#include "core/base/file_io.h"

#include <QFile>
#include <QStandardPaths>

namespace burin {
namespace {

bool isGifPath(const QString& path) {
    return path.endsWith(".gif", Qt::CaseInsensitive);
}

QStringList codecArguments(const QString& path) {
    if (isGifPath(path)) {
        // A palette for each frame needs no second pass, and dithering would fray the lines.
        return {"-vf",
                "split[a][b];[a]palettegen=max_colors=32:stats_mode=single[p];[b][p]paletteuse=new=1:dither=none"};
    }
    // Most players want even sizes and this pixel format, and guess the colour space unless it is stated.
    return QString("-vf scale=ceil(iw/2)*2:ceil(ih/2)*2:out_color_matrix=bt709:out_range=tv:flags=bicubic+accurate_rnd,"
                   "format=yuv420p,setparams=color_primaries=bt709:color_trc=bt709:colorspace=bt709:range=tv "
                   "-crf 16 -movflags +faststart+write_colr")
        .split(' ');
}

} // namespace

bool isVideoPath(const QString& path) {
    return isGifPath(path) || path.endsWith(".mp4", Qt::CaseInsensitive);
}

bool canEncodeVideo() {
    return !QStandardPaths::findExecutable("ffmpeg").isEmpty();
}

VideoEncoder::VideoEncoder(QString path, QSize size, double framesPerSecond)
    : m_path(std::move(path)), m_workName(isGifPath(m_path) ? "video.gif" : "video.mp4") {
    if (!canEncodeVideo()) {
        throw Error(m_path,
                    "a video needs ffmpeg, which is not installed. Install it, or write numbered PNG pictures.");
    }
    if (!m_workFolder.isValid()) {
        throw Error(m_path, "no temporary folder can be made for the video. Free some space.");
    }
    // ffmpeg never sees the user's path, in which it would find protocols and patterns.
    m_ffmpeg.setWorkingDirectory(m_workFolder.path());
    const QStringList input{"-v",       "error",
                            "-f",       "rawvideo",
                            "-pix_fmt", "rgb0",
                            "-s",       QString("%1x%2").arg(size.width()).arg(size.height()),
                            "-r",       QString::number(framesPerSecond),
                            "-i",       "pipe:0"};
    // Without -xerror, ffmpeg reports success although the disk filled as it wrote the end of the file.
    m_ffmpeg.start(QStandardPaths::findExecutable("ffmpeg"), input + codecArguments(m_path) << "-xerror" << m_workName);
    if (!m_ffmpeg.waitForStarted()) {
        fail();
    }
}

VideoEncoder::~VideoEncoder() {
    m_ffmpeg.kill();
    m_ffmpeg.waitForFinished();
}

void VideoEncoder::append(const QImage& frame) {
    const QImage pixels = frame.convertToFormat(QImage::Format_RGBX8888);
    m_ffmpeg.write(reinterpret_cast<const char*>(pixels.constBits()), pixels.sizeInBytes());
    while (m_ffmpeg.bytesToWrite() > 0) {
        if (!m_ffmpeg.waitForBytesWritten(-1)) {
            fail();
        }
    }
}

void VideoEncoder::finish(const Progress& progress) {
    constexpr int pollMilliseconds = 100;
    m_ffmpeg.closeWriteChannel();
    while (m_ffmpeg.state() != QProcess::NotRunning && !m_ffmpeg.waitForFinished(pollMilliseconds)) {
        progress.report(1);
    }
    // Ctrl+C reaches ffmpeg too, and is no failure of its own.
    progress.report(1);
    QFile video(m_workFolder.filePath(m_workName));
    if (m_ffmpeg.exitStatus() != QProcess::NormalExit || m_ffmpeg.exitCode() != 0 || !video.open(QIODevice::ReadOnly)) {
        fail();
    }
    writeFile(m_path, [&](QIODevice& device) {
        constexpr qint64 chunkBytes = 1 << 22;
        while (!video.atEnd()) {
            device.write(video.read(chunkBytes));
        }
    });
}

void VideoEncoder::fail() {
    m_ffmpeg.waitForFinished();
    const QString said = QString::fromUtf8(m_ffmpeg.readAllStandardError()).section('\n', 0, 0);
    throw Error(m_path, QString("ffmpeg could not make the video (%1). Try a smaller size, or numbered PNG pictures.")
                            .arg(said.isEmpty() ? m_ffmpeg.errorString() : said));
}

} // namespace burin
