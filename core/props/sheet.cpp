#include "core/props/sheet.h"

#include <map>

namespace burin::props {
namespace {

constexpr size_t mostWrappedTriangles = 200'000;

SheetVertex halfway(const SheetVertex& a, const SheetVertex& b) {
    return {(a.position + b.position) / 2.0F, normalizeOr(a.normal + b.normal, a.normal),
            (a.coordinates + b.coordinates) / 2.0F, a.flat};
}

/// Halves edges until none is longer than `longest`. Only its ends decide an edge's fate, so neighbours stay joined.
void splitLongEdges(Sheet& sheet, vec3 measuredAxes, float longest) {
    std::map<std::pair<uint32_t, uint32_t>, uint32_t> middles;
    for (size_t index = 0; index < sheet.triangles.size() && sheet.triangles.size() < mostWrappedTriangles;) {
        const uvec3 corners = sheet.triangles[index];
        std::array<float, 3> lengths{};
        for (int edge = 0; edge < 3; ++edge) {
            const vec3 span = sheet.vertices[corners[edge]].position - sheet.vertices[corners[(edge + 1) % 3]].position;
            lengths.at(edge) = glm::length(span * measuredAxes);
        }
        const auto edge = int(std::ranges::max_element(lengths) - lengths.begin());
        if (!(lengths.at(edge) > longest)) {
            ++index;
            continue;
        }
        const uint32_t from = corners[edge];
        const uint32_t to = corners[(edge + 1) % 3];
        const auto [middle, isNew] = middles.try_emplace(std::minmax(from, to), 0);
        if (isNew) {
            middle->second = sheet.add(halfway(sheet.vertices[from], sheet.vertices[to]));
        }
        sheet.triangles[index] = {from, middle->second, corners[(edge + 2) % 3]};
        sheet.triangles.emplace_back(middle->second, to, corners[(edge + 2) % 3]);
    }
}

} // namespace

uint32_t Sheet::add(const SheetVertex& vertex) {
    vertices.push_back(vertex);
    return uint32_t(vertices.size() - 1);
}

void Sheet::addTriangle(const std::array<SheetVertex, 3>& corners) {
    triangles.push_back(uvec3(0, 1, 2) + uint32_t(vertices.size()));
    vertices.insert(vertices.end(), corners.begin(), corners.end());
}

void Sheet::addGrid(size_t columns, size_t rows, const std::function<SheetVertex(size_t, size_t)>& vertexAt) {
    const auto width = uint32_t(columns);
    for (size_t row = 0; row < rows; ++row) {
        for (size_t column = 0; column < columns; ++column) {
            const uint32_t here = add(vertexAt(column, row));
            if (row > 0 && column > 0) {
                triangles.emplace_back(here - width - 1, here - width, here);
                triangles.emplace_back(here - width - 1, here, here - 1);
            }
        }
    }
}

void wrapSheet(Sheet& sheet, float radius, bool aroundBall) {
    const vec3 bent(1, aroundBall ? 1 : 0, 0);
    // An edge this long sags by about a hundredth of the radius.
    splitLongEdges(sheet, bent, radius * 0.28F);
    for (SheetVertex& vertex : sheet.vertices) {
        const vec3 offset = vertex.position * bent;
        const vec3 axis = normalizeOr(glm::cross(vec3(0, 0, 1), offset), {0, 1, 0});
        const glm::quat turn = glm::angleAxis(glm::length(offset) / radius, axis);
        const vec3 centre(0, 0, -radius);
        vertex.position = centre + turn * (vertex.position - offset - centre);
        vertex.normal = turn * vertex.normal;
    }
}

} // namespace burin::props
