#include "render/geometry/image_textures.h"

#include "core/image/relief_maps.h"

namespace burin {

const gl::Texture& ImageTextures::of(const ImageRef& image, ImageUse use) {
    // Hatching cannot show finer detail than this.
    constexpr int largestSide = 2048;
    constexpr std::array<GLint, 3> wrapModes{GL_REPEAT, GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT};
    const auto [entry, isNew] = m_textures[image].try_emplace(use, gl::rgba8);
    if (isNew) {
        QImage pixels = image->pixels();
        if (pixels.isNull()) {
            pixels = QImage(1, 1, QImage::Format_RGBA8888);
            pixels.fill(Qt::white);
        }
        const QSize size = pixels.size().boundedTo({largestSide, largestSide});
        pixels = pixels.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        pixels.convertTo(QImage::Format_RGBA8888);
        pixels = use.fromHeights ? normalsOfHeights(pixels) : pixels;
        entry->second.resize(size, pixels.constBits());
        glGenerateMipmap(GL_TEXTURE_2D);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrapModes.at(size_t(use.wrapU)));
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrapModes.at(size_t(use.wrapV)));
    }
    return entry->second;
}

void ImageTextures::dropUnused() {
    std::erase_if(m_textures, [](const auto& entry) { return entry.first.expired(); });
}

} // namespace burin
