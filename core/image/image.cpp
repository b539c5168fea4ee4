#include "core/image/image.h"

#include "core/base/error.h"
#include "core/base/file_io.h"
#include "core/base/limits.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageReader>

namespace burin {
namespace {

constexpr qint64 mostPixels = qint64(16'384) * 16'384;

/// Qt 6.8 refuses a WebP of under 40 bytes, as one of a single colour is. What follows a picture's end is ignored.
QByteArray paddedForQt(const QByteArray& encoded) {
    constexpr qsizetype leastBytes = 64;
    return encoded.startsWith("RIFF") ? encoded.leftJustified(leastBytes, '\0') : encoded;
}

} // namespace

Image::Image(QString name, QByteArray encoded) : m_name(std::move(name)), m_encoded(std::move(encoded)) {
    if (isKtx2()) {
        return;
    }
    QBuffer buffer;
    buffer.setData(paddedForQt(m_encoded));
    const QSize size = QImageReader(&buffer).size();
    if (size.isEmpty()) {
        throw Error(m_name, "this is not a picture that Burin can read. Save it as PNG or JPEG.");
    }
    if (std::max(size.width(), size.height()) > limits::pictureSide ||
        qint64(size.width()) * size.height() > mostPixels) {
        throw Error(m_name, QString("at %1 x %2 the picture is past the limit of 32,768 pixels a side and 268 million "
                                    "in all. Scale it down.")
                                .arg(size.width())
                                .arg(size.height()));
    }
}

const QImage& Image::pixels() const {
    std::call_once(m_decodeOnce, [this] {
        // The constructor has checked the size, and Qt's own limit would refuse large ordinary pictures.
        QImageReader::setAllocationLimit(0);
        QBuffer buffer;
        buffer.setData(paddedForQt(m_encoded));
        QImageReader reader(&buffer);
        reader.setAutoTransform(true);
        m_pixels = reader.read().convertToFormat(QImage::Format_RGBA8888);
    });
    return m_pixels;
}

ImageRef loadImage(const QString& path) {
    const QByteArray bytes = readFile(path);
    const Image checkedUnderItsPath(path, bytes);
    auto image = std::make_shared<const Image>(QFileInfo(path).fileName(), bytes);
    if (image->isKtx2()) {
        throw Error(path, "Burin cannot read KTX2 pictures. Save it as PNG or JPEG.");
    }
    if (image->pixels().isNull()) {
        throw Error(path, "the picture is damaged or cut short. Save or copy it again.");
    }
    return image;
}

ImageRef makeImage(const QString& name, const QImage& pixels) {
    return std::make_shared<const Image>(name, encodePng(pixels));
}

QByteArray encodePng(const QImage& pixels) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    pixels.save(&buffer, "PNG");
    return buffer.data();
}

} // namespace burin
