#include "core/form/occlusion.h"

#include "core/base/parallel.h"
#include "core/form/cell_samples.h"

#include <optional>

namespace burin {
namespace {

using glm::ivec3;

/// How far away a thing still shuts out the sky, in diagonals of the subject.
constexpr double occlusionReach = 0.1;

/// The cells that a ray from any cell passes, and how much a surface in each counts.
struct CellRay {
    vec3 direction;
    std::vector<std::pair<int, float>> steps;
};

/// A cell just above a surface, from which rays start.
struct AirCell {
    ivec3 place;
    vec3 normal{0};
    float samples = 0;
    float occlusion = 0;
};

/// Which cells hold a surface. It has a border as wide as the rays are long, so that they need no bounds check.
class SolidCells {
public:
    SolidCells(ivec3 size, float reach)
        : m_reach(reach), m_border(int(reach) + 2), m_size(size + 2 * m_border),
          m_cells(size_t(m_size.x) * m_size.y * m_size.z) {
        constexpr int rayCount = 72;
        const float goldenAngle = pi * (3 - std::sqrt(5.0F));
        for (int index = 0; index < rayCount; ++index) {
            const float height = 1 - (2 * float(index) + 1) / rayCount;
            const vec2 around = vec2(std::cos(goldenAngle * float(index)), std::sin(goldenAngle * float(index))) *
                                std::sqrt(1 - height * height);
            addRay({around.x, height, around.y});
        }
    }

    void fill(ivec3 place) { m_cells[offsetOf(place + m_border)] = 1; }
    bool isFilled(ivec3 place) const { return m_cells[offsetOf(place + m_border)] != 0; }

    float occlusionAt(ivec3 place, vec3 normal) const {
        // Flatter rays would meet the steps into which the cells turn their own surface.
        constexpr float flattest = 0.2F;
        const uint8_t* start = &m_cells[offsetOf(place + m_border)];
        float shut = 0;
        float all = 1e-6F;
        for (const CellRay& ray : m_rays) {
            const float weight = std::min(glm::dot(ray.direction, normal) - flattest, 0.35F);
            if (weight <= 0) {
                continue;
            }
            all += weight;
            for (const auto& [offset, share] : ray.steps) {
                if (start[offset] != 0) {
                    shut += weight * share;
                    break;
                }
            }
        }
        return shut / all;
    }

private:
    int offsetOf(ivec3 place) const { return (place.z * m_size.y + place.y) * m_size.x + place.x; }

    void addRay(vec3 direction) {
        CellRay& ray = m_rays.emplace_back(CellRay{direction});
        const vec3 step = direction / std::max({std::abs(direction.x), std::abs(direction.y), std::abs(direction.z)});
        for (int count = 1; glm::length(step) * float(count) < m_reach; ++count) {
            const float way = glm::length(step) * float(count) / m_reach;
            ray.steps.emplace_back(offsetOf(ivec3(glm::round(step * float(count)))), (1 - way) * (1 + 0.2F * way));
        }
    }

    float m_reach;
    int m_border;
    ivec3 m_size;
    std::vector<uint8_t> m_cells;
    std::vector<CellRay> m_rays;
};

class OcclusionBuilder {
public:
    OcclusionBuilder(OcclusionVolume& volume, float reach)
        : m_volume(volume), m_reach(reach), m_solids(volume.size, reach),
          m_airOfCell(size_t(volume.size.x) * volume.size.y * volume.size.z) {}

    void add(const Occluder& occluder) {
        const dmat4 gridFromLocal =
            glm::translate(glm::scale(dmat4(1), dvec3(1 / m_volume.cell)), -m_volume.corner) * occluder.worldFromLocal;
        const float outwards = glm::determinant(gridFromLocal) < 0 ? -1 : 1;
        const dvec4 section(dvec3(occluder.section) * m_volume.cell,
                            glm::dot(occluder.section, dvec4(m_volume.corner, 1)));
        for (const uvec3 corners : occluder.triangles) {
            const dvec3 a = transformPoint(gridFromLocal, occluder.positions[corners.x]);
            const dvec3 b = transformPoint(gridFromLocal, occluder.positions[corners.y]);
            const dvec3 c = transformPoint(gridFromLocal, occluder.positions[corners.z]);
            const dvec3 across = glm::cross(b - a, c - a);
            if (!std::isnormal(glm::dot(across, across))) {
                continue;
            }
            // Most triangles of a dense mesh hold no sample, and need no normal.
            std::optional<vec3> normal;
            forCellSamples(a, b, c, across, m_volume.size, [&](vec3 point) {
                if (glm::dot(section, dvec4(point, 1)) < 0) {
                    return;
                }
                normal = normal ? *normal : vec3(glm::normalize(across)) * outwards;
                if (occluder.casts) {
                    m_solids.fill(point);
                }
                if (occluder.takes) {
                    addAir(point, *normal);
                }
                if (occluder.takes && !occluder.isSolid) {
                    addAir(point, -*normal);
                }
            });
        }
    }

    void finish() {
        // The slot of each cell now gathers a weighted sum in its upper half, and the weights in its lower.
        std::ranges::fill(m_airOfCell, 0);
        parallelFor(m_air.size(), 1024, [&](size_t begin, size_t end) {
            for (AirCell& air : std::span(m_air).subspan(begin, end - begin)) {
                // In a corner the normals of two faces meet, and their mean looks out of it as neither does.
                const float agreement = std::min(glm::length(air.normal) / air.samples + 0.02F, 1.0F);
                air.normal = normalizeOr(air.normal, {0, 1, 0});
                const float open = m_solids.isFilled(air.place) ? 0 : 1 - m_solids.occlusionAt(air.place, air.normal);
                air.occlusion = 1 - open * agreement * agreement;
            }
        });
        for (const AirCell& air : m_air) {
            spread(air);
        }
        m_volume.cells.assign(m_airOfCell.size(), {0, 0});
        for (size_t index = 0; index < m_airOfCell.size(); ++index) {
            if (const uint32_t weight = m_airOfCell[index] & 0xFFFF; weight != 0) {
                const uint32_t kept = std::min(weight, 255U);
                m_volume.cells[index] = {uint8_t(((m_airOfCell[index] >> 16) * kept + weight / 2) / weight),
                                         uint8_t(kept)};
            }
        }
    }

private:
    size_t indexOf(ivec3 place) const {
        return (size_t(place.z) * m_volume.size.y + place.y) * m_volume.size.x + place.x;
    }

    void addAir(vec3 point, vec3 normal) {
        const ivec3 place(point + normal * OcclusionVolume::lift);
        if (glm::any(glm::lessThan(place, ivec3(1))) || glm::any(glm::greaterThan(place, m_volume.size - 2))) {
            return;
        }
        uint32_t& number = m_airOfCell[indexOf(place)];
        if (number == 0) {
            m_air.push_back({place});
            number = uint32_t(m_air.size());
        }
        m_air[number - 1].normal += normal;
        ++m_air[number - 1].samples;
    }

    /// Blurs the cell into its neighbours, but not down through its own surface.
    void spread(const AirCell& air) {
        // What runs out of the volume, such as the foot of a long wall, fades before it does.
        const ivec3 inside = glm::min(air.place, m_volume.size - 1 - air.place);
        const float kept = glm::smoothstep(1.0F, 0.5F * m_reach, float(std::min({inside.x, inside.y, inside.z})));
        // A hidden surface has its air inside another one, and must not darken that.
        const float strength = std::min(air.samples, 4.0F) * (m_solids.isFilled(air.place) ? 0.25F : 8);
        for (int z = -1; z <= 1; ++z) {
            for (int y = -1; y <= 1; ++y) {
                for (int x = -1; x <= 1; ++x) {
                    if (glm::dot(vec3(x, y, z), air.normal) > -0.75F) {
                        const float weight = strength * float(8 >> (x * x + y * y + z * z));
                        m_airOfCell[indexOf(air.place + ivec3(x, y, z))] +=
                            uint32_t(weight * air.occlusion * kept) << 16 | uint32_t(weight);
                    }
                }
            }
        }
    }

    OcclusionVolume& m_volume;
    float m_reach;
    SolidCells m_solids;
    std::vector<uint32_t> m_airOfCell; ///< From 1.
    std::vector<AirCell> m_air;
};

} // namespace

OcclusionVolume measureOcclusion(std::span<const Occluder> occluders, const Bounds& subject, int cellsAcross) {
    OcclusionVolume volume;
    if (!std::isnormal(subject.diagonal())) {
        return volume;
    }
    // Cells come in steps of size and keep their place in the world, so that what is still holds still beside what
    // moves.
    volume.cell = std::exp2(std::round(4 * std::log2(subject.diagonal() / cellsAcross)) / 4);
    const double reach = occlusionReach * subject.diagonal();
    const dvec3 first = glm::floor((subject.min - reach) / volume.cell);
    volume.corner = first * volume.cell;
    volume.size = glm::clamp(glm::ceil((subject.max + reach) / volume.cell) - first, 3.0, 2.0 * cellsAcross);

    OcclusionBuilder builder(volume, float(reach / volume.cell));
    for (const Occluder& occluder : occluders) {
        builder.add(occluder);
    }
    builder.finish();
    return volume;
}

} // namespace burin
