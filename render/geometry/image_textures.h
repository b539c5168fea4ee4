#pragma once

#include "core/image/image.h"
#include "render/gl/texture.h"

#include <map>

namespace burin {

/// Repeating, mip-mapped textures of the scene's images, kept for as long as the images live.
class ImageTextures {
public:
    /// White for an image that cannot be decoded.
    const gl::Texture& of(const ImageRef& image);
    void dropUnused();

private:
    std::map<std::weak_ptr<const Image>, gl::Texture, std::owner_less<>> m_textures;
};

} // namespace burin
