#include "render/geometry/image_textures.h"

namespace burin {

const gl::Texture& ImageTextures::of(const ImageRef& image) {
    // Hatching cannot show finer detail than this.
    constexpr int largestSide = 2048;
    const auto [entry, isNew] = m_textures.try_emplace(image, gl::rgba8);
    if (isNew) {
        QImage pixels = image->pixels();
        if (pixels.isNull()) {
            pixels = QImage(1, 1, QImage::Format_RGBA8888);
            pixels.fill(Qt::white);
        }
        const QSize size = pixels.size().boundedTo({largestSide, largestSide});
        pixels = pixels.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        pixels.convertTo(QImage::Format_RGBA8888);
        entry->second.resize(size, pixels.constBits());
        glGenerateMipmap(GL_TEXTURE_2D);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_REPEAT);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_REPEAT);
    }
    return entry->second;
}

void ImageTextures::dropUnused() {
    std::erase_if(m_textures, [](const auto& entry) { return entry.first.expired(); });
}

} // namespace burin
