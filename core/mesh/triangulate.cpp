#include "core/mesh/triangulate.h"

#include <optional>
#include <queue>
#include <tuple>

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

    /// The shortest cut first, which avoids fans of slivers.
    void clip(std::vector<uvec3>& triangles) {
        uint32_t last = 0;
        for (size_t left = m_points.size(); left >= 3; --left) {
            std::optional<uint32_t> corner = left > 3 ? nextEar() : std::nullopt;
            // One that is no ear now may have become one, and the first time none has been offered yet.
            if (!corner && left > 3 && m_budget > 0) {
                for (size_t count = 0; count < left; ++count, last = m_ears[last].z) {
                    offer(last);
                }
                corner = nextEar();
            }
            // A face that crosses itself may have no ear at all, and one of absurd size must not take for ever.
            const uvec3 ear = m_ears[corner.value_or(last)];
            triangles.push_back(ear);
            m_ears[ear.x].z = ear.z;
            m_ears[ear.z].x = ear.x;
            m_ears[ear.y] = uvec3(ear.y);
            offer(ear.x);
            offer(ear.z);
            last = ear.z;
        }
    }

private:
    /// The length of the cut, and the corner between its neighbours as they were.
    using Offer = std::tuple<double, uint32_t, uint32_t, uint32_t>;

    void offer(uint32_t corner) {
        const uvec3 ear = m_ears[corner];
        m_budget -= 20;
        if (isConvex(corner)) {
            m_offers.emplace(glm::distance(m_points[ear.x], m_points[ear.z]), corner, ear.x, ear.z);
        }
    }

    std::optional<uint32_t> nextEar() {
        while (!m_offers.empty()) {
            const auto [length, corner, before, after] = m_offers.top();
            m_offers.pop();
            if (m_ears[corner] == uvec3(before, corner, after) && (m_budget <= 0 || isEar(corner))) {
                return corner;
            }
        }
        return std::nullopt;
    }

    bool isConvex(uint32_t corner) const {
        return leftTurn(m_points[m_ears[corner].x], m_points[corner], m_points[m_ears[corner].z]) > 0;
    }

    bool isEar(uint32_t corner) {
        m_budget -= int64_t(m_dents.size()) + 1;
        const dvec2 a = m_points[m_ears[corner].x];
        const dvec2 b = m_points[corner];
        const dvec2 c = m_points[m_ears[corner].z];
        return std::ranges::none_of(m_dents, [&](uint32_t dent) {
            const dvec2 point = m_points[dent];
            return leftTurn(a, b, point) >= 0 && leftTurn(b, c, point) >= 0 && leftTurn(c, a, point) >= 0 &&
                   m_ears[dent].x != dent && point != a && point != b && point != c;
        });
    }

    std::vector<dvec2> m_points;
    std::vector<uvec3> m_ears; ///< Each corner between its two neighbours; three times itself once it is cut off.
    std::vector<uint32_t> m_dents;
    std::priority_queue<Offer, std::vector<Offer>, std::greater<>> m_offers;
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
