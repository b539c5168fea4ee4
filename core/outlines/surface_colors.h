#pragma once

#include "core/mesh/mesh.h"
#include "core/scene/surface.h"

#include <map>

namespace burin {

/// The colours that a model's file gives its surface. The mesh and the surfaces must outlive this.
class SurfaceColors {
public:
    SurfaceColors(const Mesh& mesh, const std::vector<Surface>& surfaces);

    size_t partOf(uint32_t triangle) const;
    /// Whether a texture or vertex colours vary the part.
    bool varies(size_t part) const { return m_parts[part].pixels != nullptr || m_parts[part].tints != nullptr; }
    /// In sRGB.
    vec3 at(const SurfacePoint& point) const;

private:
    struct Part {
        const Surface* surface = nullptr;
        vec3 color{1};
        const QImage* pixels = nullptr;
        const std::vector<vec2>* uvs = nullptr;
        const std::vector<vec4>* tints = nullptr;
    };

    const Mesh& m_mesh;
    std::map<uint32_t, std::vector<vec2>> m_uvSets;
    std::vector<Part> m_parts;
};

/// From 0 to about 1: how different two colours look. Lightness counts most.
float contrastOf(vec3 first, vec3 second);

} // namespace burin
