#include "core/import/polygons/triangulate.h"

namespace burin {
namespace {

/// Positive where the path through the three points turns left.
double leftTurn(dvec2 from, dvec2 via, dvec2 to) {
    return (via.x - from.x) * (to.y - from.y) - (via.y - from.y) * (to.x - from.x);
}

/// The face as seen along its largest axis, running anticlockwise.
std::vector<dvec2> flattenedFace(const std::vector<dvec3>& corners) {
    dvec3 normal(0);
    for (size_t index = 2; index < corners.size(); ++index) {
        normal += glm::cross(corners[index - 1] - corners[0], corners[index] - corners[0]);
    }
    const dvec3 size = glm::abs(normal);
    const int axis = size.x > size.y && size.x > size.z ? 0 : size.y > size.z ? 1 : 2;
    std::vector<dvec2> points;
    points.reserve(corners.size());
    for (const dvec3& corner : corners) {
        const dvec3 offset = corner - corners[0];
        points.emplace_back(offset[(axis + 1) % 3], offset[(axis + 2) % 3] * (normal[axis] < 0 ? -1 : 1));
    }
    return points;
}

class EarClipper {
public:
    explicit EarClipper(std::vector<dvec2> points) : m_points(std::move(points)) {
        const auto count = uint32_t(m_points.size());
        for (uint32_t index = 0; index < count; ++index) {
            m_ears.emplace_back((index + count - 1) % count, index, (index + 1) % count);
            if (!isConvex(index)) {
                m_dents.push_back(index);
            }
        }
    }

    void clip(std::vector<uvec3>& triangles) {
        uint32_t corner = 1;
        size_t misses = 0;
        for (size_t left = m_points.size(); left >= 3;) {
            const uvec3 ear = m_ears[corner];
            // A face that crosses itself may have no ear at all, and one of absurd size must not take for ever.
            if (left > 3 && misses < left && m_budget > 0 && !isEar(corner)) {
                ++misses;
                corner = ear.z;
                continue;
            }
            triangles.push_back(ear);
            m_ears[ear.x].z = ear.z;
            m_ears[ear.z].x = ear.x;
            m_ears[corner] = uvec3(corner);
            corner = m_ears[ear.z].z;
            misses = 0;
            --left;
        }
    }

private:
    bool isConvex(uint32_t corner) const {
        return leftTurn(m_points[m_ears[corner].x], m_points[corner], m_points[m_ears[corner].z]) > 0;
    }

    bool isEar(uint32_t corner) {
        m_budget -= int64_t(m_dents.size()) + 1;
        const dvec2 a = m_points[m_ears[corner].x];
        const dvec2 b = m_points[corner];
        const dvec2 c = m_points[m_ears[corner].z];
        return isConvex(corner) && std::ranges::none_of(m_dents, [&](uint32_t dent) {
                   const dvec2 point = m_points[dent];
                   return leftTurn(a, b, point) >= 0 && leftTurn(b, c, point) >= 0 && leftTurn(c, a, point) >= 0 &&
                          m_ears[dent].x != dent && point != a && point != b && point != c;
               });
    }

    std::vector<dvec2> m_points;
    std::vector<uvec3> m_ears; ///< Each corner between its two neighbours; three times itself once it is cut off.
    std::vector<uint32_t> m_dents;
    int64_t m_budget = 1'000'000'000;
};

} // namespace

void triangulateFace(const std::vector<dvec3>& corners, std::vector<uvec3>& triangles) {
    triangles.clear();
    if (corners.size() == 3) {
        triangles.emplace_back(0, 1, 2);
    } else if (corners.size() == 4) {
        const auto facing = [&](int a, int b, int c) {
            return glm::cross(corners[b] - corners[a], corners[c] - corners[a]);
        };
        const uint32_t first = glm::dot(facing(0, 1, 2), facing(0, 2, 3)) > 0 ? 0 : 1;
        triangles.emplace_back(first, first + 1, first + 2);
        triangles.emplace_back(first, first + 2, (first + 3) % 4);
    } else if (corners.size() > 4) {
        EarClipper(flattenedFace(corners)).clip(triangles);
    }
}

} // namespace burin
