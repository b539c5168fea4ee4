#include "tests/support/line_score.h"

#include "core/lines/face_directions.h"
#include "core/lines/smooth_gradients.h"

namespace burin::test {

LineScore& LineScore::add(const Mesh& mesh, const DirectionField& directions, const LineField& lines, int coordinate) {
    for (size_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
        const LineTriangle& corners = lines.triangles[triangle];
        const FaceGradients face =
            faceGradients(mesh, triangle, {corners[0].coordinates, corners[1].coordinates, corners[2].coordinates});
        const vec3 normal = faceNormal(mesh, triangle);
        const vec3 along = glm::cross(normal, faceDirection(mesh, directions, triangle));
        if (glm::length(along) > 0.5F) {
            const vec3 wanted = coordinate == 0 ? glm::cross(along, normal) : glm::normalize(along);
            const vec3 gradient = face.ofCoordinate[coordinate];
            const float density = glm::length(gradient) / glm::length(wanted);
            const float cosine = std::abs(glm::dot(normalizeOr(gradient, vec3(0)), glm::normalize(wanted)));
            area += face.area;
            followingArea +=
                cosine > std::cos(glm::radians(15.0F)) && density > 1 / 3.0F && density < 3 ? face.area : 0;
        }
    }

    const Adjacency adjacency(mesh);
    const double tolerance = 2e-4 * boundsOf(mesh.positions).diagonal();
    const double period = lines.period[coordinate];
    const auto vertexAt = [&](uint32_t corner) { return vertexOfCorner(mesh, corner); };
    const auto valueAt = [&](uint32_t corner) {
        return lines.triangles[corner / 3][corner % 3].coordinates[coordinate];
    };
    for (uint32_t side = 0; side < adjacency.nextSide.size(); ++side) {
        const uint32_t other = adjacency.nextSide[side];
        const std::vector<uint32_t>& points = adjacency.welding.pointOfVertex;
        const bool sameWay = points[vertexAt(side)] == points[vertexAt(other)];
        const uint32_t start = sameWay ? other : nextCorner(other);
        const uint32_t end = sameWay ? nextCorner(other) : other;
        const auto agree = [&](uint32_t left, uint32_t right) {
            return std::abs(glm::dot(vec3(directions[vertexAt(left)]), vec3(directions[vertexAt(right)]))) > 0.99F;
        };
        if (other >= side || !agree(side, start) || !agree(nextCorner(side), end)) {
            continue;
        }
        const auto meets = [&](double sign, bool mayFork) {
            const dvec2 jump(valueAt(start) - sign * valueAt(side), valueAt(end) - sign * valueAt(nextCorner(side)));
            const dvec2 rest = glm::abs(jump - period * glm::round((mayFork ? jump : dvec2(jump.x)) / period));
            return std::max(rest.x, rest.y) < tolerance;
        };
        const double edge = glm::distance(mesh.positions[vertexAt(side)], mesh.positions[vertexAt(nextCorner(side))]);
        length += edge;
        if (!meets(1, false) && !meets(-1, false)) {
            brokenLength += edge;
            ++brokenEdges;
            tornEdges += int(!meets(1, true) && !meets(-1, true));
        }
    }
    return *this;
}

} // namespace burin::test
