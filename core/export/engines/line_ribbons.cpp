#include "core/export/engines/line_ribbons.h"

#include "core/cutting/workpiece.h"
#include "core/outlines/shown_lines.h"
#include "core/paint/dab_grid.h"
#include "core/params/line_weights.h"

namespace burin {
namespace {

vec2 surfaceUnderRibbon(const Material& material) {
    return {material.number("material.modelling") * material.number("material.shading"),
            material.number("material.tone")};
}

bool isShadedSmooth(const Mesh& mesh, uint32_t triangle) {
    const uvec3 corners = mesh.triangles[triangle];
    return glm::distance(mesh.normals[corners.x], mesh.normals[corners.y]) +
               glm::distance(mesh.normals[corners.x], mesh.normals[corners.z]) >
           1e-3F;
}

/// Of the angle by which the shading turns across the edge that two sides share.
float cosineAcross(const Mesh& mesh, uint32_t side, uint32_t other) {
    const auto normalOf = [&](uint32_t corner) {
        return normalizeOr(mesh.normals[vertexOfCorner(mesh, corner)] +
                               mesh.normals[vertexOfCorner(mesh, nextCorner(corner))],
                           {0, 1, 0});
    };
    return glm::dot(normalOf(side), normalOf(other));
}

/// The hard edges that an engine cannot find in its depth: it has none for glass, and between two curved faces it
/// cannot tell an edge from a facet.
void addHardEdges(const Scene& scene, const Node& node, std::vector<Ribbon>& ribbons) {
    const MeshAsset& asset = scene.meshes.at(node.mesh);
    const Mesh& mesh = *asset.mesh;
    const Adjacency adjacency(mesh);
    const double creaseCosine = std::cos(glm::radians(scene.look.number("outline.creaseAngle")));
    const double edgeWeight = lineWeight(LineKind::Edge, scene.look, node.params);
    for (size_t part = 0; part < asset.surfaces.size(); ++part) {
        const bool isGlass = asset.surfaces[part].isGlass() && node.params.toggle("object.glass");
        const auto weight =
            float(isGlass ? (edgeWeight + lineWeight(LineKind::Outer, scene.look, node.params)) / 2 : edgeWeight);
        const uint32_t first = mesh.parts[part].firstTriangle * 3;
        const uint32_t count = weight > 0 && !asset.surfaces[part].holes() ? mesh.parts[part].triangleCount * 3 : 0;
        for (uint32_t side = first; side < first + count; ++side) {
            const uint32_t other = adjacency.nextSide[side];
            const bool isBorder = other == side || other - first >= count;
            const bool isHard = !isBorder && cosineAcross(mesh, side, other) < creaseCosine;
            const bool isCurved = side < other && isShadedSmooth(mesh, side / 3) && isShadedSmooth(mesh, other / 3);
            if (isGlass ? isBorder || isHard : isHard && isCurved) {
                const uint32_t from = vertexOfCorner(mesh, side);
                const uint32_t to = vertexOfCorner(mesh, nextCorner(side));
                // Each face of glass draws its own hard edges, as long as it is seen.
                ribbons.push_back({.points = {{VertexBlend::between(from, to, 0), weight},
                                              {VertexBlend::between(from, to, 1), weight}},
                                   .flank = isGlass && isHard ? -1.0F : 0.0F,
                                   .surface = surfaceUnderRibbon(materialOf(scene, node, part))});
            }
        }
    }
}

void addSurfaceLines(const Scene& scene, const Node& node, const SurfaceLines& lines, std::vector<Ribbon>& ribbons) {
    const auto weight = float(lineWeight(lines.kind, scene.look, node.params));
    const float way = lines.kind == LineKind::Fold ? 1 : (lines.kind == LineKind::Ridge ? -1 : 0);
    const bool isDrawn = lines.kind == LineKind::Drawn;
    for (const SurfaceLine& line : lines.lines) {
        if (line.points.empty() || isTooGentle(line, scene.look)) {
            continue;
        }
        const Material& material = materialOf(scene, node, partOfTriangle(*lines.mesh, line.points[0].on.triangle));
        Ribbon& ribbon = ribbons.emplace_back(Ribbon{
            .room = isDrawn ? -1 : line.room,
            .taper = line.isClosed ? 0 : (lines.kind == LineKind::Rounded ? 0.2F : 1),
            .flank = lines.kind == LineKind::Rounded ? glm::radians(line.turn) / 2 : 0,
            .surface = surfaceUnderRibbon(material),
            .isDrawn = isDrawn,
        });
        for (const LinePoint& point : line.points) {
            // Paint only adds vertices, so those of the uncut mesh are still there.
            const VertexBlend place{lines.mesh->triangles[point.on.triangle], point.on.barycentric};
            ribbon.points.push_back({place, weight * point.weight, way * point.weight});
        }
    }
}

/// A point moves with the blend of its corners' weights, and the triangle with each corner's own. This is about how far
/// the two come apart when the bones turn a radian against each other.
float skinSlipAt(const Mesh& mesh, const VertexBlend& place) {
    const vec3 position = place.of(mesh.positions);
    std::map<uint16_t, vec3> levers;
    for (int corner = 0; corner < 3; ++corner) {
        const size_t vertex = place.vertices[corner];
        for (size_t entry = vertex * mesh.skin.perVertex; entry < (vertex + 1) * mesh.skin.perVertex; ++entry) {
            levers.try_emplace(mesh.skin.joints[entry], 0).first->second +=
                place.weights[corner] * mesh.skin.weights[entry] * (mesh.positions[vertex] - position);
        }
    }
    float slip = 0;
    for (const auto& [joint, lever] : levers) {
        slip = std::max(slip, glm::length(lever));
    }
    return slip;
}

/// On a coarse skin, found lines keep only the points that stay on it, and part where a straight way between those
/// would leave their course.
std::vector<Ribbon> keptOnSkin(const Mesh& mesh, const std::vector<Ribbon>& ribbons) {
    const auto tolerance = float(0.003 * boundsOf(mesh.positions).diagonal());
    std::vector<Ribbon> kept;
    for (const Ribbon& ribbon : ribbons) {
        Ribbon bare = ribbon;
        bare.points.clear();
        kept.push_back(bare);
        std::vector<vec3> skipped;
        for (const RibbonPoint& point : ribbon.points) {
            const vec3 position = point.place.of(mesh.positions);
            if (!ribbon.isDrawn && skinSlipAt(mesh, point.place) > tolerance) {
                skipped.push_back(position);
                continue;
            }
            const auto strays = [&](vec3 between) {
                const vec3 course = normalizeOr(position - kept.back().points.back().place.of(mesh.positions), vec3(0));
                return glm::length(glm::cross(position - between, course)) > tolerance;
            };
            if (!kept.back().points.empty() && std::ranges::any_of(skipped, strays)) {
                kept.push_back(bare);
            }
            kept.back().points.push_back(point);
            skipped.clear();
        }
    }
    return kept;
}

void applyDabs(const MeshAsset& asset, std::vector<Ribbon>& ribbons) {
    if (asset.lineDabs.empty()) {
        return;
    }
    const DabGrid dabs(asset.lineDabs.items());
    for (Ribbon& ribbon : ribbons) {
        for (RibbonPoint& point : ribbon.points) {
            point.weight *= ribbon.isDrawn ? 1 : dabs.weightAt(point.place.of(asset.mesh->positions));
        }
    }
}

/// The way from the first point to each.
std::vector<float> waysAlong(const Mesh& mesh, const Ribbon& ribbon) {
    std::vector<float> ways{0};
    for (size_t index = 1; index < ribbon.points.size(); ++index) {
        ways.push_back(ways.back() + glm::distance(ribbon.points[index - 1].place.of(mesh.positions),
                                                   ribbon.points[index].place.of(mesh.positions)));
    }
    return ways;
}

/// `scales` lead into the object's space from the mesh's, and from diagonals.
void appendRibbon(Mesh& mesh, const Ribbon& ribbon, vec2 scales, std::vector<RibbonVertex>& vertices) {
    const std::vector<float> ways = waysAlong(mesh, ribbon);
    const std::vector<RibbonPoint>& points = ribbon.points;
    for (size_t index = 0; index < points.size(); ++index) {
        const vec3 here = points[index].place.of(mesh.positions);
        const vec3 before = normalizeOr(here - points[index > 0 ? index - 1 : 0].place.of(mesh.positions), vec3(0));
        const vec3 after = points[std::min(index + 1, points.size() - 1)].place.of(mesh.positions) - here;
        const vec2 lengths = vec2(ways.back(), std::min(ways[index], ways.back() - ways[index])) * scales.x;
        uint32_t last = 0;
        for (const float side : {-1.0F, 1.0F}) {
            last = appendBlend(mesh, points[index].place);
            mesh.uvs[last] = {side, points[index].weight};
            vertices.push_back({normalizeOr(before + normalizeOr(after, vec3(0)), {1, 0, 0}),
                                {lengths, ribbon.room * scales.y, ribbon.taper},
                                {ribbon.surface, ribbon.flank, points[index].sharpness}});
        }
        if (index > 0) {
            mesh.triangles.insert(mesh.triangles.end(), {{last - 3, last - 2, last}, {last - 3, last, last - 1}});
        }
    }
}

} // namespace

std::vector<Ribbon> ribbonsOf(const Scene& scene, Id object) {
    const Node& node = scene.nodes.at(object);
    const MeshAsset& asset = scene.meshes.at(node.mesh);
    std::vector<Ribbon> ribbons;
    if (scene.look.number("outline.width") * node.params.number("object.outline") == 0) {
        return ribbons;
    }
    addHardEdges(scene, node, ribbons);
    ShownLines shown;
    for (const LineKind kind :
         {LineKind::Rounded, LineKind::Fold, LineKind::Ridge, LineKind::Texture, LineKind::Drawn}) {
        const bool isOn = lineWeight(kind, scene.look, node.params) > 0;
        if (const SurfaceLinesRef lines = isOn ? shown.of(kind, asset, asset) : nullptr) {
            addSurfaceLines(scene, node, *lines, ribbons);
        }
    }
    if (node.skin != noId) {
        ribbons = keptOnSkin(*asset.mesh, ribbons);
    }
    std::erase_if(ribbons, [](const Ribbon& ribbon) { return ribbon.points.size() < 2; });
    applyDabs(asset, ribbons);
    return ribbons;
}

std::vector<RibbonVertex> appendRibbons(MeshAsset& asset, const std::vector<Ribbon>& ribbons, double diagonal) {
    auto mesh = std::make_shared<Mesh>(*asset.mesh);
    const auto first = uint32_t(mesh->triangles.size());
    const vec2 scales(diagonal / std::max(boundsOf(mesh->positions).diagonal(), 1e-30), diagonal);
    mesh->uvs.resize(mesh->positions.size());
    widenSkin(mesh->skin, 4);
    std::vector<RibbonVertex> vertices;
    for (const Ribbon& ribbon : ribbons) {
        appendRibbon(*mesh, ribbon, scales, vertices);
    }
    mesh->parts.push_back({first, uint32_t(mesh->triangles.size()) - first});
    asset.surfaces.resize(mesh->parts.size());
    asset.mesh = std::move(mesh);
    return vertices;
}

} // namespace burin
