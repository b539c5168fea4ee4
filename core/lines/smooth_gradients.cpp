#include "core/lines/smooth_gradients.h"

#include "core/base/parallel.h"
#include "core/lines/lines.h"

namespace burin {
namespace {

constexpr float softEdgeCosine = 0.85F; // The facets of a flat-shaded curve still count as one surface.
constexpr size_t mostGroups = 16;

bool linesMeet(float left, float right, float period) {
    const auto isWhole = [&](float jump) {
        return std::abs(jump - period * std::round(jump / period)) < 1e-3F * period;
    };
    return left == right || isWhole(left - right) || isWhole(left + right);
}

/// On a face far sparser or denser than those around it, a step in width is the lesser evil.
vec3 keptNear(vec3 smooth, vec3 own) {
    const float ratio = glm::length(own) / glm::length(smooth);
    return ratio > 0 && std::isfinite(ratio) ? smooth * std::clamp(1.0F, ratio / 2.5F, std::max(ratio * 1.5F, 0.01F))
                                             : smooth;
}

struct GradientGroup {
    const FanCorner* first;
    dvec3 sum;
    double rootLength; ///< A mean of roots favours the sparser faces, on which lines would else grow into blots.
    double area;
};

void smoothCoordinate(std::span<FanCorner> fan, int coordinate, float period) {
    std::array<GradientGroup, mostGroups> groups;
    size_t count = 0;
    const auto groupOf = [&](const FanCorner& corner) {
        return std::find_if(groups.begin(), groups.begin() + count, [&](const GradientGroup& group) {
            return glm::dot(group.first->normal, corner.normal) > softEdgeCosine &&
                   linesMeet(group.first->line.coordinates[coordinate], corner.line.coordinates[coordinate], period);
        });
    };
    // Gradients are averaged as axes, so that they do not cancel on a ridge or across a change of sign.
    for (const FanCorner& corner : fan) {
        const auto group = groupOf(corner);
        if (group == groups.end()) {
            continue;
        }
        if (group == groups.begin() + count) {
            groups[count++] = {&corner, dvec3(0), 0, 0};
        }
        const dvec3 weighted = dvec3(corner.face.ofCoordinate[coordinate]) * double(corner.face.area);
        group->sum += glm::dot(weighted, group->sum) < 0 ? -weighted : weighted;
        group->rootLength += std::sqrt(glm::length(weighted) * corner.face.area);
        group->area += corner.face.area;
    }
    for (GradientGroup& group : std::span(groups.data(), count)) {
        const double root = group.rootLength / group.area;
        group.sum = group.rootLength > 0 ? glm::normalize(group.sum) * (root * root) : dvec3(0);
    }
    for (FanCorner& corner : fan) {
        const auto group = groupOf(corner);
        const vec3 own = corner.face.ofCoordinate[coordinate];
        (coordinate == 0 ? corner.line.lineGradient : corner.line.crossGradient) =
            group == groups.end() ? own : keptNear(alignedWith(vec3(group->sum), own), own);
    }
}

} // namespace

FaceGradients faceGradients(const Mesh& mesh, size_t triangle, const std::array<vec2, 3>& coordinates) {
    const uvec3 corners = mesh.triangles[triangle];
    const dvec3 first = dvec3(mesh.positions[corners.y]) - dvec3(mesh.positions[corners.x]);
    const dvec3 second = dvec3(mesh.positions[corners.z]) - dvec3(mesh.positions[corners.x]);
    const dvec3 normal = glm::cross(first, second);
    const double squared = glm::dot(normal, normal);
    if (squared <= 1e-12 * glm::dot(first, first) * glm::dot(second, second)) {
        return {};
    }
    const dvec3 towardsFirst = glm::cross(second, normal) / squared;
    const dvec3 towardsSecond = glm::cross(normal, first) / squared;
    const dvec2 firstRise = dvec2(coordinates[1]) - dvec2(coordinates[0]);
    const dvec2 secondRise = dvec2(coordinates[2]) - dvec2(coordinates[0]);
    return {{vec3(towardsFirst * firstRise.x + towardsSecond * secondRise.x),
             vec3(towardsFirst * firstRise.y + towardsSecond * secondRise.y)},
            float(std::sqrt(squared) / 2)};
}

void smoothGradientsAround(std::span<FanCorner> fan, vec2 period) {
    smoothCoordinate(fan, 0, period.x);
    if (std::any_of(fan.begin(), fan.end(),
                    [](const FanCorner& corner) { return corner.face.ofCoordinate[1] != vec3(0); })) {
        smoothCoordinate(fan, 1, period.y);
    }
}

LineField withSmoothGradients(const Mesh& mesh, const IndexLists& cornersOfPoint,
                              const std::vector<vec2>& cornerCoordinates, vec2 period) {
    std::vector<FaceGradients> faces(mesh.triangles.size());
    parallelFor(faces.size(), 8192, [&](size_t begin, size_t end) {
        for (size_t triangle = begin; triangle < end; ++triangle) {
            const vec2* corners = &cornerCoordinates[triangle * 3];
            faces[triangle] = faceGradients(mesh, triangle, {corners[0], corners[1], corners[2]});
        }
    });
    std::vector<LineTriangle> triangles(faces.size());
    parallelFor(cornersOfPoint.size(), 4096, [&](size_t begin, size_t end) {
        std::vector<FanCorner> fan;
        for (size_t point = begin; point < end; ++point) {
            const std::span<const uint32_t> corners = cornersOfPoint[point];
            fan.clear();
            for (const uint32_t corner : corners) {
                fan.push_back(
                    {mesh.normals[vertexOfCorner(mesh, corner)], faces[corner / 3], {cornerCoordinates[corner]}});
            }
            smoothGradientsAround(fan, period);
            for (size_t index = 0; index < corners.size(); ++index) {
                triangles[corners[index] / 3][corners[index] % 3] = fan[index].line;
            }
        }
    });
    const bool hasCross =
        std::any_of(cornerCoordinates.begin(), cornerCoordinates.end(), [](vec2 corner) { return corner.y != 0; });
    return {PagedArray<LineTriangle>(triangles), period, hasCross};
}

LineField linesFromCoordinates(const Mesh& mesh, const std::vector<vec2>& cornerCoordinates, vec2 period) {
    return withSmoothGradients(mesh, cornersOfPoints(mesh, weldByPosition(mesh.positions)), cornerCoordinates, period);
}

} // namespace burin
