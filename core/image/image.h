#pragma once

#include <QByteArray>
#include <QImage>
#include <QString>

#include <memory>
#include <mutex>

namespace burin {

/// A picture that a scene or material embeds. It keeps the bytes of its file, so saving never recompresses it.
class Image {
public:
    /// Throws an Error that starts with `name` unless the bytes start like a picture within the size limits,
    /// or like KTX2, which can only be handed on.
    Image(QString name, QByteArray encoded);

    const QString& name() const { return m_name; }
    const QByteArray& encoded() const { return m_encoded; }
    bool isKtx2() const { return m_encoded.startsWith("\xABKTX 20"); }
    /// As QImage::Format_RGBA8888, decoded on first use. Null if the file is damaged past its header.
    const QImage& pixels() const;

private:
    QString m_name;
    QByteArray m_encoded;
    mutable std::once_flag m_decodeOnce;
    mutable QImage m_pixels;
};

using ImageRef = std::shared_ptr<const Image>;

/// Reads and decodes a picture file of any depth and palette, or throws an Error.
ImageRef loadImage(const QString& path);
ImageRef makeImage(const QString& name, const QImage& pixels);
QByteArray encodePng(const QImage& pixels);

} // namespace burin
