#include "core/samples/arm_mesh.h"

#include "core/base/parallel.h"

#include <array>
#include <numeric>
#include <span>
#include <unordered_map>

namespace burin::arm {
namespace {

using glm::ivec3;
using Quad = glm::uvec4;
using Neighbours = std::vector<std::vector<uint32_t>>;

/// Distances on a grid whose cells shrink from the shoulder to the fingertips.
class DistanceGrid {
public:
    static constexpr ivec3 size{186, 92, 48};

    explicit DistanceGrid(const Anatomy& anatomy) : m_distances(size_t(size.x) * size.y * size.z) {
        parallelFor(size_t(size.x) * size.z, 256, [&](size_t begin, size_t end) {
            for (size_t column = begin; column < end; ++column) {
                fillColumn(anatomy, {column % size.x, 0, column / size.x});
            }
        });
    }

    static size_t indexOf(ivec3 node) { return (size_t(node.z) * size.x + node.x) * size.y + node.y; }
    static float cellSizeAt(float x) { return firstCell * std::exp(-shrinkage * x); }
    static vec3 positionOf(vec3 node) {
        const float cell = cellSizeAt(node.x);
        return {-72 + (firstCell - cell) / shrinkage, (node.y - 28) * cell, (node.z - 16) * cell};
    }
    float at(ivec3 node) const { return m_distances[indexOf(node)]; }

private:
    static constexpr float firstCell = 6.6F;
    static constexpr float shrinkage = 0.005F;

    /// Far from the skin only the sign matters, so a distance is reused for as long as it vouches for that.
    void fillColumn(const Anatomy& anatomy, ivec3 node) {
        while (node.y < size.y) {
            const float distance = anatomy.distanceTo(positionOf(node));
            const int steps = std::max(int(0.6F * std::abs(distance) / cellSizeAt(float(node.x))) - 1, 1);
            std::fill_n(&m_distances[indexOf(node)], std::min(steps, size.y - node.y), distance);
            node.y += steps;
        }
    }

    std::vector<float> m_distances;
};

/// A surface net: a vertex in each cell that the skin passes through, and a quad around each grid edge that it cuts.
std::vector<Quad> surfaceNet(const DistanceGrid& grid, std::vector<vec3>& positions) {
    std::unordered_map<size_t, uint32_t> vertexOfCell;
    const auto vertexIn = [&](ivec3 cell) {
        const auto [entry, isNew] = vertexOfCell.try_emplace(DistanceGrid::indexOf(cell), uint32_t(positions.size()));
        if (isNew) {
            positions.push_back(DistanceGrid::positionOf(vec3(cell) + 0.5F));
        }
        return entry->second;
    };
    constexpr std::array<ivec3, 3> steps{ivec3(1, 0, 0), ivec3(0, 1, 0), ivec3(0, 0, 1)};
    std::vector<Quad> quads;
    const auto visit = [&](ivec3 node) {
        for (int axis = 0; axis < 3; ++axis) {
            const bool inside = grid.at(node) < 0;
            if (inside != (grid.at(node + steps[axis]) < 0)) {
                const ivec3 u = steps[(axis + (inside ? 1 : 2)) % 3];
                const ivec3 v = steps[(axis + (inside ? 2 : 1)) % 3];
                quads.push_back({vertexIn(node - u - v), vertexIn(node - v), vertexIn(node), vertexIn(node - u)});
            }
        }
    };
    for (int x = 1; x + 1 < DistanceGrid::size.x; ++x) {
        for (int z = 1; z + 1 < DistanceGrid::size.z; ++z) {
            for (int y = 1; y + 1 < DistanceGrid::size.y; ++y) {
                visit({x, y, z});
            }
        }
    }
    return quads;
}

template <class T>
std::vector<T> averagedWithNeighbours(const std::vector<T>& values, const Neighbours& neighbours) {
    std::vector<T> averages = values;
    for (size_t vertex = 0; vertex < values.size(); ++vertex) {
        for (const uint32_t other : neighbours[vertex]) {
            averages[vertex] += values[other];
        }
        averages[vertex] /= float(neighbours[vertex].size() + 1);
    }
    return averages;
}

/// Evens out the vertices, and settles them on the skin.
void relax(const Anatomy& anatomy, const Neighbours& neighbours, Mesh& mesh) {
    constexpr float step = 0.05F;
    mesh.normals.resize(mesh.positions.size());
    for (int round = 0; round < 4; ++round) {
        if (round < 3) {
            mesh.positions = averagedWithNeighbours(mesh.positions, neighbours);
        }
        parallelFor(mesh.positions.size(), 1024, [&](size_t begin, size_t end) {
            for (size_t vertex = begin; vertex < end; ++vertex) {
                vec3& position = mesh.positions[vertex];
                const float distance = anatomy.distanceTo(position);
                vec3 gradient;
                for (int axis = 0; axis < 3; ++axis) {
                    gradient[axis] = anatomy.distanceTo(position + mat3(step)[axis]) - distance;
                }
                mesh.normals[vertex] = normalizeOr(gradient, {0, 1, 0});
                position -= mesh.normals[vertex] * distance;
            }
        });
    }
}

/// Each vertex starts with the joint of the nearest lump. Blurring along the skin keeps a finger off its neighbour.
SkinWeights weightsOf(const Anatomy& anatomy, const Neighbours& neighbours, const std::vector<vec3>& positions) {
    constexpr size_t jointsAtOnce = 4;
    std::vector<std::vector<vec4>> shares((anatomy.joints.size() + jointsAtOnce - 1) / jointsAtOnce,
                                          std::vector<vec4>(positions.size(), vec4(0)));
    for (size_t vertex = 0; vertex < positions.size(); ++vertex) {
        const size_t joint = anatomy.jointNearest(positions[vertex]);
        shares[joint / jointsAtOnce][vertex][int(joint % jointsAtOnce)] = 1;
    }
    for (std::vector<vec4>& group : shares) {
        for (int round = 0; round < 14; ++round) {
            group = averagedWithNeighbours(group, neighbours);
        }
    }
    SkinWeights skin{.perVertex = 4};
    std::vector<uint16_t> order(anatomy.joints.size());
    for (size_t vertex = 0; vertex < positions.size(); ++vertex) {
        const auto shareOf = [&](uint16_t joint) {
            return shares[joint / jointsAtOnce][vertex][int(joint % jointsAtOnce)];
        };
        std::iota(order.begin(), order.end(), 0);
        std::ranges::partial_sort(order, order.begin() + skin.perVertex, std::greater(), shareOf);
        const float sum = shareOf(order[0]) + shareOf(order[1]) + shareOf(order[2]) + shareOf(order[3]);
        for (const uint16_t joint : std::span(order).first(skin.perVertex)) {
            skin.joints.push_back(shareOf(joint) > 0 ? joint : 0);
            skin.weights.push_back(shareOf(joint) / sum);
        }
    }
    return skin;
}

} // namespace

Mesh buildSkin(const Anatomy& anatomy, const Progress& progress) {
    Mesh mesh;
    const std::vector<Quad> quads = surfaceNet(DistanceGrid(anatomy), mesh.positions);
    progress.report(0.4F);
    Neighbours neighbours(mesh.positions.size());
    for (const Quad quad : quads) {
        for (int corner = 0; corner < 4; ++corner) {
            neighbours[quad[corner]].push_back(quad[(corner + 1) % 4]);
        }
    }
    relax(anatomy, neighbours, mesh);
    progress.report(0.8F);
    mesh.skin = weightsOf(anatomy, neighbours, mesh.positions);

    for (Quad quad : quads) {
        const auto span = [&](uint32_t from, uint32_t to) {
            return glm::distance(mesh.positions[from], mesh.positions[to]);
        };
        if (span(quad.x, quad.z) > span(quad.y, quad.w)) {
            quad = {quad.y, quad.z, quad.w, quad.x};
        }
        mesh.triangles.insert(mesh.triangles.end(), {{quad.x, quad.y, quad.z}, {quad.x, quad.z, quad.w}});
    }
    mesh.parts = {{0, uint32_t(mesh.triangles.size())}};
    for (vec3& position : mesh.positions) {
        position *= metresPerMillimetre;
    }
    return mesh;
}

} // namespace burin::arm
