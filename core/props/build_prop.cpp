#include "core/lines/lines.h"
#include "core/params/param_table.h"
#include "core/props/props.h"
#include "core/props/shapes.h"

#include <map>

namespace burin {
namespace {

using namespace props;

Sheet sheetOf(const Prop& prop) {
    static const std::map<QString, Sheet (*)(const Prop&)> makers{
        {"box", boxSheet},     {"plane", planeSheet},         {"sphere", sphereSheet},       {"cylinder", coneSheet},
        {"cone", coneSheet},   {"torus", torusSheet},         {"lathe", latheSheet},         {"tube", tubeSheet},
        {"cloth", clothSheet}, {"extrusion", extrusionSheet}, {"lettering", letteringSheet},
    };
    Sheet sheet = makers.at(prop.params.text("prop.kind"))(prop);
    const float wrapRadius = numberOf(prop, "prop.wrapRadius");
    if (prop.params.isInEffect(paramRow("prop.wrapRadius")) && wrapRadius > 1e-4F) {
        wrapSheet(sheet, wrapRadius, prop.params.text("prop.wrap") == "sphere");
    }
    return sheet;
}

/// Drops faces without area, and winds the rest as their normals say.
void tidyFaces(Sheet& sheet) {
    std::vector<uvec3> kept;
    for (const uvec3 corners : sheet.triangles) {
        const SheetVertex& a = sheet.vertices[corners.x];
        const SheetVertex& b = sheet.vertices[corners.y];
        const SheetVertex& c = sheet.vertices[corners.z];
        const vec3 area = glm::cross(b.position - a.position, c.position - a.position);
        const float longest = std::max(glm::distance(a.position, b.position), glm::distance(a.position, c.position));
        const float facing = glm::dot(area, a.normal + b.normal + c.normal);
        if (std::isfinite(facing) && glm::length(area) > std::max(longest * longest * 1e-5F, 1e-14F)) {
            kept.push_back(facing < 0 ? uvec3(corners.x, corners.z, corners.y) : corners);
        }
    }
    sheet.triangles = std::move(kept);
}

/// Keeps one of each vertex that a face uses.
void tidyVertices(Sheet& sheet) {
    std::map<std::array<float, 9>, uint32_t> known;
    std::vector<SheetVertex> kept;
    for (uvec3& corners : sheet.triangles) {
        for (int corner = 0; corner < 3; ++corner) {
            const SheetVertex& v = sheet.vertices[corners[corner]];
            const auto [entry, isNew] =
                known.try_emplace({v.position.x, v.position.y, v.position.z, v.normal.x, v.normal.y, v.normal.z,
                                   v.coordinates.x, v.coordinates.y, v.flat ? 1.0F : 0.0F},
                                  uint32_t(kept.size()));
            if (isNew) {
                kept.push_back(v);
            }
            corners[corner] = entry->second;
        }
    }
    sheet.vertices = std::move(kept);
}

/// Stretches the coordinates over the unit square, before the lines are steered.
std::vector<vec2> uvsOf(const Sheet& sheet) {
    Bounds range;
    for (const SheetVertex& vertex : sheet.vertices) {
        range.add(dvec3(vertex.coordinates.y, vertex.coordinates.x, 0));
    }
    std::vector<vec2> uvs;
    uvs.reserve(sheet.vertices.size());
    for (const SheetVertex& vertex : sheet.vertices) {
        uvs.emplace_back((dvec3(vertex.coordinates.y, vertex.coordinates.x, 0) - range.min) /
                         glm::max(range.size(), 1e-12));
    }
    return uvs;
}

/// Quadratic B-spline weights, which bend a tube into a smooth arc and pin its ends to the first and last joints.
SkinWeights tubeWeights(const Sheet& sheet, int joints) {
    SkinWeights skin{.perVertex = 4};
    for (const SheetVertex& vertex : sheet.vertices) {
        const float place = vertex.along * float(joints - 1);
        const int nearest = int(std::round(place));
        const float off = place - float(nearest);
        std::array<std::pair<float, int>, 4> shares{{{0.75F - off * off, nearest},
                                                     {(0.5F - off) * (0.5F - off) / 2, nearest - 1},
                                                     {(0.5F + off) * (0.5F + off) / 2, nearest + 1}}};
        if (nearest == 0 || nearest == joints - 1) {
            const float inner = joints > 1 ? 2 * off * off : 0;
            shares = {{{1 - inner, nearest}, {inner, nearest == 0 ? 1 : nearest - 1}}};
        }
        std::ranges::sort(shares, std::greater<>());
        for (const auto& [weight, joint] : shares) {
            skin.weights.push_back(weight);
            skin.joints.push_back(uint16_t(weight > 0 ? joint : 0));
        }
    }
    return skin;
}

Mesh meshOf(const Sheet& sheet, const Prop& prop) {
    Mesh mesh{.uvs = uvsOf(sheet), .triangles = sheet.triangles, .parts = {{0, uint32_t(sheet.triangles.size())}}};
    for (const SheetVertex& vertex : sheet.vertices) {
        mesh.positions.push_back(vertex.position);
        mesh.normals.push_back(vertex.normal);
    }
    if (const int joints = prop.params.integer("prop.joints"); joints > 0 && pointRole(prop) == PointRole::Curve) {
        mesh.skin = tubeWeights(sheet, joints);
    }
    return mesh;
}

LineField linesOf(const Sheet& sheet, const Mesh& mesh, const Prop& prop) {
    const bool along = prop.params.text("prop.lines") == "along" && prop.params.isInEffect(paramRow("prop.lines"));
    const auto steered = [along](vec2 pair) { return along ? vec2(pair.y, pair.x) : pair; };
    const float angle = glm::radians(numberOf(prop, "prop.lineAngle"));
    const glm::mat2 turn(std::cos(angle), -std::sin(angle), std::sin(angle), std::cos(angle));
    std::vector<vec2> coordinates;
    for (const uvec3 corners : sheet.triangles) {
        for (int corner = 0; corner < 3; ++corner) {
            const SheetVertex& vertex = sheet.vertices[corners[corner]];
            coordinates.push_back(vertex.flat ? turn * vertex.coordinates : steered(vertex.coordinates));
        }
    }
    // A coordinate without a seam may take any period. A power of two gives all props the same sets of lines.
    const auto seamless = float(std::exp2(std::ceil(std::log2(boundsOf(mesh.positions).diagonal())) + 2));
    const vec2 loop = steered(sheet.loopLength);
    LineField lines =
        linesFromCoordinates(mesh, coordinates, {loop.x > 0 ? loop.x : seamless, loop.y > 0 ? loop.y : seamless});
    lines.hasCross = true;
    return lines;
}

DirectionField directionsOf(const Mesh& mesh, const LineField& lines) {
    std::vector<vec4> directions(mesh.positions.size());
    for (size_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
        for (int corner = 0; corner < 3; ++corner) {
            const uint32_t vertex = mesh.triangles[triangle][corner];
            const vec3 gradient = lines.triangles[triangle].at(corner).lineGradient;
            directions[vertex] = {normalizeOr(gradient, anyPerpendicular(mesh.normals[vertex])), 1};
        }
    }
    return DirectionField(directions);
}

} // namespace

MeshAsset buildProp(const Prop& prop) {
    Sheet sheet = sheetOf(prop);
    tidyFaces(sheet);
    if (sheet.triangles.empty()) {
        Prop cube;
        cube.params.set("prop.width", 0.02).set("prop.height", 0.02).set("prop.depth", 0.02);
        sheet = boxSheet(cube);
        tidyFaces(sheet);
    }
    tidyVertices(sheet);

    const QString& kind = prop.params.text("prop.kind");
    MeshAsset asset{.name = kind.left(1).toUpper() + kind.mid(1),
                    .mesh = std::make_shared<const Mesh>(meshOf(sheet, prop)),
                    .surfaces = {Surface()},
                    .bake = {.source = DirectionSource::Prop},
                    .prop = prop};
    asset.lines = linesOf(sheet, *asset.mesh, prop);
    asset.bakedDirections = asset.directions = directionsOf(*asset.mesh, asset.lines);
    return asset;
}

} // namespace burin
