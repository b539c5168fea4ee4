#include "core/props/polygon.h"

namespace burin::props {
namespace {

bool isEar(const Path& polygon, const std::vector<uint32_t>& left, uvec3 ear) {
    const vec2 a = polygon[ear.x];
    const vec2 b = polygon[ear.y];
    const vec2 c = polygon[ear.z];
    return cross2(b - a, c - b) > 0 && std::ranges::none_of(left, [&](uint32_t index) {
               const vec2 p = polygon[index];
               return p != a && p != b && p != c && cross2(b - a, p - a) >= 0 && cross2(c - b, p - b) >= 0 &&
                      cross2(a - c, p - c) >= 0;
           });
}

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
    std::vector<uint32_t> left;
    for (uint32_t index = 0; index < polygon.size(); ++index) {
        if (polygon[index] != polygon[(index + 1) % polygon.size()]) {
            left.push_back(index);
        }
    }
    std::vector<uvec3> triangles;
    while (left.size() >= 3) {
        const auto earAt = [&](size_t at) {
            return uvec3(left[(at + left.size() - 1) % left.size()], left[at], left[(at + 1) % left.size()]);
        };
        // Cutting the shortest ear first avoids fans of slivers.
        size_t best = 0;
        float shortest = std::numeric_limits<float>::infinity();
        for (size_t at = 0; at < left.size(); ++at) {
            const uvec3 ear = earAt(at);
            const float cut = glm::distance(polygon[ear.x], polygon[ear.z]);
            if (cut < shortest && isEar(polygon, left, ear)) {
                shortest = cut;
                best = at;
            }
        }
        triangles.push_back(earAt(best));
        left.erase(left.begin() + ptrdiff_t(best));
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
