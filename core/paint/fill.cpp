#include "core/paint/fill.h"

#include "core/lines/face_directions.h"
#include "core/mesh/corners.h"
#include "core/paint/refresh_lines.h"

#include <numeric>

namespace burin {
namespace {

bool isSharp(const PaintSurface& surface, uint32_t side, uint32_t otherSide, float leastCosine) {
    const Mesh& mesh = *surface.mesh;
    const bool sameWay =
        surface.pointOf(vertexOfCorner(mesh, side)) == surface.pointOf(vertexOfCorner(mesh, otherSide));
    const float cosine = glm::dot(faceNormal(mesh, side / 3), faceNormal(mesh, otherSide / 3));
    return (sameWay ? -cosine : cosine) < leastCosine;
}

std::vector<bool> verticesOf(const Mesh& mesh, const std::vector<bool>& filled, bool wanted) {
    std::vector<bool> used(mesh.positions.size());
    for (uint32_t corner = 0; corner < filled.size() * 3; ++corner) {
        if (filled[corner / 3] == wanted) {
            used[vertexOfCorner(mesh, corner)] = true;
        }
    }
    return used;
}

DirectionField gatheredDirections(const DirectionField& field, const std::vector<uint32_t>& sources) {
    std::vector<vec4> values(field.empty() ? 0 : sources.size());
    for (size_t vertex = 0; vertex < values.size(); ++vertex) {
        values[vertex] = field[sources[vertex]];
    }
    return DirectionField(values);
}

/// Gives the filled triangles their own copies of the vertices that they share with the others.
void splitAlongBorder(MeshAsset& asset, const std::vector<bool>& filled) {
    const Mesh& mesh = *asset.mesh;
    const std::vector<bool> outside = verticesOf(mesh, filled, false);
    std::vector<uint32_t> sources(mesh.positions.size());
    std::iota(sources.begin(), sources.end(), 0);
    std::vector<uint32_t> copies = sources;
    std::vector<uvec3> triangles = mesh.triangles;
    for (uint32_t corner = 0; corner < filled.size() * 3; ++corner) {
        const uint32_t vertex = vertexOfCorner(mesh, corner);
        if (filled[corner / 3] && outside[vertex]) {
            if (copies[vertex] == vertex) {
                copies[vertex] = uint32_t(sources.size());
                sources.push_back(vertex);
            }
            atCorner(triangles, corner) = copies[vertex];
        }
    }
    if (sources.size() > mesh.positions.size()) {
        asset.directions = gatheredDirections(asset.directions, sources);
        asset.bakedDirections = gatheredDirections(asset.bakedDirections, sources);
        asset.mesh = std::make_shared<const Mesh>(withVertices(mesh, sources, std::move(triangles)));
    }
}

vec4 filledValue(const MeshAsset& asset, size_t vertex, FillContent content, vec3 axis) {
    const vec4 value = asset.directions[vertex];
    if (content == FillContent::Mask || content == FillContent::NoMask) {
        return {vec3(value), content == FillContent::Mask ? 0 : 1};
    }
    if (content == FillContent::Baked) {
        return asset.bakedDirections.empty() ? value : vec4(vec3(asset.bakedDirections[vertex]), value.w);
    }
    return {axis, value.w};
}

} // namespace

std::vector<bool> filledTriangles(const PaintSurface& surface, uint32_t seed, const Fill& fill) {
    std::vector<bool> filled(surface.mesh->triangles.size(), fill.extent == FillExtent::Object);
    const auto leastCosine = float(std::cos(glm::radians(fill.sharpAngle)));
    std::vector<uint32_t> pending;
    const auto take = [&](uint32_t triangle) {
        if (!filled[triangle]) {
            filled[triangle] = true;
            pending.push_back(triangle);
        }
    };
    for (take(seed); !pending.empty();) {
        const uint32_t triangle = pending.back();
        pending.pop_back();
        for (uint32_t side = triangle * 3; side < triangle * 3 + 3; ++side) {
            for (uint32_t other = surface.adjacency.nextSide[side]; other != side;
                 other = surface.adjacency.nextSide[other]) {
                if (fill.extent == FillExtent::Part || !isSharp(surface, side, other, leastCosine)) {
                    take(other / 3);
                    break;
                }
            }
        }
    }
    return filled;
}

void fillFrom(MeshAsset& asset, PaintSurfaces& surfaces, const Dab& dab, const Fill& fill, const Progress& progress) {
    const PaintSurfaceRef surface = surfaces.of(asset.mesh);
    const std::vector<bool> filled = filledTriangles(*surface, dab.point.triangle, fill);
    MeshAsset result = asset;
    if (fill.hardSeam) {
        splitAlongBorder(result, filled);
    }
    std::vector<bool> inside = verticesOf(*result.mesh, filled, true);
    for (uint32_t vertex = 0; vertex < inside.size() && !fill.hardSeam; ++vertex) {
        inside[vertex] =
            std::ranges::any_of(surface->fanOf(vertex), [&](uint32_t corner) { return filled[corner / 3]; });
    }
    const vec3 axis = fill.content == FillContent::Along
                          ? normalizeOr(glm::cross(surface->normalAt(dab.point), dab.along), dab.axis)
                          : dab.axis;
    const DirectionField before = result.directions;
    for (size_t vertex = 0; vertex < inside.size(); ++vertex) {
        if (inside[vertex]) {
            result.directions.set(vertex, filledValue(result, vertex, fill.content, axis));
        }
    }
    if (result.directions != before) {
        refreshLines(result, before, surfaces, fill.hardSeam ? 0 : blendingReach, progress);
        asset = std::move(result);
    }
}

} // namespace burin
