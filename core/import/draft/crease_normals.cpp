#include "core/import/draft/crease_normals.h"

#include "core/base/parallel_loops.h"
#include "core/import/draft/model_draft.h"
#include "core/mesh/corners.h"
#include "core/mesh/grouping.h"
#include "core/mesh/weld.h"

namespace burin {
namespace {

// A machined part must keep its 45° chamfers, whereas a coarse figure bends more than that where it is meant to be
// round.
const float machinedCreaseCosine = std::cos(glm::radians(33.0F));
const float organicCreaseCosine = std::cos(glm::radians(75.0F));
const float coplanarCosine = std::cos(glm::radians(0.1F));

/// Triangles and their neighbours. An edge has the number of the corner at which it starts.
class Facets {
public:
    explicit Facets(const Mesh& mesh)
        : m_mesh(mesh), m_welding(weldAlongTriangles(mesh)), m_corners(cornersOfPoints(mesh, m_welding)) {
        for (const uvec3 triangle : mesh.triangles) {
            const dvec3 origin(mesh.positions[triangle.x]);
            const dvec3 area =
                glm::cross(dvec3(mesh.positions[triangle.y]) - origin, dvec3(mesh.positions[triangle.z]) - origin);
            m_areas.push_back(glm::length(area));
            m_normals.emplace_back(m_areas.back() > 0 ? area / m_areas.back() : dvec3(0));
        }
        findTwins();
        orient();
    }

    bool isFlipped(size_t triangle) const { return m_flipped[triangle]; }

    /// Corners that meet across smooth edges get the very same normal.
    std::vector<vec3> cornerNormals() const {
        const bool machined = isMachined();
        const double largest = std::max(std::ranges::max(m_areas), 1e-300);
        GroupJoiner fans(m_twins.size());
        std::vector<vec3> normals(m_twins.size(), vec3(0));
        // A fan stays at one point, so no two threads meet.
        parallelEach(m_corners.size(), [&](size_t point) {
            const std::span<const uint32_t> corners = m_corners[point];
            for (const uint32_t corner : corners) {
                joinNeighbours(fans, corner, machined ? machinedCreaseCosine : organicCreaseCosine);
            }
            for (const uint32_t corner : corners) {
                // Weighing by area keeps a wide plane flat up to the fillet that borders it.
                const auto share = float(machined ? m_areas[corner / 3] / largest : 1);
                normals[fans.first(corner)] += m_normals[corner / 3] * (angleAt(corner) * share);
            }
            for (size_t index = corners.size(); index-- > 0;) {
                const vec3 own = m_normals[corners[index] / 3];
                const vec3 shared = normalizeOr(normals[fans.first(corners[index])], own);
                normals[corners[index]] = glm::dot(shared, own) > 0.1F ? shared : own;
            }
        });
        return normals;
    }

private:
    using Spoke = std::pair<uint32_t, uint32_t>; ///< The point at an edge's far end, and the edge.

    uint32_t vertexOf(uint32_t corner) const { return vertexOfCorner(m_mesh, corner); }
    uint32_t pointOf(uint32_t corner) const { return m_welding.pointOfVertex[vertexOf(corner)]; }
    float agreement(uint32_t edge, uint32_t other) const { return glm::dot(m_normals[edge / 3], m_normals[other / 3]); }

    /// Joins a corner to those at its point across its two edges, where they are smooth.
    void joinNeighbours(GroupJoiner& fans, uint32_t corner, float creaseCosine) const {
        for (const uint32_t edge : {corner, previousCorner(corner)}) {
            if (const uint32_t twin = m_twins[edge]; twin != noVertex && agreement(edge, twin) > creaseCosine) {
                fans.join(corner, pointOf(twin) == pointOf(corner) ? twin : nextCorner(twin));
            }
        }
    }

    float angleAt(uint32_t corner) const {
        const auto towards = [&](uint32_t other) {
            return normalizeOr(m_mesh.positions[vertexOf(other)] - m_mesh.positions[vertexOf(corner)], vec3(0));
        };
        return std::acos(
            std::clamp(glm::dot(towards(nextCorner(corner)), towards(previousCorner(corner))), -1.0F, 1.0F));
    }

    void findTwins() {
        m_twins.assign(m_mesh.triangles.size() * 3, noVertex);
        parallelFor(m_corners.size(), lightGrain, [&](size_t begin, size_t end) {
            std::vector<Spoke> spokes;
            for (size_t point = begin; point < end; ++point) {
                spokes.clear();
                for (const uint32_t corner : m_corners[point]) {
                    if (m_areas[corner / 3] > 0) {
                        spokes.emplace_back(pointOf(nextCorner(corner)), corner);
                        spokes.emplace_back(pointOf(previousCorner(corner)), previousCorner(corner));
                    }
                }
                std::erase_if(spokes, [&](const Spoke& spoke) { return spoke.first <= point; });
                std::ranges::sort(spokes);
                for (auto first = spokes.begin(); first != spokes.end();) {
                    const auto last = std::upper_bound(first, spokes.end(), Spoke(first->first, noVertex));
                    pairUp({first, last});
                    first = last;
                }
            }
        });
    }

    /// Where more than two triangles share an edge, those that continue one another pair up.
    void pairUp(std::span<const Spoke> spokes) {
        constexpr size_t mostCompared = 8;
        for (size_t first = 0; first < spokes.size() && spokes.size() <= mostCompared; ++first) {
            for (size_t second = first + 1; second < spokes.size(); ++second) {
                const uint32_t edge = spokes[first].second;
                const uint32_t other = spokes[second].second;
                const bool continues = pointOf(edge) != pointOf(other) && agreement(edge, other) > 0.5F;
                if (m_twins[edge] == noVertex && m_twins[other] == noVertex && (spokes.size() == 2 || continues)) {
                    m_twins[edge] = other;
                    m_twins[other] = edge;
                }
            }
        }
    }

    void orient() {
        m_flipped.assign(m_areas.size(), false);
        std::vector<bool> reached(m_areas.size());
        std::vector<uint32_t> shell;
        for (uint32_t seed = 0; seed < reached.size(); ++seed) {
            if (reached[seed]) {
                continue;
            }
            reached[seed] = true;
            shell = {seed};
            double flippedExcess = 0;
            for (size_t next = 0; next < shell.size(); ++next) {
                const uint32_t triangle = shell[next];
                flippedExcess += m_flipped[triangle] ? m_areas[triangle] : -m_areas[triangle];
                for (uint32_t edge = triangle * 3; edge < triangle * 3 + 3; ++edge) {
                    if (const uint32_t twin = m_twins[edge]; twin != noVertex && !reached[twin / 3]) {
                        reached[twin / 3] = true;
                        m_flipped[twin / 3] = m_flipped[triangle] != (pointOf(edge) == pointOf(twin));
                        shell.push_back(twin / 3);
                    }
                }
            }
            for (const uint32_t triangle : shell) {
                m_flipped[triangle] = m_flipped[triangle] != (flippedExcess > 0);
                m_normals[triangle] *= m_flipped[triangle] ? -1.0F : 1.0F;
            }
        }
    }

    /// Planes and cylinders are cut into triangles that lie exactly in the plane of a neighbour; grown forms are not.
    bool isMachined() const {
        double planarExcess = 0;
        for (uint32_t triangle = 0; triangle < m_areas.size(); ++triangle) {
            bool planar = false;
            for (uint32_t edge = triangle * 3; edge < triangle * 3 + 3; ++edge) {
                planar = planar || (m_twins[edge] != noVertex && agreement(edge, m_twins[edge]) > coplanarCosine);
            }
            planarExcess += planar ? m_areas[triangle] : -m_areas[triangle];
        }
        return planarExcess > 0;
    }

    const Mesh& m_mesh;
    Welding m_welding;
    IndexLists m_corners; ///< Of each point.
    std::vector<vec3> m_normals;
    std::vector<double> m_areas;
    std::vector<uint32_t> m_twins;
    std::vector<bool> m_flipped;
};

} // namespace

void makeMissingNormals(Mesh& mesh) {
    const auto isMissing = [](vec3 normal) { return normal == vec3(0); };
    if (std::ranges::none_of(mesh.normals, isMissing)) {
        return;
    }
    const Facets facets(mesh);
    const std::vector<vec3> wanted = facets.cornerNormals();

    // A vertex keeps its place for its first normal; its copies for other normals hang on it in a chain.
    std::vector<vec3> normals = mesh.normals;
    std::vector<uint32_t> sources(normals.size());
    std::iota(sources.begin(), sources.end(), 0);
    std::vector<uint32_t> nextCopy(normals.size(), noVertex);
    const auto copyWith = [&](uint32_t vertex, vec3 normal) {
        constexpr int longestSearch = 32;
        uint32_t copy = vertex;
        for (int step = 0; step < longestSearch && copy != noVertex; ++step, copy = nextCopy[copy]) {
            if (isMissing(normals[copy]) || normals[copy] == normal) {
                normals[copy] = normal;
                return copy;
            }
        }
        normals.push_back(normal);
        sources.push_back(vertex);
        nextCopy.push_back(nextCopy[vertex]);
        return nextCopy[vertex] = uint32_t(normals.size() - 1);
    };

    std::vector<uvec3> triangles = mesh.triangles;
    for (size_t index = 0; index < triangles.size(); ++index) {
        uvec3& triangle = triangles[index];
        bool allMissing = true;
        for (int corner = 0; corner < 3; ++corner) {
            const bool missing = isMissing(mesh.normals[triangle[corner]]);
            if (missing && !isMissing(wanted[index * 3 + corner])) {
                triangle[corner] = copyWith(triangle[corner], wanted[index * 3 + corner]);
            }
            allMissing = allMissing && missing;
        }
        if (allMissing && facets.isFlipped(index)) {
            std::swap(triangle.y, triangle.z);
        }
    }
    std::ranges::replace_if(normals, isMissing, vec3(0, 1, 0));
    mesh = withVertices(mesh, sources, std::move(triangles));
    mesh.normals = std::move(normals);
}

} // namespace burin
