#include "core/outlines/curvature.h"

#include "core/base/parallel.h"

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
    float longest = 0;
    float curved = 0;
    for (uint32_t side = triangle * 3; side < triangle * 3 + 3; ++side) {
        const vec3 normal = surface.mesh().normals[vertexOfCorner(surface.mesh(), side)];
        longest = std::max(longest, glm::length(surface.sideVector(side)));
        curved = std::max(curved, glm::length(glm::cross(normal, surface.normalOf(triangle))));
    }
    return curved < 1e-3F && longest > 0.01F ? 0 : 1 - glm::smoothstep(0.022F, 0.045F, longest);
}

} // namespace

CurvatureField curvatureOf(const WalkableSurface& surface, float scale) {
    const IndexLists& corners = surface.adjacency().cornersOfPoint;
    const size_t count = corners.size();
    CurvatureField field{std::vector<mat3>(count, mat3(0)), std::vector<float>(count, 1e-6F)};
    std::vector<vec3> normals(count, vec3(0));
    double sumOfSpacings = 0;
    for (size_t point = 0; point < count; ++point) {
        for (const uint32_t corner : corners[point]) {
            normals[point] += surface.normalOf(corner / 3) * std::sqrt(surface.areaOf(corner / 3));
            field.spacings[point] += glm::length(surface.sideVector(corner)) / float(corners[point].size());
        }
        normals[point] = normalizeOr(normals[point], vec3(0));
        sumOfSpacings += field.spacings[point];
    }

    // A round with a share of 1 spreads a value by a variance of half the spacing squared.
    const double spacings = scale * double(count) / sumOfSpacings;
    const int rounds = int(std::clamp(4 * spacings * spacings, 2.0, 48.0));
    std::vector<float> shares(count);
    for (size_t point = 0; point < count; ++point) {
        const float ratio = scale / field.spacings[point];
        shares[point] = std::min(2 * ratio * ratio / float(rounds), 0.8F);
    }
    relaxOverPoints(surface, normals, shares, rounds);

    std::vector<mat3> ofFaces(surface.sideCount() / 3, mat3(0));
    std::vector<float> trusts(ofFaces.size());
    parallelFor(ofFaces.size(), 8192, [&](size_t begin, size_t end) {
        for (auto triangle = uint32_t(begin); triangle < end; ++triangle) {
            // Times the area, so that slivers do not count.
            for (uint32_t corner = triangle * 3; corner < triangle * 3 + 3; ++corner) {
                const vec3 slope =
                    glm::cross(surface.normalOf(triangle), surface.sideVector(nextCorner(corner))) / 2.0F;
                ofFaces[triangle] += glm::outerProduct(normals[surface.pointAt(corner)], slope);
            }
            trusts[triangle] = trustIn(surface, triangle);
        }
    });
    parallelFor(count, 8192, [&](size_t begin, size_t end) {
        for (size_t point = begin; point < end; ++point) {
            mat3 sum(0);
            float area = 1e-18F;
            float trust = 1;
            for (const uint32_t corner : corners[point]) {
                sum += ofFaces[corner / 3];
                area += surface.areaOf(corner / 3);
                trust = std::min(trust, trusts[corner / 3]);
            }
            const vec3 normal = normalizeOr(normals[point], vec3(0));
            const mat3 flatten = mat3(1) - glm::outerProduct(normal, normal);
            field.tensors[point] = flatten * (sum + glm::transpose(sum)) * flatten * (trust / 2 / area);
        }
    });
    return field;
}

} // namespace burin
