#include "core/props/qt_geometry.h"
#include "core/props/shapes.h"

namespace burin::props {
namespace {

constexpr qsizetype mostLetters = 1000;
constexpr float lineHeight = 1.45F; ///< In capitals.

/// Copies one triangle of Qt's text, with normals that point out of the letter and coordinates of its own.
void addLetterTriangle(Sheet& sheet, const Sheet& line, uvec3 corners, vec3 shift, vec3 scale) {
    std::array<SheetVertex, 3> vertices{line.vertices[corners.x], line.vertices[corners.y], line.vertices[corners.z]};
    const bool flat =
        vertices[0].position.z == vertices[1].position.z && vertices[0].position.z == vertices[2].position.z;
    const vec3 facing = vertices[0].normal + vertices[1].normal + vertices[2].normal;
    // Along a wall, this sum always grows, and it runs on unbroken for a quarter turn.
    const vec2 along(facing.y < 0 ? 1 : -1, facing.x < 0 ? -1 : 1);
    for (SheetVertex& vertex : vertices) {
        const vec3 unit = vertex.position + shift;
        vertex.position = unit * scale;
        vertex.flat = flat;
        vertex.normal = flat ? vec3(0, 0, unit.z > 0 ? 1 : -1) : vertex.normal;
        vertex.coordinates =
            flat ? wallCoordinates(vertex.position) : vec2(vertex.position.z, glm::dot(vec2(vertex.position), along));
    }
    sheet.addTriangle(vertices);
}

Bounds boundsOfSheet(const Sheet& sheet) {
    Bounds bounds;
    for (const SheetVertex& vertex : sheet.vertices) {
        bounds.add(dvec3(vertex.position));
    }
    return bounds;
}

/// Bends the baseline into an arc whose middle stays at the origin.
void archText(Sheet& sheet, float arc) {
    const float radius = float(boundsOfSheet(sheet).size().x) / arc;
    for (SheetVertex& vertex : sheet.vertices) {
        const glm::quat turn = glm::angleAxis(-vertex.position.x / radius, vec3(0, 0, 1));
        vertex.position = turn * vec3(0, vertex.position.y + radius, vertex.position.z) - vec3(0, radius, 0);
        vertex.normal = turn * vertex.normal;
    }
}

} // namespace

Sheet letteringSheet(const Prop& prop) {
    const float height = numberOf(prop, "prop.height");
    const vec3 scale(height, height, numberOf(prop, "prop.depth"));
    const int fineness = int(std::clamp(4000 / std::pow(numberOf(prop, "prop.curveStep"), 1.7F), 8.0F, 400.0F));
    const QStringList lines = prop.params.text("prop.text").left(mostLetters).split('\n');
    Sheet sheet;
    for (qsizetype index = 0; index < lines.size(); ++index) {
        const Sheet line =
            qtText(lines[index], prop.params.text("prop.font"), prop.params.toggle("prop.bold"), fineness);
        const dvec3 centre = boundsOfSheet(line).center();
        const vec3 shift(-centre.x, float(lines.size() - 1 - index) * lineHeight, -centre.z);
        for (const uvec3 corners : line.triangles) {
            addLetterTriangle(sheet, line, corners, shift, scale);
        }
    }
    if (const float arc = glm::radians(numberOf(prop, "prop.arc")); std::abs(arc) > 1e-2F) {
        archText(sheet, arc);
    }
    return sheet;
}

} // namespace burin::props
