#include "core/props/spline.h"

namespace burin::props {
namespace {

constexpr float farthestPoint = 1e6F;

float angleBetween(vec3 a, vec3 b) {
    return std::atan2(glm::length(glm::cross(a, b)), glm::dot(a, b));
}

/// The slope, per metre, of the parabola through a point and its neighbours.
vec4 slopeThrough(vec4 before, vec4 here, vec4 after) {
    const float back = glm::distance(vec3(before), vec3(here));
    const float ahead = glm::distance(vec3(here), vec3(after));
    const vec4 in = (here - before) / back;
    const vec4 out = (after - here) / ahead;
    const vec4 slope = glm::mix(in, out, std::sqrt(back) / (std::sqrt(back) + std::sqrt(ahead)));
    // Unit speed keeps a ring of few points round. W levels off at its peaks, so that a radius never overshoots.
    return {normalizeOr(vec3(slope), vec3(0)), in.w * out.w > 0 ? 2 * in.w * out.w / (in.w + out.w) : 0};
}

/// The arc reaches no further than `before` and `after`.
void addRoundedCorner(Path& path, vec2 before, vec2 corner, vec2 after, float rounding, float step) {
    const float back = glm::distance(before, corner);
    const float ahead = glm::distance(after, corner);
    const float turn = angleBetween(vec3(corner - before, 0), vec3(after - corner, 0));
    const float cut = std::min({rounding * std::tan(std::min(turn, 3.0F) / 2), back * 0.998F, ahead * 0.998F});
    if (!(cut > 1e-6F)) {
        path.insert(path.end(), 2, corner);
        return;
    }
    const vec2 from = glm::mix(corner, before, cut / back);
    const vec2 to = glm::mix(corner, after, cut / ahead);
    // With this weight, a rational quadratic curve is a circular arc.
    const float weight = std::cos(turn / 2);
    const int steps = std::max(1, int(std::ceil(turn / step - 0.01F)));
    for (int index = 0; index <= steps; ++index) {
        const float t = float(index) / float(steps);
        const vec3 blend((1 - t) * (1 - t), 2 * t * (1 - t) * weight, t * t);
        path.push_back((from * blend.x + corner * blend.y + to * blend.z) / (blend.x + blend.y + blend.z));
    }
}

} // namespace

Spline::Spline(const std::vector<vec4>& points, bool closed, bool sharpWhereW)
    : m_closed(closed), m_sharpWhereW(sharpWhereW) {
    const auto apart = [](vec4 a, vec4 b) { return glm::distance(vec3(a), vec3(b)) > 1e-6F; };
    for (const vec4 point : points) {
        const bool usable = glm::all(glm::lessThan(glm::abs(point), vec4(farthestPoint)));
        if (usable && (m_points.empty() || apart(point, m_points.back()))) {
            m_points.push_back(point);
        }
    }
    while (closed && m_points.size() > 1 && !apart(m_points.front(), m_points.back())) {
        m_points.pop_back();
    }
    const size_t count = m_points.size();
    for (size_t span = 0; span < spanCount(); ++span) {
        const size_t next = (span + 1) % count;
        const vec4 chord = m_points[next] - m_points[span];
        const auto tangentAt = [&](size_t point) {
            return slopeThrough(m_points[(point + count - 1) % count], m_points[point], m_points[(point + 1) % count]) *
                   glm::length(vec3(chord));
        };
        vec4 start = isCorner(span) ? chord : tangentAt(span);
        vec4 end = isCorner(next) ? chord : tangentAt(next);
        // A free end continues the bend of the other.
        if (isCorner(span) && !isCorner(next)) {
            start = 2.0F * chord - end;
        } else if (isCorner(next) && !isCorner(span)) {
            end = 2.0F * chord - start;
        }
        m_tangents.push_back({start, end});
    }
}

size_t Spline::spanCount() const {
    return m_points.size() < 2 ? 0 : m_points.size() - (m_closed ? 0 : 1);
}

bool Spline::isCorner(size_t point) const {
    const bool isEnd = !m_closed && (point == 0 || point + 1 == m_points.size());
    return isEnd || (m_sharpWhereW && m_points[point].w > 0.5F);
}

vec4 Spline::at(size_t span, float t) const {
    const auto& [start, end] = m_tangents[span];
    return glm::mix(m_points[span], m_points[(span + 1) % m_points.size()], t * t * (3 - 2 * t)) +
           t * (1 - t) * ((1 - t) * start - t * end);
}

void Spline::levelEndsOnAxis() {
    if (m_closed || m_points.size() < 3) {
        return;
    }
    const auto isPole = [](vec4 point) { return point.x < 1e-6F && point.w <= 0.5F; };
    if (isPole(m_points.front())) {
        m_tangents.front()[0] = {glm::distance(vec3(m_points[0]), vec3(m_points[1])), 0, 0, 0};
    }
    if (isPole(m_points.back())) {
        m_tangents.back()[1] = {-glm::distance(vec3(m_points.back()), vec3(m_points[m_points.size() - 2])), 0, 0, 0};
    }
}

std::vector<vec4> Spline::sampled(float step, float longest) const {
    std::vector<vec4> samples;
    for (size_t span = 0; span < spanCount(); ++span) {
        const auto& [start, end] = m_tangents[span];
        const vec3 chord(at(span, 1) - at(span, 0));
        const vec3 middle = 1.5F * chord - 0.25F * vec3(start + end);
        const float turn = angleBetween(vec3(start), middle) + angleBetween(middle, vec3(end));
        const float swell = m_sharpWhereW ? 0 : 2 * std::atan(std::abs(end.w - start.w) / glm::length(chord));
        const float needed = std::max(std::max(turn, swell) / step, glm::length(chord) / longest);
        const int steps = int(std::clamp(std::ceil(needed - 0.2F), 1.0F, 64.0F));
        if (isCorner(span) && (m_closed || span > 0)) {
            samples.push_back(m_points[span]);
        }
        for (int index = 0; index < steps; ++index) {
            samples.push_back(at(span, float(index) / float(steps)));
        }
    }
    if (!m_closed && !samples.empty()) {
        samples.push_back(m_points.back());
    }
    return samples;
}

Path flatPath(const Spline& spline, bool closed, float rounding, float step) {
    const std::vector<vec4> samples = spline.sampled(step);
    const size_t count = samples.size();
    Path path;
    for (size_t index = 0; index < count; ++index) {
        const vec2 here(samples[index]);
        if (index + 1 < count && here == vec2(samples[index + 1]) && (closed || (index > 0 && index + 2 < count))) {
            // Two corners share the edge between them.
            const auto reach = [&](size_t neighbour, size_t beyond) {
                const vec2 there(samples[neighbour % count]);
                return there == vec2(samples[beyond % count]) ? (here + there) / 2.0F : there;
            };
            addRoundedCorner(path, reach(index + count - 1, index + count - 2), here, reach(index + 2, index + 3),
                             rounding, step);
            ++index;
        } else {
            path.push_back(here);
        }
    }
    return path;
}

vec2 pathNormal(const Path& path, size_t index, bool closed) {
    const size_t count = path.size();
    const size_t before = closed || index > 0 ? (index + count - 1) % count : index;
    const size_t after = closed || index + 1 < count ? (index + 1) % count : index;
    const vec2 along = path[after] - path[before];
    return normalizeOr({along.y, -along.x, 0}, {1, 0, 0});
}

std::vector<float> pathDistances(const Path& path) {
    std::vector<float> distances{0};
    for (size_t index = 0; index < path.size(); ++index) {
        distances.push_back(distances.back() + glm::distance(path[index], path[(index + 1) % path.size()]));
    }
    return distances;
}

float signedArea(const Path& path) {
    float twice = 0;
    for (size_t index = 0; index < path.size(); ++index) {
        twice += cross2(path[index], path[(index + 1) % path.size()]);
    }
    return twice / 2;
}

} // namespace burin::props
