#include "core/paint/guides.h"

#include "core/direction/diffusion.h"
#include "core/paint/guide_curves.h"
#include "core/paint/refresh_lines.h"
#include "core/paint/surface_walk.h"

namespace burin {
namespace {

struct GuideSample {
    SurfacePoint point;
    vec3 along;
};

std::vector<GuideSample> samplesOf(const PaintSurface& surface, const Guide& guide, double step) {
    const double wanted = lengthOf(guide) / step;
    const std::vector<vec3> points = resampled(guide, wanted > 8 ? size_t(std::min(wanted, 4000.0)) : 8).points;
    std::vector<GuideSample> samples;
    for (size_t index = 1; index < points.size(); ++index) {
        if (const vec3 along = normalizeOr(points[index] - points[index - 1], vec3(0)); along != vec3(0)) {
            samples.push_back({surface.nearestTo((points[index - 1] + points[index]) / 2.0F), along});
        }
    }
    return samples;
}

/// Lines in a form that can be averaged, whatever their signs. Around a tube, lines that run along it agree in the
/// first term, and rings in the second.
mat3 lineTensor(vec3 normal, vec3 along) {
    const vec3 across = normalizeOr(glm::cross(normal, along), anyPerpendicular(normal));
    const vec3 tangent = glm::cross(across, normal);
    return glm::outerProduct(tangent, tangent) - glm::outerProduct(across, across);
}

vec3 lineOf(const mat3& tensor, vec3 normal) {
    const vec3 first = anyPerpendicular(normal);
    const vec3 second = glm::cross(normal, first);
    const float angle = std::atan2(2 * glm::dot(first, tensor * second),
                                   glm::dot(first, tensor * first) - glm::dot(second, tensor * second));
    return first * std::cos(angle / 2) + second * std::sin(angle / 2);
}

class GuideSolver {
public:
    explicit GuideSolver(const PaintSurface& surface)
        : m_surface(surface), m_graph(buildSurfaceGraph(*surface.mesh)), m_normals(m_graph.cells.size(), vec3(0)) {
        for (size_t point = 0; point < m_graph.points.size(); ++point) {
            m_normals[m_graph.cellOfPoint[point]] += surface.pointNormals[point] * m_graph.pointAreas[point];
        }
        for (vec3& normal : m_normals) {
            normal = normalizeOr(normal, {0, 1, 0});
        }
    }

    /// For each vertex; zero on the parts that have no guide.
    std::vector<vec3> directions(const std::vector<Guide>& guides, const Progress& progress) const {
        std::vector<vec3> result(m_surface.mesh->positions.size(), vec3(0));
        const Pins pins = pinsOf(guides);
        if (!guides.empty()) {
            result = directionsAtVertices(m_graph, spread(pins, progress));
        }
        for (size_t vertex = 0; vertex < result.size(); ++vertex) {
            result[vertex] = pins.pieces[m_graph.cells[m_graph.cellOfVertex(vertex)].piece] ? result[vertex] : vec3(0);
        }
        return result;
    }

private:
    struct Pins {
        std::vector<mat3> tensors;
        std::vector<float> holds; ///< From 0, where a cell is free, to 1.
        std::vector<bool> pieces;
    };

    Pins pinsOf(const std::vector<Guide>& guides) const {
        Pins pins{std::vector(m_normals.size(), mat3(0)), std::vector(m_normals.size(), 0.0F),
                  std::vector(m_graph.pieceSizes.size(), false)};
        for (const Guide& guide : guides) {
            for (const auto& [point, along] : samplesOf(m_surface, guide, m_surface.bounds.diagonal() * 0.002)) {
                for (int corner = 0; corner < 3; ++corner) {
                    const uint32_t cell = m_graph.cellOfVertex(m_surface.mesh->triangles[point.triangle][corner]);
                    pins.tensors[cell] += lineTensor(m_normals[cell], along) * point.barycentric[corner];
                    pins.holds[cell] = std::max(pins.holds[cell], point.barycentric[corner]);
                    pins.pieces[m_graph.cells[cell].piece] = true;
                }
            }
        }
        return pins;
    }

    /// One wide diffusion reaches everywhere. Short ones, each from lines laid back on the surface, then let them
    /// bend with it.
    std::vector<vec3> spread(const Pins& pins, const Progress& progress) const {
        constexpr int rounds = 16;
        constexpr float pinPull = 50; // Against about 1 for each link.
        const size_t count = m_normals.size();
        Diffusion diffusion(m_graph);
        std::vector<mat3> tensors(count, mat3(0));
        for (int round = 0; round < rounds; ++round) {
            progress.report(float(round) / rounds);
            std::vector<float> stiffness(count, round == 0 ? 1e-2F : 1 / (0.05F * 0.05F));
            for (size_t cell = 0; cell < count; ++cell) {
                const bool pinned = pins.holds[cell] > 0;
                if (pinned || round > 0) {
                    const vec3 normal = m_normals[cell];
                    tensors[cell] = lineTensor(normal, lineOf(pinned ? pins.tensors[cell] : tensors[cell], normal));
                    stiffness[cell] += pinPull * pins.holds[cell] / std::max(m_graph.cells[cell].area, 1e-12F);
                }
            }
            if (round < 2) {
                diffusion.setStiffness(stiffness);
            }
            tensors = diffusion.spread(std::move(tensors));
        }
        std::vector<vec3> directions(count);
        for (size_t cell = 0; cell < count; ++cell) {
            directions[cell] = glm::cross(m_normals[cell], lineOf(tensors[cell], m_normals[cell]));
        }
        return directions;
    }

    const PaintSurface& m_surface;
    SurfaceGraph m_graph;
    std::vector<vec3> m_normals;
};

/// For each vertex: 1 on a guide that is not among the `former`, falling to 0 a little way off.
std::vector<float> nearnessToNew(const PaintSurface& surface, const std::vector<Guide>& guides,
                                 const std::vector<Guide>& former) {
    const auto radius = float(surface.bounds.diagonal() * 0.03);
    std::vector<float> nearness(surface.mesh->positions.size(), 0);
    for (const Guide& guide : guides) {
        if (std::ranges::find(former, guide) != former.end()) {
            continue;
        }
        for (const GuideSample& sample : samplesOf(surface, guide, radius / 3)) {
            const Dab dab{.point = sample.point, .brushFromMesh = mat3(1 / radius)};
            for (const WalkedVertex& walked : walkSurface(surface, dab, nullptr)) {
                float& value = nearness[walked.vertex];
                value = std::max(value, glm::smoothstep(0.0F, 0.6F, 1 - walked.distance));
            }
        }
    }
    return nearness;
}

/// From 0 to 1. Small differences do not count: subdividing a mesh changes the guides' field a little.
float brushworkIn(vec3 direction, vec3 unpainted) {
    const float degrees = glm::degrees(std::acos(std::min(std::abs(glm::dot(direction, unpainted)), 1.0F)));
    return glm::smoothstep(5.0F, 15.0F, degrees);
}

} // namespace

double setGuides(MeshAsset& asset, PaintSurfaces& surfaces, std::vector<Guide> guides, bool keepsBrushwork,
                 const Progress& progress) {
    const PaintSurfaceRef surface = surfaces.of(asset.mesh);
    const GuideSolver solver(*surface);
    const std::vector<vec3> former = solver.directions(asset.guides, progress.part(0, 0.15F));
    const std::vector<vec3> steered = solver.directions(guides, progress.part(0.15F, 0.3F));
    const std::vector<float> nearness = nearnessToNew(*surface, guides, asset.guides);

    MeshAsset result = asset;
    result.guides = std::move(guides);
    if (result.bakedDirections.empty()) {
        result.bakedDirections = asset.directions;
    }
    double kept = 0;
    size_t count = 0;
    for (size_t vertex = 0; vertex < steered.size(); ++vertex) {
        if (steered[vertex] == former[vertex] && (keepsBrushwork || steered[vertex] == vec3(0))) {
            continue;
        }
        const auto orBaked = [&](vec3 own) { return own != vec3(0) ? own : vec3(result.bakedDirections[vertex]); };
        const vec4 value = asset.directions[vertex];
        const vec3 goal = orBaked(steered[vertex]);
        const float share = keepsBrushwork ? brushworkIn(value, orBaked(former[vertex])) * (1 - nearness[vertex]) : 0;
        if (share < 1) {
            const vec3 blend = normalizeOr(glm::mix(goal, alignedWith(value, goal), share), goal);
            result.directions.set(vertex, {share > 0 ? blend : goal, value.w});
        }
        kept += share;
        ++count;
    }
    refreshLines(result, asset.directions, surfaces, blendingReach, progress.part(0.3F, 1));
    asset = std::move(result);
    return count > 0 ? kept / double(count) : 0;
}

} // namespace burin
