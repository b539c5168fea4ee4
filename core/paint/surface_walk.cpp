#include "core/paint/surface_walk.h"

#include <queue>
#include <unordered_map>

namespace burin {
namespace {

/// The distance to the corner `target` of a triangle from the source that is `toA` from `a` and `toB` from `b`, on the
/// far side of their edge. Infinite if the straight way misses that edge. Along edges alone, a dab would be a hexagon.
float unfoldedDistance(vec3 a, float toA, vec3 b, float toB, vec3 target) {
    constexpr float missed = std::numeric_limits<float>::infinity();
    const float length = glm::distance(a, b);
    if (length <= 0) {
        return missed;
    }
    const vec3 edge = (b - a) / length;
    const vec2 end(glm::dot(target - a, edge), glm::length(glm::cross(target - a, edge)));
    const float x = (toA * toA - toB * toB + length * length) / (2 * length);
    const vec2 source(x, -std::sqrt(std::max(toA * toA - x * x, 0.0F)));
    const float crossing = glm::mix(source.x, end.x, -source.y / (end.y - source.y));
    return crossing >= 0 && crossing <= length ? glm::distance(source, end) : missed;
}

class Walker {
public:
    Walker(const PaintSurface& surface, const Dab& dab, const DirectionField* seams)
        : m_surface(surface), m_mesh(*surface.mesh), m_dab(dab), m_seams(seams),
          m_center(surface.positionAt(dab.point)) {}

    std::vector<WalkedVertex> walk() {
        const uvec3 corners = m_mesh.triangles[m_dab.point.triangle];
        std::array seeds{corners.x, corners.y, corners.z};
        std::ranges::sort(seeds, {}, [&](uint32_t vertex) { return glm::length(placeOf(vertex)); });
        for (const uint32_t seed : seeds) {
            settle(seed, m_visits[seed] = {glm::length(placeOf(seed)), seeds[0]});
        }
        for (const uint32_t seed : seeds) {
            spreadFrom(seed, 0);
        }
        while (!m_queue.empty()) {
            const auto [distance, vertex] = m_queue.top();
            m_queue.pop();
            if (Visit& visit = m_visits.at(vertex); !visit.settled) {
                settle(vertex, visit);
                spreadFrom(vertex, distance);
            }
        }
        return std::move(m_result);
    }

private:
    struct Visit {
        float distance = 0;
        uint32_t from = 0;
        bool settled = false;
    };
    using Entry = std::pair<float, uint32_t>;

    vec3 placeOf(uint32_t vertex) const { return m_dab.brushFromMesh * (m_mesh.positions[vertex] - m_center); }

    bool areJoined(uint32_t vertex, uint32_t twin) const {
        constexpr float seamCosine = 0.97F; // Where the line solver, too, sees a seam.
        return m_seams == nullptr || std::abs(glm::dot(vec3((*m_seams)[vertex]), vec3((*m_seams)[twin]))) > seamCosine;
    }

    void settle(uint32_t vertex, Visit& visit) {
        visit.settled = true;
        if (visit.distance < 1) {
            m_result.push_back({vertex, visit.from, visit.distance});
        }
    }

    void offer(uint32_t vertex, float distance, uint32_t from) {
        if (!(distance < 1)) {
            return;
        }
        const auto [entry, isNew] = m_visits.try_emplace(vertex);
        if (isNew || (!entry->second.settled && distance <= entry->second.distance)) {
            entry->second = {distance, from};
            m_queue.emplace(distance, vertex);
        }
    }

    void spreadFrom(uint32_t vertex, float least) {
        const float distance = m_visits.at(vertex).distance;
        const vec3 place = placeOf(vertex);
        for (const uint32_t corner : m_surface.fanOf(vertex)) {
            if (const uint32_t twin = vertexOfCorner(m_mesh, corner); twin != vertex) {
                if (areJoined(vertex, twin)) {
                    offer(twin, distance, vertex);
                }
                continue;
            }
            const std::array others{vertexOfCorner(m_mesh, nextCorner(corner)),
                                    vertexOfCorner(m_mesh, previousCorner(corner))};
            const std::array visits{settledVisit(others[0]), settledVisit(others[1])};
            for (size_t index = 0; index < 2; ++index) {
                if (visits[index] != nullptr) {
                    continue;
                }
                const vec3 target = placeOf(others[index]);
                float further = distance + glm::distance(place, target);
                if (const Visit* known = visits[1 - index]) {
                    further = std::min(further, unfoldedDistance(place, distance, placeOf(others[1 - index]),
                                                                 known->distance, target));
                }
                offer(others[index], std::max({further, least, glm::length(target)}), vertex);
            }
        }
    }

    const Visit* settledVisit(uint32_t vertex) const {
        const auto found = m_visits.find(vertex);
        return found != m_visits.end() && found->second.settled ? &found->second : nullptr;
    }

    const PaintSurface& m_surface;
    const Mesh& m_mesh;
    const Dab& m_dab;
    const DirectionField* m_seams;
    vec3 m_center;
    std::unordered_map<uint32_t, Visit> m_visits;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> m_queue;
    std::vector<WalkedVertex> m_result;
};

} // namespace

std::vector<WalkedVertex> walkSurface(const PaintSurface& surface, const Dab& dab, const DirectionField* seams) {
    return Walker(surface, dab, seams).walk();
}

} // namespace burin
