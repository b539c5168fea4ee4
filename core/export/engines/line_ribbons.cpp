#include "core/export/engines/line_ribbons.h"

#include "core/cutting/workpiece.h"
#include "core/export/engines/bending.h"
#include "core/outlines/shown_lines.h"
#include "core/paint/dab_grid.h"
#include "core/params/line_weights.h"

namespace burin {
namespace {

vec2 surfaceUnderRibbon(const Material& material) {
    return {material.number("material.modelling") * material.number("material.shading"),
            material.number("material.tone")};
}

vec3 normalAlong(const Mesh& mesh, uint32_t side) {
    return normalizeOr(mesh.normals[vertexOfCorner(mesh, side)] + mesh.normals[vertexOfCorner(mesh, nextCorner(side))],
                       {0, 1, 0});
}

/// The borders and hard edges of one part of glass, which an engine's depth does not hold.
void addGlassEdges(const Scene& scene, const Node& node, MeshPart part, const Adjacency& adjacency,
                   std::vector<Ribbon>& ribbons) {
    const Mesh& mesh = *scene.meshes.at(node.mesh).mesh;
    const auto weightOf = [&](LineKind kind) { return float(lineWeight(kind, scene.look, node.params)); };
    const auto creaseBend = float(1 - std::cos(glm::radians(scene.look.number("outline.creaseAngle"))));
    const uint32_t first = part.firstTriangle * 3;
    for (uint32_t side = first; side < first + part.triangleCount * 3; ++side) {
        const uint32_t other = adjacency.nextSide[side];
        const float cosine = glm::dot(normalAlong(mesh, side), normalAlong(mesh, other));
        const bool isBorder = other == side || other - first >= part.triangleCount * 3 || cosine < -0.99F;
        if (!isBorder && (side > other || cosine > 0.999F)) {
            continue;
        }
        const float weight = std::max(weightOf(isBorder ? LineKind::Border : LineKind::Outer), 1e-3F);
        const float crease = weightOf(LineKind::Edge) * glm::smoothstep(0.7F, 1.2F, (1 - cosine) / creaseBend) / weight;
        const uint32_t from = vertexOfCorner(mesh, side);
        const uint32_t to = vertexOfCorner(mesh, nextCorner(side));
        ribbons.push_back(
            {.points = {{VertexBlend::between(from, to, 0), weight, crease},
                        {VertexBlend::between(from, to, 1), weight, crease}},
             .flank = isBorder ? 0 : -std::acos(cosine) / 2,
             .normal = isBorder ? vec3(0) : glm::normalize(normalAlong(mesh, side) + normalAlong(mesh, other))});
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
            mesh.normals[last] = ribbon.normal == vec3(0) ? mesh.normals[last] : ribbon.normal;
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
    std::optional<Adjacency> adjacency;
    for (size_t part = 0; part < asset.surfaces.size(); ++part) {
        if (asset.surfaces[part].isGlass() && node.params.toggle("object.glass")) {
            addGlassEdges(scene, node, asset.mesh->parts[part], adjacency ? *adjacency : adjacency.emplace(*asset.mesh),
                          ribbons);
        }
    }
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
