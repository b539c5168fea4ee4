#include "core/shading/pattern_space.h"

#include "core/mesh/weld.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace burin {
namespace {

bool isRepainted(const MeshAsset& asset, uint32_t vertex) {
    return !asset.paint.empty() && asset.paint[vertex].brushed + asset.paint[vertex].guided > 0;
}

/// Outside of what is painted.
bool hasCuts(const MeshAsset& asset, const LineField& lines) {
    const Mesh& mesh = *asset.mesh;
    const double tolerance = 1e-4 * boundsOf(mesh.positions).diagonal();
    const Welding welding = weldByPosition(mesh.positions);
    std::vector<std::optional<vec2>> seen(welding.pointCount);
    for (size_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
        for (int corner = 0; corner < 3 && !isRepainted(asset, mesh.triangles[triangle].x); ++corner) {
            const vec2 here = lines.triangles[triangle][corner].coordinates;
            std::optional<vec2>& before = seen[welding.pointOfVertex[mesh.triangles[triangle][corner]]];
            if (before && glm::distance(dvec2(*before), dvec2(here)) > tolerance) {
                return true;
            }
            before = here;
        }
    }
    return false;
}

/// Whether the coordinates stretch or squeeze some edge of the triangle, or its area, by more than a cloth would bear.
bool isDistorted(const Mesh& mesh, const LineField& lines, size_t triangle) {
    constexpr double mostStretch = 1.6;
    const auto differ = [](double a, double b) { return a > mostStretch * b || b > mostStretch * a; };
    const auto flatEdge = [&](int from) {
        const LineTriangle& corners = lines.triangles[triangle];
        return dvec2(corners[(from + 1) % 3].coordinates) - dvec2(corners[from].coordinates);
    };
    const uvec3 vertices = mesh.triangles[triangle];
    for (int from = 0; from < 3; ++from) {
        const dvec3 edge = mesh.positions[vertices[(from + 1) % 3]] - mesh.positions[vertices[from]];
        if (differ(glm::length(edge), glm::length(flatEdge(from)))) {
            return true;
        }
    }
    return differ(glm::length(dvec3(areaVector(mesh, triangle))),
                  std::abs(glm::determinant(glm::dmat2(flatEdge(0), flatEdge(1)))));
}

bool isSheet(const MeshAsset& asset, const LineField& lines) {
    const Mesh& mesh = *asset.mesh;
    constexpr double mostDistortedShare = 0.1;
    double area = 0;
    double distortedArea = 0;
    for (size_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
        const double own = glm::length(dvec3(areaVector(mesh, triangle)));
        area += own;
        distortedArea +=
            !isRepainted(asset, mesh.triangles[triangle].x) && isDistorted(mesh, lines, triangle) ? own : 0;
    }
    return distortedArea <= mostDistortedShare * area && !hasCuts(asset, lines);
}

PatternSpace uprightBox(const Scene& scene, const Pose& restPose, Id object) {
    // Several vertices are asked, since any one may be on a limb that is turned.
    constexpr size_t asked = 16;
    const MeshAsset& asset = scene.meshes.at(scene.nodes.at(object).mesh);
    const Mesh& mesh = asset.uncut ? *asset.uncut : *asset.mesh;
    const Deformation deformation = deformationOf(scene, restPose, object);
    dmat3 objectFromMesh(0);
    for (size_t index = 0; index < asked; ++index) {
        objectFromMesh += dmat3(skinMatrix(mesh, deformation, index * mesh.positions.size() / asked));
    }
    const dmat3 worldFromMesh = dmat3(restPose.worldFromNode.at(object)) * objectFromMesh;
    const auto rise = [&](int axis) { return std::abs(worldFromMesh[axis].y) / glm::length(worldFromMesh[axis]); };
    // The margin keeps rounding from deciding for an object that leans by 45 degrees.
    if (std::max(rise(0), rise(2)) > rise(1) + 0.01) {
        return rise(0) > rise(2) + 0.01 ? PatternSpace::BoxUpX : PatternSpace::BoxUpZ;
    }
    return PatternSpace::BoxUpY;
}

/// The lines' coordinates are stretched with the object, and a little more to close around it. Tiles of one size can
/// bear that only on what is round and evenly scaled.
bool needsBoxForItsSize(const Scene& scene, const Pose& restPose, Id object) {
    const dvec3 scale = restScaleOfMesh(scene, restPose, object);
    const std::optional<Prop>& prop = scene.meshes.at(scene.nodes.at(object).mesh).prop;
    return std::max({scale.x, scale.y, scale.z}) > 1.01 * std::min({scale.x, scale.y, scale.z}) || !prop ||
           QStringList{"box", "plane", "extrusion"}.contains(prop->params.text("prop.kind"));
}

} // namespace

bool hasSizedPattern(const Material& material) {
    return material.number("material.patternSize") > 0 && material.text("material.pattern") != u"none";
}

dvec3 restScaleOfMesh(const Scene& scene, const Pose& restPose, Id object) {
    const Mesh& mesh = *scene.meshes.at(scene.nodes.at(object).mesh).mesh;
    const dmat3 worldFromMesh =
        dmat3(restPose.worldFromNode.at(object)) * dmat3(skinMatrix(mesh, deformationOf(scene, restPose, object), 0));
    return {glm::length(worldFromMesh[0]), glm::length(worldFromMesh[1]), glm::length(worldFromMesh[2])};
}

PatternSpace PatternSpaceChooser::choose(const Scene& scene, const Pose& restPose, Id object,
                                         const Material& material) {
    const QString& wanted = material.text("material.patternSpace");
    if (material.text("material.pattern") == u"none" || wanted == u"lines") {
        return PatternSpace::Lines;
    }
    const MeshAsset& asset = scene.meshes.at(scene.nodes.at(object).mesh);
    const bool needsBox = hasSizedPattern(material) && needsBoxForItsSize(scene, restPose, object);
    if (wanted == u"auto" && !needsBox && linesCarryPatterns(asset, layoutOf(scene, restPose, object, material))) {
        return PatternSpace::Lines;
    }
    return uprightBox(scene, restPose, object);
}

bool PatternSpaceChooser::linesCarryPatterns(const MeshAsset& asset, const LineLayout& layout) {
    if (layout.kind == LineLayout::Kind::Uv) {
        return true;
    }
    if (isCombed(asset) && !hasBorders(asset)) {
        return false;
    }
    if (asset.prop && asset.bake.source == DirectionSource::Prop) {
        return true;
    }
    const DirectionField& unpainted = asset.bakedDirections.empty() ? asset.directions : asset.bakedDirections;
    if (!m_isSheet || asset.mesh != m_mesh || layout != m_layout || asset.lines != m_solvedLines ||
        unpainted != m_sheetDirections) {
        m_isSheet = isSheet(asset, linesFor(asset, layout));
    }
    // Copies share their pages, which makes the next comparison immediate.
    m_mesh = asset.mesh;
    m_layout = layout;
    m_solvedLines = asset.lines;
    m_sheetDirections = unpainted;
    return *m_isSheet;
}

// Paint from a version 1 scene has none, and has bent the lines around it.
bool PatternSpaceChooser::hasBorders(const MeshAsset& asset) {
    if (std::exchange(m_paint, asset.paint) != asset.paint) {
        m_hasBorders = !asset.paint.empty() && std::ranges::all_of(asset.mesh->triangles, [&](uvec3 corners) {
            return isRepainted(asset, corners.x) == isRepainted(asset, corners.y) &&
                   isRepainted(asset, corners.x) == isRepainted(asset, corners.z);
        });
    }
    return m_hasBorders;
}

bool PatternSpaceChooser::isCombed(const MeshAsset& asset) {
    if (asset.bakedDirections.size() != asset.directions.size()) {
        return false;
    }
    if (asset.bakedDirections != m_baked) {
        m_directions = asset.bakedDirections;
        m_turnedVertices = 0;
    }
    m_baked = asset.bakedDirections;
    for (const size_t vertex : asset.directions.differencesFrom(m_directions)) {
        m_turnedVertices += vec3(asset.directions[vertex]) != vec3(m_baked[vertex]) ? 1 : 0;
        m_turnedVertices -= vec3(m_directions[vertex]) != vec3(m_baked[vertex]) ? 1 : 0;
    }
    m_directions = asset.directions;
    return m_turnedVertices > 0;
}

} // namespace burin
