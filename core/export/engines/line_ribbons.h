#pragma once

#include "core/mesh/vertex_blend.h"
#include "core/scene/scene.h"

/// Lines that are fixed to a surface, as triangles that an engine skins and morphs with it.
namespace burin {

struct RibbonPoint {
    VertexBlend place;
    float weight = 1;    ///< As a multiple of `outline.width`.
    float sharpness = 0; ///< Its own weight on a fold, and the negative of that on a ridge. On an edge of glass, the
                         ///< share of its weight that is left where it is a crease.
};

struct Ribbon {
    std::vector<RibbonPoint> points;
    float room = -1; ///< In mesh diagonals, as in SurfaceLine. Negative for a line that never fades.
    float taper = 0;
    float flank = 0;      ///< Of an edge: by how many radians each side falls away. Negative on glass.
    vec3 normal{0};       ///< In place of the surface's, unless it is zero.
    vec2 surface{0, 1};   ///< The modelling and the tone of what it lies on.
    bool isDrawn = false; ///< By hand, so that no dab weights it.
};

/// What each vertex of the ribbons needs beyond a mesh's own attributes.
struct RibbonVertex {
    vec3 along;
    vec4 measures; ///< In the object's space: the line's length, the way to its nearer end, its room. Then its taper.
    vec4 surface;  ///< The modelling, the tone, the flank and the sharpness.
};

/// The lines of an object that a pass over the screen cannot find.
std::vector<Ribbon> ribbonsOf(const Scene& scene, Id object);

/// Adds a last part that holds them, with the last vertices. Each point becomes two in one place, so only a shader that
/// spreads them draws anything. U is the side, -1 or 1, and V the weight. `diagonal` is the mesh's, in its object.
std::vector<RibbonVertex> appendRibbons(MeshAsset& asset, const std::vector<Ribbon>& ribbons, double diagonal);

} // namespace burin
