#pragma once

#include "core/base/math.h"

namespace burin {

/// Calls `visit(point)` for points of a triangle that lie half a cell apart, as seen along the axis nearest to its
/// normal. Only those between 0 and `size` are visited, so a huge triangle costs no more than the grid's width.
template <class Visit>
void forCellSamples(dvec3 a, dvec3 b, dvec3 c, dvec3 normal, dvec3 size, const Visit& visit) {
    const dvec3 lengths = glm::abs(normal);
    const int depth = lengths.x > lengths.y ? (lengths.x > lengths.z ? 0 : 2) : (lengths.y > lengths.z ? 1 : 2);
    const int column = (depth + 1) % 3;
    const int row = (depth + 2) % 3;
    const auto firstFrom = [](double at, double end) { return int(std::ceil(2 * std::clamp(at, 0.0, end) - 0.5)); };
    const int lastRow = firstFrom(std::max({a[row], b[row], c[row]}), size[row]);
    for (int rowIndex = firstFrom(std::min({a[row], b[row], c[row]}), size[row]); rowIndex < lastRow; ++rowIndex) {
        dvec3 point;
        point[row] = 0.5 * rowIndex + 0.25;
        double left = size[column];
        double right = 0;
        for (const auto& [from, to] : {std::pair(a, b), std::pair(b, c), std::pair(c, a)}) {
            if ((from[row] <= point[row]) != (to[row] <= point[row])) {
                const double at = glm::mix(from[column], to[column], (point[row] - from[row]) / (to[row] - from[row]));
                left = std::min(left, at);
                right = std::max(right, at);
            }
        }
        const int lastColumn = firstFrom(right, size[column]);
        for (int columnIndex = firstFrom(left, size[column]); columnIndex < lastColumn; ++columnIndex) {
            point[column] = 0.5 * columnIndex + 0.25;
            point[depth] =
                a[depth] -
                (normal[row] * (point[row] - a[row]) + normal[column] * (point[column] - a[column])) / normal[depth];
            if (point[depth] >= 0 && point[depth] < size[depth]) {
                visit(vec3(point));
            }
        }
    }
}

} // namespace burin
