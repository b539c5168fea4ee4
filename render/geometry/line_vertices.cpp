#include "render/geometry/line_vertices.h"

#include <span>

namespace burin {
namespace {

DeformedVertex posedPoint(const Mesh& mesh, const Deformation& deformation, const SurfacePoint& point) {
    if (deformation.isRigid()) {
        return {interpolate(mesh, mesh.positions, point), interpolate(mesh, mesh.normals, point)};
    }
    DeformedVertex sum{vec3(0), vec3(0)};
    for (int corner = 0; corner < 3; ++corner) {
        const DeformedVertex vertex = deformVertex(mesh, deformation, mesh.triangles[point.triangle][corner]);
        sum.position += vertex.position * point.barycentric[corner];
        sum.normal += vertex.normal * point.barycentric[corner];
    }
    return sum;
}

void measureAlong(std::span<LineVertex> line, bool isClosed) {
    float length = 0;
    for (size_t index = 1; index < line.size(); ++index) {
        length += glm::distance(line[index - 1].rest, line[index].rest);
        line[index].tip = length;
        line[index - 1].course = 1e-3F * normalizeOr(line[index].position - line[index - 1].position, {1, 0, 0});
    }
    for (size_t index = 0; index < line.size(); ++index) {
        LineVertex& vertex = line[index];
        const vec3 course =
            line[std::min(index + 2, line.size() - 1)].position - line[index - std::min<size_t>(index, 2)].position;
        vertex.across = normalizeOr(glm::cross(vertex.normal, course), vec3(0));
        vertex.length = length;
        vertex.tip = isClosed ? length : std::min(vertex.tip, length - vertex.tip);
    }
}

} // namespace

dmat4 objectFromLineVertices(const Mesh& mesh) {
    const Bounds bounds = boundsOf(mesh.positions);
    return glm::scale(glm::translate(dmat4(1), bounds.center()), dvec3(bounds.diagonal() > 0 ? bounds.diagonal() : 1));
}

std::vector<LineVertex> lineVerticesOf(const SurfaceLines& lines, const Deformation& deformation,
                                       const std::function<bool(const SurfaceLine&)>& isShown) {
    const Mesh& mesh = *lines.mesh;
    const dmat4 placement = objectFromLineVertices(mesh);
    const auto local = [&](vec3 position) { return vec3((dvec3(position) - dvec3(placement[3])) / placement[0].x); };
    std::vector<LineVertex> vertices;
    for (const SurfaceLine& line : lines.lines) {
        if (!isShown(line)) {
            continue;
        }
        for (const LinePoint& point : line.points) {
            const DeformedVertex posed = posedPoint(mesh, deformation, point.on);
            vertices.push_back({.position = local(posed.position),
                                .weight = point.weight,
                                .normal = posed.normal,
                                .room = line.room,
                                .rest = local(interpolate(mesh, mesh.positions, point.on)),
                                .length = 0,
                                .course = vec3(0),
                                .tip = 0,
                                .across = vec3(0),
                                .flank = lines.kind == LineKind::Rounded ? glm::radians(line.turn) / 2 : 0});
        }
        measureAlong(std::span(vertices).last(line.points.size()), line.isClosed);
    }
    // A piece that reaches before the camera is left out whole.
    return divided(vertices, [](const LineVertex& from, const LineVertex& to) {
        return int(glm::distance(from.rest, to.rest) / 0.02F) + 1;
    });
}

std::vector<LineVertex> divided(const std::vector<LineVertex>& vertices,
                                const std::function<int(const LineVertex&, const LineVertex&)>& piecesBetween) {
    std::vector<LineVertex> all;
    all.reserve(vertices.size());
    for (size_t index = 0; index < vertices.size(); ++index) {
        const LineVertex& from = vertices[index];
        all.push_back(from);
        const int pieces = from.course == vec3(0) ? 1 : piecesBetween(from, vertices[index + 1]);
        for (int piece = 1; piece < pieces; ++piece) {
            const LineVertex& to = vertices[index + 1];
            const float share = float(piece) / float(pieces);
            LineVertex& between = all.emplace_back(from);
            between.position = glm::mix(from.position, to.position, share);
            between.weight = glm::mix(from.weight, to.weight, share);
            between.normal = glm::mix(from.normal, to.normal, share);
            between.rest = glm::mix(from.rest, to.rest, share);
            between.tip = glm::mix(from.tip, to.tip, share);
        }
    }
    return all;
}

} // namespace burin
