#include "core/direction/color_borders.h"

#include "core/cutting/workpiece.h"
#include "core/mesh/grouping.h"
#include "core/mesh/nearest_surface.h"

#include <unordered_map>

namespace burin {
namespace {

constexpr uint32_t nobody = std::numeric_limits<uint32_t>::max();
constexpr float calmCosine = 0.985F;      // 10°.
constexpr float jumpCosine = 0.87F;       // 30°, between two vertices that each lie in a calm area;
constexpr float blurredJumpCosine = 0.6F; // 53°, where a soft brush has left a vertex in between.
constexpr size_t shortestBorder = 6;      // Edges. Shorter ones are the poles and saddles of a smooth field.

float agreementOf(const DirectionField& directions, uint32_t first, uint32_t second) {
    return std::abs(glm::dot(glm::normalize(vec3(directions[first])), glm::normalize(vec3(directions[second]))));
}

/// For each vertex the one that it sides with: itself in a calm area, the most alike neighbour in one, or nobody.
std::vector<uint32_t> leadersOf(const Mesh& mesh, const DirectionField& directions) {
    std::vector<uint32_t> leaders(mesh.positions.size(), nobody);
    for (const uvec3 corners : mesh.triangles) {
        if (std::min({agreementOf(directions, corners.x, corners.y), agreementOf(directions, corners.y, corners.z),
                      agreementOf(directions, corners.z, corners.x)}) > calmCosine) {
            for (int corner = 0; corner < 3; ++corner) {
                leaders[corners[corner]] = corners[corner];
            }
        }
    }
    std::vector<float> best(leaders.size(), blurredJumpCosine);
    for (uint32_t corner = 0; corner < mesh.triangles.size() * 3; ++corner) {
        const uint32_t vertex = vertexOfCorner(mesh, corner);
        for (const uint32_t other :
             {vertexOfCorner(mesh, nextCorner(corner)), vertexOfCorner(mesh, previousCorner(corner))}) {
            if (leaders[vertex] != vertex && leaders[other] == other &&
                agreementOf(directions, vertex, other) > best[vertex]) {
                best[vertex] = agreementOf(directions, vertex, other);
                leaders[vertex] = other;
            }
        }
    }
    return leaders;
}

/// Where a border crosses an edge.
struct Crossing {
    vec3 from; ///< The end at the lower point.
    vec3 to;
    bool isFirm = false; ///< Both ends side with a calm area.
    float along = 0.5F;
    std::array<uint32_t, 2> neighbours{nobody, nobody};

    vec3 place() const { return glm::mix(from, to, along); }
};

class BorderFinder {
public:
    explicit BorderFinder(const MeshAsset& asset)
        : m_mesh(*asset.mesh), m_directions(asset.directions), m_leaders(leadersOf(m_mesh, m_directions)) {
        for (uint32_t side = 0; side < m_mesh.triangles.size() * 3; ++side) {
            if (jumps(vertexOfCorner(m_mesh, side), vertexOfCorner(m_mesh, nextCorner(side)))) {
                m_sides.push_back(side);
            }
        }
    }

    bool mayHaveBorders() const { return m_sides.size() >= shortestBorder; }
    uint32_t leaderOf(uint32_t vertex) const { return m_leaders[vertex] == nobody ? vertex : m_leaders[vertex]; }

    /// Returns the triangles that a border runs through.
    std::vector<uint32_t> trace(const Welding& welding) {
        std::vector<uint32_t> crossingOfSide;
        for (const uint32_t side : m_sides) {
            uint32_t from = vertexOfCorner(m_mesh, side);
            uint32_t to = vertexOfCorner(m_mesh, nextCorner(side));
            if (welding.pointOfVertex[from] > welding.pointOfVertex[to]) {
                std::swap(from, to);
            }
            const auto [entry, isNew] = m_numbers.try_emplace(keyOf(welding, from, to), uint32_t(m_crossings.size()));
            if (isNew) {
                m_crossings.push_back({m_mesh.positions[from], m_mesh.positions[to],
                                       m_leaders[from] != nobody && m_leaders[to] != nobody});
            }
            crossingOfSide.push_back(entry->second);
        }
        GroupJoiner joiner(m_crossings.size());
        for (size_t first = 0, end = 0; first < m_sides.size(); first = end) {
            for (; end < m_sides.size() && m_sides[end] / 3 == m_sides[first] / 3; ++end) {
                joiner.join(crossingOfSide[first], crossingOfSide[end]);
            }
            if (end - first == 2) {
                link(crossingOfSide[first], crossingOfSide[first + 1]);
                link(crossingOfSide[first + 1], crossingOfSide[first]);
            }
        }
        dropStrays(joiner.groups());
        std::vector<uint32_t> triangles;
        for (size_t index = 0; index < m_sides.size(); ++index) {
            if (m_crossings[crossingOfSide[index]].along > 0) {
                triangles.push_back(m_sides[index] / 3);
            }
        }
        return triangles;
    }

    /// Slides each crossing along its edge, onto the parabola that best fits those around it.
    void smooth() {
        constexpr int rounds = 16;
        for (int round = 0; round < rounds; ++round) {
            std::vector<Crossing> moved = m_crossings;
            for (uint32_t index = 0; index < moved.size(); ++index) {
                moved[index].along = moved[index].along > 0 ? fittedShare(index) : 0;
            }
            m_crossings = std::move(moved);
        }
    }

    /// The share of the way from one vertex to the other at which a border crosses, or 0.
    float crossingBetween(const Welding& welding, uint32_t from, uint32_t to) const {
        const auto found = m_numbers.find(keyOf(welding, from, to));
        const float along = found != m_numbers.end() ? m_crossings[found->second].along : 0;
        return along == 0 || welding.pointOfVertex[from] < welding.pointOfVertex[to] ? along : 1 - along;
    }

private:
    static uint64_t keyOf(const Welding& welding, uint32_t from, uint32_t to) {
        const auto [low, high] = std::minmax(welding.pointOfVertex[from], welding.pointOfVertex[to]);
        return uint64_t(low) << 32 | high;
    }

    bool jumps(uint32_t from, uint32_t to) const {
        const auto isCalm = [&](uint32_t vertex) {
            return agreementOf(m_directions, vertex, leaderOf(vertex)) > calmCosine;
        };
        const float agreement = agreementOf(m_directions, leaderOf(from), leaderOf(to));
        return agreement < blurredJumpCosine || (agreement < jumpCosine && isCalm(from) && isCalm(to));
    }

    void link(uint32_t crossing, uint32_t other) {
        std::array<uint32_t, 2>& neighbours = m_crossings[crossing].neighbours;
        neighbours[neighbours[0] == nobody ? 0 : 1] = other;
    }

    /// On a coarse mesh a smooth field, too, jumps on many edges, but between no calm areas.
    void dropStrays(const Grouping& borders) {
        std::vector<size_t> lengths(borders.count);
        std::vector<size_t> firm(borders.count);
        for (size_t index = 0; index < m_crossings.size(); ++index) {
            ++lengths[borders.groupOf[index]];
            firm[borders.groupOf[index]] += m_crossings[index].isFirm ? 1 : 0;
        }
        for (size_t index = 0; index < m_crossings.size(); ++index) {
            const uint32_t border = borders.groupOf[index];
            m_crossings[index].along =
                firm[border] >= shortestBorder && firm[border] * 3 >= lengths[border] * 2 ? 0.5F : 0;
        }
    }

    std::vector<vec3> placesBeyond(uint32_t start, size_t way) const {
        constexpr size_t window = 8;
        std::vector<vec3> places;
        for (uint32_t last = start, next = m_crossings[start].neighbours[way];
             next != nobody && next != start && places.size() < window;) {
            const Crossing& crossing = m_crossings[next];
            places.push_back(crossing.place());
            last = std::exchange(next, crossing.neighbours[crossing.neighbours[0] == last ? 1 : 0]);
        }
        return places;
    }

    float fittedShare(uint32_t index) const {
        const Crossing& crossing = m_crossings[index];
        const std::vector<vec3> ahead = placesBeyond(index, 0);
        const std::vector<vec3> behind = placesBeyond(index, 1);
        const auto count = float(std::min(ahead.size(), behind.size()));
        // The weights of Savitzky and Golay (1964), which keep a bend and lose the stairs.
        const float middle = 3 * count * count + 3 * count - 1;
        vec3 offset(0);
        vec3 tangent(0);
        float mass = middle;
        for (size_t step = 0; float(step) < count; ++step) {
            const auto away = float(step + 1);
            const float weight = count < 2 ? middle : middle - 5 * away * away;
            offset += (ahead[step] + behind[step] - 2.0F * crossing.place()) * weight;
            mass += 2 * weight;
            tangent += (ahead[step] - behind[step]) / away;
        }
        tangent = normalizeOr(tangent, vec3(0));
        const vec3 edge = crossing.to - crossing.from;
        const vec3 across = edge - tangent * glm::dot(edge, tangent);
        const float slide = glm::dot(offset / mass, across) / (glm::dot(across, across) + 0.02F * glm::dot(edge, edge));
        return std::isfinite(slide) ? std::clamp(crossing.along + slide, 0.02F, 0.98F) : crossing.along;
    }

    const Mesh& m_mesh;
    const DirectionField& m_directions;
    std::vector<uint32_t> m_leaders;
    std::vector<uint32_t> m_sides;
    std::vector<Crossing> m_crossings; ///< Those that are no part of a border lie 0 along.
    std::unordered_map<uint64_t, uint32_t> m_numbers;
};

/// Gives a vertex of the workpiece the direction and colour of one of the mesh.
void follow(Workpiece& piece, uint32_t vertex, uint32_t leader) {
    const MeshAsset& asset = piece.source();
    Workpiece::Vertex& own = piece.vertices[vertex];
    own.baked = own.now.direction = {vec3(asset.directions[leader]), own.baked.w};
    piece.setColor(vertex, {vec3(asset.mesh->colors[leader]), piece.attributes().colors[vertex].a});
}

/// Gives each side of the cut its own vertices, with the direction and colour of that side.
void takeSides(Workpiece& piece, const BorderFinder& finder, uint32_t firstNew) {
    const MeshAsset& asset = piece.source();
    const auto leaderOf = [&](uint32_t vertex) { return finder.leaderOf(piece.sourceOf(vertex)); };
    std::map<std::pair<uint32_t, uint32_t>, uint32_t> copies;
    for (Workpiece::Face& face : piece.faces) {
        const uvec3 corners = face.vertices;
        const uint32_t lowest = std::min({corners.x, corners.y, corners.z});
        const uint32_t owner = lowest < firstNew ? lowest : piece.parentsOf(lowest).vertices.x;
        for (int corner = 0; corner < 3; ++corner) {
            if (corners[corner] < firstNew) {
                continue;
            }
            const uvec3 ends = piece.parentsOf(corners[corner]).vertices;
            const auto claim = [&](uint32_t end) {
                return glm::any(glm::equal(corners, uvec3(end)))
                           ? 2
                           : agreementOf(asset.directions, leaderOf(end), leaderOf(owner));
            };
            const uint32_t side = claim(ends.x) >= claim(ends.y) ? ends.x : ends.y;
            const auto [copy, isNew] = copies.try_emplace({corners[corner], side}, corners[corner]);
            if (isNew) {
                copy->second = copies.contains({corners[corner], ends.x + ends.y - side})
                                   ? piece.copyOf(corners[corner])
                                   : corners[corner];
                // What a soft brush has left between the two sides goes to the nearer.
                const bool isBlurred =
                    agreementOf(asset.directions, piece.sourceOf(side), leaderOf(side)) <= calmCosine;
                follow(piece, copy->second, isBlurred ? leaderOf(side) : piece.sourceOf(side));
                follow(piece, side, isBlurred ? leaderOf(side) : piece.sourceOf(side));
            }
            face.vertices[corner] = copy->second;
        }
    }
}

/// The corner of a triangle whose side of the border a point lies on.
uint32_t cornerBeside(const Mesh& mesh, const BorderFinder& finder, const Welding& welding, const SurfacePoint& point) {
    const uvec3 corners = mesh.triangles[point.triangle];
    vec3 claims = point.barycentric;
    for (int lone = 0; lone < 3; ++lone) {
        const int next = (lone + 1) % 3;
        const int last = (lone + 2) % 3;
        const float toNext = finder.crossingBetween(welding, corners[lone], corners[next]);
        const float toLast = finder.crossingBetween(welding, corners[lone], corners[last]);
        if (toNext > 0 && toLast > 0 && finder.crossingBetween(welding, corners[next], corners[last]) == 0) {
            claims[lone] = claims[next] / toNext + claims[last] / toLast < 1 ? 2 : -1;
        }
    }
    return corners[claims.x > std::max(claims.y, claims.z) ? 0 : (claims.y > claims.z ? 1 : 2)];
}

/// A cut is straight within a triangle. So large ones are first divided, and their new vertices take a side.
bool divideCoarseBorders(MeshAsset& asset, const BorderFinder& finder, const Adjacency& adjacency,
                         const std::vector<uint32_t>& triangles) {
    const Mesh& mesh = *asset.mesh;
    double sum = 0;
    for (const uint32_t triangle : triangles) {
        sum += std::sqrt(glm::length(areaVector(mesh, triangle)));
    }
    const auto side = float(sum / double(triangles.size()));
    const auto longest = std::max(side / 4, float(boundsOf(mesh.positions).diagonal() / 140));
    if (side < 2 * longest) {
        return false;
    }
    Workpiece piece(asset, adjacency, triangles);
    const auto firstNew = uint32_t(piece.vertices.size());
    piece.refine([&](const Workpiece::Face& /*face*/, uint32_t from, uint32_t to) {
        return glm::distance(piece.positionOf(from), piece.positionOf(to)) > longest;
    });
    piece.forVertices(&Workpiece::Face::open, [&](const Workpiece::Face& face, uint32_t vertex) {
        const SurfacePoint point = nearestOnTriangle(mesh, face.origin, piece.positionOf(vertex));
        const uint32_t corner =
            vertex < firstNew ? piece.sourceOf(vertex) : cornerBeside(mesh, finder, adjacency.welding, point);
        follow(piece, vertex, finder.leaderOf(corner));
    });
    asset = piece.result();
    return true;
}

void cutBorders(MeshAsset& asset, bool mayDivide) {
    BorderFinder finder(asset);
    if (!finder.mayHaveBorders()) {
        return;
    }
    const Adjacency adjacency(*asset.mesh);
    const std::vector<uint32_t> triangles = finder.trace(adjacency.welding);
    if (triangles.empty()) {
        return;
    }
    finder.smooth();
    if (mayDivide && divideCoarseBorders(asset, finder, adjacency, triangles)) {
        cutBorders(asset, false);
        return;
    }
    Workpiece piece(asset, adjacency, triangles);
    const auto firstNew = uint32_t(piece.vertices.size());
    piece.splitSides([&](const Workpiece::Face& /*face*/, uint32_t from, uint32_t to) {
        return finder.crossingBetween(adjacency.welding, piece.sourceOf(from), piece.sourceOf(to));
    });
    takeSides(piece, finder, firstNew);
    asset = piece.result();
}

} // namespace

void cutAlongColorBorders(MeshAsset& asset) {
    cutBorders(asset, true);
}

} // namespace burin
