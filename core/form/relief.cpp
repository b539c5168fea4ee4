#include "core/form/relief.h"

#include "core/form/smooth_surface.h"

namespace burin {
namespace {

/// In diagonals. What is finer counts as noise.
constexpr double grainLength = 0.001;

struct ReliefBand {
    double length; ///< It holds what lies between this and the length before it.
    double sides;  ///< On a coarse mesh it is at least so many sides of a triangle long.
    double height;
    double lean;
};

constexpr std::array<ReliefBand, 4> reliefBands{
    {{0.0022, 0.45, 0.46, 0.36}, {0.005, 0.8, 0.38, 0.36}, {0.012, 1.5, 0.17, 0.26}, {0.03, 2.8, 0.04, 0.16}}};

/// The size of a band's usual bend, in radians. Forms are measured against it, so a boot's seams show as a mane does.
double usualBend(const std::vector<double>& bends, const std::vector<double>& areas) {
    // The lower limit keeps a smooth model smooth.
    constexpr double least = 0.015;
    constexpr double typical = 0.08;
    double sum = 0;
    double area = 0;
    for (size_t point = 0; point < bends.size(); ++point) {
        sum += std::min(std::abs(bends[point]), 0.5) * areas[point];
        area += areas[point];
    }
    return std::pow(std::max(sum / area, least) / typical, 0.8) * typical;
}

} // namespace

ReliefField measureRelief(const MeshRef& mesh, const Progress& progress) {
    SmoothSurface surface(*mesh);
    std::vector<double> curvatures = surface.curvatures();
    const auto takeBends = [&](double length) {
        std::vector<double> detail = surface.detailOf(curvatures, length);
        for (size_t point = 0; point < detail.size(); ++point) {
            curvatures[point] -= detail[point];
            detail[point] *= length;
        }
        return detail;
    };
    takeBends(grainLength);

    std::vector<double> heights(surface.size());
    std::vector<double> exaggerated(surface.size());
    for (size_t index = 0; index < reliefBands.size(); ++index) {
        progress.report(float(index + 1) / (reliefBands.size() + 1));
        const ReliefBand& band = reliefBands[index];
        const double length = std::max(band.length, band.sides * std::min(surface.usualSide(), 0.02));
        const std::vector<double> bends = takeBends(length);
        const double usual = usualBend(bends, surface.areas());
        // A coarse mesh has only a vertex or two to tell a hollow with.
        const double height = band.height * std::pow(length / band.length, 0.22);
        for (size_t point = 0; point < bends.size(); ++point) {
            // Faint undulations drop out, so that the lights stay clean, and deep ones level off.
            const double size = bends[point] / (2 * usual);
            const double shaped = size * std::abs(size) / (std::abs(size) + 0.45) / std::sqrt(0.85 + 0.2 * size * size);
            // Beside a ridge the surface is only less convex. Darkening that would ring the ridge like a bruise.
            const double bulge = (bends[point] + curvatures[point] * length) / usual;
            heights[point] += height * shaped * (size < 0 ? 1 - 0.75 * glm::smoothstep(-1.0, 0.7, bulge) : 1);
            exaggerated[point] += band.lean * band.length * shaped;
        }
    }

    const std::vector<vec3> gradients = surface.gradientsOf(exaggerated);
    const std::vector<float> trust = surface.trust();
    const std::vector<float> roundness = surface.roundness();
    std::vector<vec4> values(mesh->positions.size());
    for (size_t vertex = 0; vertex < values.size(); ++vertex) {
        const uint32_t point = surface.pointOf(vertex);
        const vec3 lean = -gradients[point] / std::sqrt(1 + glm::dot(gradients[point], gradients[point]));
        // Steps of a power of two leave a saved scene little to store.
        const vec3 normal = mesh->normals[vertex];
        const vec4 form = vec4(lean - normal * glm::dot(lean, normal), std::tanh(heights[point])) * trust[point];
        const vec4 value = glm::round((form + vec4(normal * roundness[point], 0)) * 256.0F) / 256.0F;
        values[vertex] = std::isfinite(glm::length(value)) ? value : vec4(0);
    }
    return {mesh, PagedArray<vec4>(values)};
}

} // namespace burin
