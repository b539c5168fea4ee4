#include "core/direction/machined_faces.h"

#include "core/direction/edge_course.h"
#include "core/direction/moments.h"

namespace burin {
namespace {

/// Vertices grouped by the face that they lie on. Hard edges part faces; UV seams and gentle facets do not.
Grouping facesOfVertices(const Mesh& mesh, const SurfaceGraph& graph) {
    constexpr float gentleCosine = 0.9F;
    constexpr float foldedCosine = 0.1F; // So sharp an edge is hard even if it is shaded smooth.
    constexpr size_t twinsCompared = 16;
    GroupJoiner faces(mesh.positions.size());
    std::vector<vec3> facings(mesh.positions.size(), vec3(0));
    for (size_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
        const uvec3 corners = mesh.triangles[triangle];
        const vec3 vector = graph.areaVector(triangle);
        for (int corner = 0; corner < 3; ++corner) {
            faces.join(corners.x, corners[corner]);
            facings[corners[corner]] += vector;
        }
    }
    const auto isSoft = [&](uint32_t a, uint32_t b) {
        return glm::dot(mesh.normals[a], mesh.normals[b]) > gentleCosine &&
               glm::dot(facings[a], facings[b]) >= foldedCosine * glm::length(facings[a]) * glm::length(facings[b]);
    };
    const IndexLists verticesOfPoint(graph.welding.pointOfVertex, graph.welding.pointCount);
    for (size_t point = 0; point < verticesOfPoint.size(); ++point) {
        const std::span<const uint32_t> twins = verticesOfPoint[point];
        for (size_t later = 1; later < twins.size(); ++later) {
            for (size_t earlier = later - std::min(later, twinsCompared); earlier < later; ++earlier) {
                if (isSoft(twins[earlier], twins[later])) {
                    faces.join(twins[earlier], twins[later]);
                }
            }
        }
    }
    return faces.groups();
}

float shareOfPiece(const SurfaceGraph& graph, std::span<const uint32_t> triangles) {
    const double size = graph.pieceSizes[graph.pieceOfTriangle(triangles.front())];
    double area = 0;
    for (const uint32_t triangle : triangles) {
        area += glm::length(graph.areaVector(triangle)) / 2;
    }
    return float(area / (size * size));
}

struct FaceForm {
    Moments extent;
    Moments normals;
    Moments flow;        ///< The directions that it has so far.
    double boxyArea = 0; ///< How much of it faces along its piece's frame.
};

struct FaceOutline {
    std::vector<vec3> edges;
    float hardShare = 0; ///< The share of its length that is a steep crease or an open border.
};

class FaceRuler {
public:
    FaceRuler(const Mesh& mesh, const SurfaceGraph& graph, const Grouping& faces)
        : m_mesh(mesh), m_graph(graph), m_faces(faces) {}

    std::optional<vec3> directionOf(std::span<const uint32_t> triangles, const PieceAxes& piece,
                                    const std::vector<vec3>& directions) {
        const FaceForm form = measure(triangles, piece, directions);
        if (form.extent.empty()) {
            return {};
        }
        const PrincipalAxes spread = principalAxes(form.normals.meanSquare());
        if (spread.values[1] < 2e-3) {
            return flatDirection(outlineOf(triangles), form, piece, spread.axes[0]);
        }
        const PrincipalAxes cone = principalAxes(form.normals.covariance());
        const bool isExtruded = spread.values[2] < 0.004 * spread.values[1];
        const bool isCone = cone.values[2] < 0.004 * cone.values[1] && cone.values[1] > 0.1 && triangles.size() >= 6;
        if ((isExtruded || isCone) && (piece.boxy || outlineOf(triangles).hardShare > 0.6F)) {
            return isExtruded ? spread.axes[2] : cone.axes[2];
        }
        if (spread.values[1] < 0.06 && !piece.regular) {
            return flatDirection(outlineOf(triangles), form, piece, spread.axes[0]);
        }
        if (piece.boxy && form.boxyArea > 0.4 * form.extent.weight()) {
            return std::ranges::max(std::array{piece.frame[0], piece.frame[1], piece.frame[2]}, {},
                                    [&](vec3 axis) { return merit(form, piece, axis); });
        }
        return {};
    }

private:
    FaceForm measure(std::span<const uint32_t> triangles, const PieceAxes& piece,
                     const std::vector<vec3>& directions) const {
        FaceForm form;
        for (const uint32_t triangle : triangles) {
            const uvec3 corners = m_graph.triangles[triangle];
            const vec3 vector = m_graph.areaVector(triangle);
            const vec3 normal = normalizeOr(vector, vec3(0));
            const double area = glm::length(vector) / 2;
            form.extent.addTriangle(m_graph.points[corners.x], m_graph.points[corners.y], m_graph.points[corners.z],
                                    area);
            form.normals.add(normal, area);
            form.flow.add(directions[m_mesh.triangles[triangle].x], area);
            form.boxyArea += piece.boxy && facesAlong(piece.frame, normal) ? area : 0;
        }
        return form;
    }

    /// Another triangle on the edge between two points.
    std::optional<uint32_t> triangleBeside(uint32_t triangle, uint32_t from, uint32_t to) const {
        if (m_corners[to].size() < m_corners[from].size()) {
            std::swap(from, to);
        }
        for (const uint32_t corner : m_corners[from]) {
            const uvec3 points = m_graph.triangles[corner / 3];
            if (corner / 3 != triangle && (points.x == to || points.y == to || points.z == to)) {
                return corner / 3;
            }
        }
        return {};
    }

    FaceOutline outlineOf(std::span<const uint32_t> triangles) {
        constexpr float steepCosine = 0.5F;
        if (m_corners.size() == 0) {
            m_corners = cornersOfPoints(m_mesh, m_graph.welding);
        }
        const auto faceOf = [&](uint32_t triangle) { return m_faces.groupOf[m_mesh.triangles[triangle].x]; };
        const auto normalOf = [&](uint32_t triangle) { return normalizeOr(m_graph.areaVector(triangle), vec3(0)); };
        FaceOutline outline;
        float length = 0;
        float hardLength = 0;
        for (const uint32_t triangle : triangles) {
            for (int side = 0; side < 3; ++side) {
                const uint32_t from = m_graph.triangles[triangle][side];
                const uint32_t to = m_graph.triangles[triangle][(side + 1) % 3];
                const std::optional<uint32_t> other = triangleBeside(triangle, from, to);
                if (other && faceOf(*other) == faceOf(triangle)) {
                    continue;
                }
                outline.edges.push_back(m_graph.points[to] - m_graph.points[from]);
                length += glm::length(outline.edges.back());
                if (!other || glm::dot(normalOf(*other), normalOf(triangle)) < steepCosine) {
                    hardLength += glm::length(outline.edges.back());
                }
            }
        }
        outline.hardShare = length > 0 ? hardLength / length : 1;
        return outline;
    }

    /// On a box, lines run on from face to face, except that a strip is crossed by short strokes.
    static double merit(const FaceForm& form, const PieceAxes& piece, dvec3 axis) {
        if (!piece.boxy) {
            return glm::dot(axis, form.flow.meanSquare() * axis) +
                   0.05 * std::pow(glm::dot(axis, dvec3(piece.frame[0])), 2);
        }
        const PrincipalAxes extent = principalAxes(form.extent.covariance());
        const double strip = extent.values[0] > 36 * extent.values[1] ? std::pow(glm::dot(axis, extent.axes[0]), 2) : 0;
        const dvec3 local = axis * dmat3(piece.frame);
        const double across = glm::dot(axis, form.normals.meanSquare() * axis) > 0.75 ? 4 : 0;
        return local.x * local.x + 0.4 * local.y * local.y + 2 * strip - across;
    }

    static std::optional<vec3> flatDirection(const FaceOutline& outline, const FaceForm& form, const PieceAxes& piece,
                                             vec3 normal) {
        const vec3 guide = std::abs(glm::dot(piece.frame[0], normal)) < 0.8F ? piece.frame[0] : piece.frame[1];
        const EdgeCourse course = courseOfEdges(outline.edges, normal, guide);
        if (!piece.boxy && outline.hardShare < 0.6F && course.agreement < 0.9F) {
            return {};
        }
        const vec3 across = glm::cross(normal, course.direction);
        return merit(form, piece, course.direction) >= merit(form, piece, across) ? course.direction : across;
    }

    const Mesh& m_mesh;
    const SurfaceGraph& m_graph;
    const Grouping& m_faces;
    IndexLists m_corners; ///< Built when first needed, which on an organic model is never.
};

} // namespace

void ruleMachinedFaces(const Mesh& mesh, const SurfaceGraph& graph, const std::vector<PieceAxes>& pieces,
                       std::vector<vec3>& directions) {
    const Grouping faces = facesOfVertices(mesh, graph);
    std::vector<uint32_t> faceOfTriangle(mesh.triangles.size());
    std::ranges::transform(mesh.triangles, faceOfTriangle.begin(),
                           [&](uvec3 corners) { return faces.groupOf[corners.x]; });
    const IndexLists trianglesOfFace(faceOfTriangle, faces.count);

    FaceRuler ruler(mesh, graph, faces);
    std::vector<std::optional<vec3>> ruled(faces.count);
    std::vector<float> shares(faces.count);
    std::vector<float> ruledShares(pieces.size());
    for (size_t face = 0; face < faces.count; ++face) {
        if (const std::span<const uint32_t> triangles = trianglesOfFace[face]; !triangles.empty()) {
            const uint32_t piece = graph.pieceOfTriangle(triangles.front());
            if (const std::optional<vec3> direction = ruler.directionOf(triangles, pieces[piece], directions)) {
                ruled[face] = alignedWith(*direction, preferredSide);
            }
            shares[face] = ruled[face] ? shareOfPiece(graph, triangles) : 0;
            ruledShares[piece] += shares[face];
        }
    }
    // A facet of an animal may be square by chance. There only a large face is ruled, such as the base of a bust.
    for (size_t face = 0; face < faces.count; ++face) {
        if (ruled[face] && shares[face] < 0.03F &&
            ruledShares[graph.pieceOfTriangle(trianglesOfFace[face].front())] < 0.5F) {
            ruled[face].reset();
        }
    }
    for (size_t vertex = 0; vertex < directions.size(); ++vertex) {
        directions[vertex] = ruled[faces.groupOf[vertex]].value_or(directions[vertex]);
    }
}

} // namespace burin
