#pragma once

#include "core/scene/surface.h"
#include "render/gl/texture.h"

#include <map>
#include <tuple>

namespace burin {

struct ImageUse {
    Wrap wrapU = Wrap::Repeat;
    Wrap wrapV = Wrap::Repeat;
    bool fromHeights = false; ///< The texture is the normal map of the heights in the image.
    bool operator<(const ImageUse& other) const {
        return std::tie(wrapU, wrapV, fromHeights) < std::tie(other.wrapU, other.wrapV, other.fromHeights);
    }
};

/// Mip-mapped textures of the scene's images, kept for as long as the images live.
class ImageTextures {
public:
    /// White for an image that cannot be decoded.
    const gl::Texture& of(const ImageRef& image, ImageUse use = {});
    void dropUnused();

private:
    std::map<std::weak_ptr<const Image>, std::map<ImageUse, gl::Texture>, std::owner_less<>> m_textures;
};

} // namespace burin
