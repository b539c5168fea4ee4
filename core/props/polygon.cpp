#include "core/props/polygon.h"

#include "core/mesh/triangulate.h"

namespace burin::props {
namespace {

float distanceToEdges(const Path& polygon, vec2 point) {
    float nearest = std::numeric_limits<float>::infinity();
    for (size_t index = 0; index < polygon.size(); ++index) {
        const vec2 from = polygon[index];
        const vec2 edge = polygon[(index + 1) % polygon.size()] - from;
        const float t = std::clamp(glm::dot(point - from, edge) / std::max(glm::dot(edge, edge), 1e-20F), 0.0F, 1.0F);
        nearest = std::min(nearest, glm::distance(point, from + edge * t));
    }
    return nearest;
}

/// The step that takes a point one unit away from both of its edges.
vec2 mitreAt(const Path& polygon, size_t index) {
    const size_t count = polygon.size();
    const auto inwardsOfEdge = [&](size_t stride, float sign) {
        size_t other = (index + stride) % count;
        while (other != index && polygon[other] == polygon[index]) {
            other = (other + stride) % count;
        }
        const vec2 along = (polygon[other] - polygon[index]) * sign;
        return vec2(normalizeOr({-along.y, along.x, 0}, vec3(0)));
    };
    const vec2 before = inwardsOfEdge(count - 1, -1);
    const vec2 after = inwardsOfEdge(1, 1);
    return (before + after) / std::max(1 + glm::dot(before, after), 0.15F);
}

/// How far a point can go along its mitre before another edge is nearer than its own.
float roomAlong(const Path& polygon, vec2 point, vec2 mitre, float most) {
    float fits = 0;
    float step = most / 2;
    for (int halving = 0; halving < 10; ++halving, step /= 2) {
        if (distanceToEdges(polygon, point + mitre * (fits + step)) >= (fits + step) * 0.995F) {
            fits += step;
        }
    }
    return fits;
}

} // namespace

std::vector<uvec3> fillPolygon(const Path& polygon) {
    std::vector<uint32_t> distinct;
    std::vector<dvec3> corners;
    for (uint32_t index = 0; index < polygon.size(); ++index) {
        if (polygon[index] != polygon[(index + 1) % polygon.size()]) {
            distinct.push_back(index);
            corners.emplace_back(polygon[index], 0);
        }
    }
    std::vector<uvec3> triangles;
    triangulateFace(corners, triangles);
    for (uvec3& triangle : triangles) {
        triangle = {distinct[triangle.x], distinct[triangle.y], distinct[triangle.z]};
    }
    return triangles;
}

std::vector<vec2> insetOffsets(const Path& polygon, float distance) {
    constexpr float shareOfRoom = 0.85F;
    constexpr float steepestChange = 0.35F;
    const size_t count = polygon.size();
    std::vector<vec2> offsets(count);
    std::vector<float> widths(count);
    for (size_t index = 0; index < count; ++index) {
        offsets[index] = mitreAt(polygon, index);
        widths[index] = shareOfRoom * roomAlong(polygon, polygon[index], offsets[index], distance / shareOfRoom);
    }
    for (const size_t stride : {size_t(1), count - 1}) {
        for (size_t step = 0, from = 0; step < 2 * count; ++step, from = (from + stride) % count) {
            const size_t to = (from + stride) % count;
            widths[to] =
                std::min(widths[to], widths[from] + steepestChange * glm::distance(polygon[from], polygon[to]));
        }
    }
    for (size_t index = 0; index < count; ++index) {
        offsets[index] *= widths[index];
    }
    return offsets;
}

} // namespace burin::props
