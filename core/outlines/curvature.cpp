#include "core/outlines/curvature.h"

#include "core/base/parallel_loops.h"

namespace burin {
namespace {

/// Mixes each value with the mean of its neighbours', by its own share.
template <class Value>
void relaxOverPoints(const WalkableSurface& surface, std::vector<Value>& values, const std::vector<float>& shares,
                     int rounds) {
    const IndexLists& corners = surface.adjacency().cornersOfPoint;
    std::vector<uint32_t> neighbours;
    neighbours.reserve(surface.sideCount());
    for (size_t point = 0; point < corners.size(); ++point) {
        for (const uint32_t corner : corners[point]) {
            neighbours.push_back(surface.pointAt(nextCorner(corner)));
        }
    }
    std::vector<Value> next(values.size());
    for (int round = 0; round < rounds; ++round, std::swap(values, next)) {
        const uint32_t* neighbour = neighbours.data();
        for (size_t point = 0; point < values.size(); ++point) {
            const size_t count = corners[point].size();
            Value sum(0);
            for (size_t index = 0; index < count; ++index) {
                sum += values[*neighbour++];
            }
            next[point] =
                values[point] * (1 - shares[point]) + sum * (shares[point] / float(std::max<size_t>(count, 1)));
        }
    }
}

/// 0 for a triangle that was meant to be flat or is too long to tell a fold with.
float trustIn(const WalkableSurface& surface, uint32_t triangle) {
    float squared = 0;
    for (uint32_t side = triangle * 3; side < triangle * 3 + 3; ++side) {
        squared = std::max(squared, glm::dot(surface.sideVector(side), surface.sideVector(side)));
    }
    const float longest = std::sqrt(squared);
    const auto isFlatAt = [&](uint32_t corner) {
        const vec3 normal = surface.mesh().normals[vertexOfCorner(surface.mesh(), triangle * 3 + corner)];
        return glm::length(glm::cross(normal, surface.normalOf(triangle))) < 1e-3F;
    };
    const bool isFlat = longest > 0.01F && isFlatAt(0) && isFlatAt(1) && isFlatAt(2);
    return isFlat ? 0 : 1 - glm::smoothstep(0.022F, 0.045F, longest);
}

/// The normal at each point without what is finer than `scale`. It is not of unit length.
std::vector<vec3> steadyNormals(const WalkableSurface& surface, const std::vector<float>& spacings, float scale) {
    std::vector<vec3> normals(spacings.size(), vec3(0));
    for (uint32_t triangle = 0; triangle < surface.sideCount() / 3; ++triangle) {
        const vec3 share = surface.normalOf(triangle) * std::sqrt(surface.areaOf(triangle));
        for (uint32_t corner = triangle * 3; corner < triangle * 3 + 3; ++corner) {
            normals[surface.pointAt(corner)] += share;
        }
    }
    // A round with a share of 1 spreads a value by a variance of half the spacing squared.
    const double inSpacings = scale * double(spacings.size()) / std::accumulate(spacings.begin(), spacings.end(), 0.0);
    const int rounds = int(std::clamp(4 * inSpacings * inSpacings, 2.0, 48.0));
    std::vector<float> shares(spacings.size());
    for (size_t point = 0; point < spacings.size(); ++point) {
        normals[point] = normalizeOr(normals[point], vec3(0));
        const float ratio = scale / spacings[point];
        shares[point] = std::min(2 * ratio * ratio / float(rounds), 0.8F);
    }
    relaxOverPoints(surface, normals, shares, rounds);
    return normals;
}

} // namespace

CurvatureField curvatureOf(const WalkableSurface& surface, float scale) {
    const IndexLists& corners = surface.adjacency().cornersOfPoint;
    const size_t count = corners.size();
    CurvatureField field{std::vector<mat3>(count, mat3(0)), std::vector<float>(count, 1e-6F)};
    for (uint32_t side = 0; side < surface.sideCount(); ++side) {
        const uint32_t point = surface.pointAt(side);
        field.spacings[point] += glm::length(surface.sideVector(side)) / float(corners[point].size());
    }
    const std::vector<vec3> normals = steadyNormals(surface, field.spacings, scale);

    std::vector<float> areas(count, 1e-18F);
    std::vector<float> trusts(count, 1);
    for (uint32_t first = 0; first < surface.sideCount(); first += 3) {
        const auto term = [&](uint32_t corner, uint32_t opposite) {
            const vec3 slope = glm::cross(surface.normalOf(first / 3), surface.sideVector(first + opposite)) / 2.0F;
            return glm::outerProduct(normals[surface.pointAt(first + corner)], slope);
        };
        // Times the area, so that slivers do not count.
        const mat3 tensor = term(0, 1) + term(1, 2) + term(2, 0);
        const float trust = trustIn(surface, first / 3);
        for (uint32_t corner = first; corner < first + 3; ++corner) {
            const uint32_t point = surface.pointAt(corner);
            field.tensors[point] += tensor;
            areas[point] += surface.areaOf(first / 3);
            trusts[point] = std::min(trusts[point], trust);
        }
    }
    parallelEach(count, [&](size_t point) {
        const vec3 normal = normalizeOr(normals[point], vec3(0));
        const mat3 flatten = mat3(1) - glm::outerProduct(normal, normal);
        mat3& tensor = field.tensors[point];
        tensor = flatten * (tensor + glm::transpose(tensor)) * flatten * (trusts[point] / 2 / areas[point]);
    });
    return field;
}

} // namespace burin
