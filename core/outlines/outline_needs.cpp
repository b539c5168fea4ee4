#include "core/outlines/outline_needs.h"

#include "core/params/line_weights.h"

namespace burin {
namespace {

double heaviestDab(const MeshAsset& asset) {
    float heaviest = 1;
    for (const LineDab& dab : asset.lineDabs) {
        heaviest = std::max(heaviest, dab.weight);
    }
    return heaviest;
}

double heaviestDrawn(const MeshAsset& asset) {
    float heaviest = 0;
    for (const DrawnLine& line : asset.drawnLines) {
        for (const vec4 point : line.points) {
            heaviest = std::max(heaviest, point.w);
        }
    }
    return heaviest;
}

/// As shaders/outline/pen.glsl has it.
double mostSwollen(const ParamSet& look) {
    const double swell = look.number("outline.swell");
    return (1 + 0.5 * swell) * (1 + 0.25 * swell) * (1 + 0.4 * look.number("outline.wobble"));
}

} // namespace

bool needsSheets(const Scene& scene) {
    const ParamSet& look = scene.look;
    const auto setsBordersApart = [&](const auto& entry) {
        const auto weight = [&](LineKind kind) { return kindWeight(kind, look, entry.second.params); };
        return weight(LineKind::Border) != weight(LineKind::Outer) ||
               weight(LineKind::Border) != weight(LineKind::Inner);
    };
    return look.number("outline.width") > 0 &&
           (look.toggle("outline.withinMesh") || look.number("outline.thinning") > 0 ||
            std::ranges::any_of(scene.nodes, setsBordersApart));
}

bool hasLineDabs(const Scene& scene) {
    return std::ranges::any_of(scene.meshes, [](const auto& entry) { return !entry.second.lineDabs.empty(); });
}

double boldestEdge(const Scene& scene) {
    double boldest = 0;
    for (const Id object : objectsOf(scene)) {
        const Node& node = scene.nodes.at(object);
        const double painted = heaviestDab(scene.meshes.at(node.mesh));
        // A silhouette is never finer than a crease.
        const double fine = std::max(node.params.number("object.crease") * scene.look.number("outline.crease"), 1.0);
        for (const LineKindRow& row : lineKinds()) {
            if (row.kind <= LineKind::Material) {
                boldest = std::max(boldest,
                                   lineWeight(row.kind, scene.look, node.params) * (row.isFine ? 1 : fine) * painted);
            }
        }
    }
    return boldest * mostSwollen(scene.look);
}

double boldestSurfaceLine(const Scene& scene) {
    constexpr double heaviestFound = 1.4;
    double boldest = 0;
    for (const Id object : objectsOf(scene)) {
        const Node& node = scene.nodes.at(object);
        const MeshAsset& asset = scene.meshes.at(node.mesh);
        const double found = heaviestFound * heaviestDab(asset);
        for (const LineKindRow& row : lineKinds()) {
            if (row.kind > LineKind::Material) {
                boldest = std::max(boldest, lineWeight(row.kind, scene.look, node.params) *
                                                (row.kind == LineKind::Drawn ? heaviestDrawn(asset) : found));
            }
        }
    }
    return boldest * mostSwollen(scene.look);
}

} // namespace burin
