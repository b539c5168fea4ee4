#include "core/shading/line_layout.h"

#include "core/lines/lines.h"
#include "core/params/material_style.h"

namespace burin {
namespace {

/// Scaled so that a unit of it is about as long on the surface as a unit of solved lines.
LineField linesFromUvs(const Mesh& mesh) {
    double surfaceArea = 0;
    double uvArea = 0;
    std::vector<vec2> coordinates;
    for (size_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
        for (int corner = 0; corner < 3; ++corner) {
            const vec2 uv = mesh.uvs[mesh.triangles[triangle][corner]];
            coordinates.emplace_back(uv.y, uv.x);
        }
        const vec2* corners = &coordinates[triangle * 3];
        surfaceArea += glm::length(dvec3(areaVector(mesh, triangle)));
        uvArea += std::abs(glm::determinant(glm::mat2(corners[1] - corners[0], corners[2] - corners[0])));
    }
    if (uvArea <= 0 || surfaceArea <= 0) {
        return {};
    }
    const auto scale = float(std::sqrt(surfaceArea / uvArea));
    for (vec2& corner : coordinates) {
        corner *= scale;
    }
    return linesFromCoordinates(mesh, coordinates, vec2(scale));
}

} // namespace

LineLayout layoutOf(const Scene& scene, const Pose& restPose, Id object, const Material& material) {
    const MeshAsset& asset = scene.meshes.at(scene.nodes.at(object).mesh);
    if (material.text("material.mapping") == u"uv" && !asset.mesh->uvs.empty()) {
        return {LineLayout::Kind::Uv};
    }
    if (styleIs(material, StyleTrait::Sliced)) {
        const double angle = glm::radians(material.number("material.angle"));
        const dmat3 worldFromMesh = dmat3(restPose.worldFromNode.at(object)) *
                                    dmat3(skinMatrix(*asset.mesh, deformationOf(scene, restPose, object), 0));
        const dvec3 axis = dvec3(-std::sin(angle), std::cos(angle), 0) * worldFromMesh;
        return {LineLayout::Kind::Ruled, normalizeOr(axis, {0, 1, 0})};
    }
    return {material.text("material.lines") == u"classic" ? LineLayout::Kind::Classic : LineLayout::Kind::Solved};
}

LineField linesFor(const MeshAsset& asset, const LineLayout& layout) {
    const Mesh& mesh = *asset.mesh;
    if (layout.kind == LineLayout::Kind::Ruled) {
        return classicLines(mesh, DirectionField(mesh.positions.size(), vec4(layout.axis, 1)));
    }
    LineField lines;
    if (layout.kind == LineLayout::Kind::Solved) {
        lines = asset.lines;
    } else if (layout.kind == LineLayout::Kind::Uv) {
        lines = linesFromUvs(mesh);
    }
    return lines.empty() ? classicLines(mesh, asset.directions) : lines;
}

double fixedSpacingOf(const Material& material, double period, double shareOfScene) {
    if (const double frequency = material.number("material.frequency"); frequency > 0) {
        return 1 / frequency;
    }
    if (material.text("material.lines") != u"classic") {
        return 0;
    }
    // A framed scene's diagonal spans about this many pixels. Of the spacings that solved lines can take, the nearest.
    constexpr double framedDiagonal = 1.2 * referenceHeight;
    const double wanted = material.number("material.spacing") / (framedDiagonal * shareOfScene);
    return period * std::exp2(std::round(std::log2(wanted / period)));
}

} // namespace burin
