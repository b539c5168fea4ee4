#include "core/export/engines/baked_occlusion.h"

#include "core/cutting/workpiece.h"
#include "core/export/engines/bending.h"
#include "core/export/mesh/exportable_scene.h"
#include "core/form/modelling.h"
#include "core/mesh/solid.h"

#include <deque>

namespace burin {
namespace {

constexpr int cellsAcrossSubject = 150;
/// In cells. The volume holds nothing finer.
constexpr double shortestDividedSide = 1.6;
/// In cells. Each vertex of what moves takes a byte for each pose.
constexpr double longestMovingSide = 5;

Bounds subjectOf(const Scene& scene, const Pose& pose) {
    Bounds whole;
    Bounds subject;
    for (const Id object : objectsOf(scene)) {
        const Mesh& mesh = *scene.meshes.at(scene.nodes.at(object).mesh).mesh;
        const Bounds box = boundsOf(deformedPositions(mesh, deformationOf(scene, pose, object)))
                               .transformed(pose.worldFromNode.at(object));
        whole.add(box);
        if (!scene.nodes.at(object).params.toggle("object.backdrop")) {
            subject.add(box);
        }
    }
    return subject.empty() ? whole : subject;
}

bool meet(const Bounds& first, const Bounds& second) {
    return glm::all(glm::lessThanEqual(glm::max(first.min, second.min), glm::min(first.max, second.max)));
}

} // namespace

/// Finds where the vertices of one object lie in the volume.
class BakedOcclusion::Placer {
public:
    Placer(const BakedOcclusion& baked, Id object)
        : m_deformation(deformationOf(baked.m_scene, baked.m_pose, object)),
          m_cellFromObject(
              glm::translate(glm::scale(dmat4(1), dvec3(1 / baked.m_volume.cell)), -baked.m_volume.corner) *
              baked.m_pose.worldFromNode.at(object)),
          m_inverse(glm::inverse(dmat3(m_cellFromObject))),
          m_hasBack(!baked.m_solids.at(baked.m_scene.nodes.at(object).mesh)) {}

    Site operator()(const Mesh& mesh, size_t vertex) const {
        const DeformedVertex posed = deformVertex(mesh, m_deformation, vertex);
        return {transformPoint(m_cellFromObject, posed.position),
                normalizeOr(dvec3(posed.normal) * m_inverse, {0, 1, 0}), m_hasBack};
    }

    Sites operator()(const Mesh& mesh, uvec3 corners) const {
        return {(*this)(mesh, corners.x), (*this)(mesh, corners.y), (*this)(mesh, corners.z)};
    }

private:
    Deformation m_deformation;
    dmat4 m_cellFromObject;
    dmat3 m_inverse;
    bool m_hasBack;
};

BakedOcclusion::BakedOcclusion(const Scene& scene, Pose pose)
    : m_scene(scene), m_pose(std::move(pose)), m_subject(subjectOf(scene, m_pose)) {
    const std::vector<Id> objects = objectsOf(scene);
    if (std::ranges::none_of(objects, [&](Id object) { return isReadBy(scene, object); })) {
        return;
    }
    std::deque<std::vector<vec3>> posed;
    std::vector<Occluder> occluders;
    for (const Id object : objects) {
        const Node& node = scene.nodes.at(object);
        const MeshAsset& asset = scene.meshes.at(node.mesh);
        const Mesh& mesh = *asset.mesh;
        std::span<const vec3> positions = mesh.positions;
        if (const Deformation deformation = deformationOf(scene, m_pose, object); !deformation.isRigid()) {
            positions = posed.emplace_back(deformedPositions(mesh, deformation));
        }
        if (!m_solids.contains(node.mesh)) {
            m_solids[node.mesh] = isSolid(mesh);
        }
        for (size_t part = 0; part < mesh.parts.size(); ++part) {
            const Surface surface = surfaceOfPart(asset, part);
            const MeshPart run = mesh.parts[part];
            if (!surface.isGlass() || !node.params.toggle("object.glass")) {
                occluders.push_back({positions, std::span(mesh.triangles).subspan(run.firstTriangle, run.triangleCount),
                                     m_pose.worldFromNode.at(object), m_solids[node.mesh],
                                     node.params.toggle("object.castShadow") && !surface.holes(),
                                     node.params.toggle("object.receiveShadow")});
            }
        }
    }
    m_volume = measureOcclusion(occluders, m_subject, cellsAcrossSubject);
}

bool BakedOcclusion::isReadBy(const Scene& scene, Id object) {
    const Node& node = scene.nodes.at(object);
    for (size_t part = 0; part < scene.meshes.at(node.mesh).mesh->parts.size(); ++part) {
        const Material& material = materialOf(scene, node, part);
        if (isModelled(material) && material.number("material.occlusion") > 0) {
            return node.params.toggle("object.receiveShadow");
        }
    }
    return false;
}

/// The weighted occlusion and its weight, as a texture unit would filter them.
dvec2 BakedOcclusion::airAt(dvec3 place) const {
    const dvec3 inside = glm::clamp(place - 0.5, dvec3(0), dvec3(m_volume.size - 1));
    dvec2 sum(0);
    for (int corner = 0; corner < 8; ++corner) {
        const glm::ivec3 cell = glm::ivec3(inside) + glm::ivec3(corner & 1, (corner >> 1) & 1, corner >> 2);
        if (glm::all(glm::lessThan(cell, m_volume.size))) {
            const dvec3 shares = 1.0 - glm::abs(inside - dvec3(cell));
            const auto& air = m_volume.cells[(size_t(cell.z) * m_volume.size.y + cell.y) * m_volume.size.x + cell.x];
            sum += shares.x * shares.y * shares.z * dvec2(air[0], air[1]) / 255.0;
        }
    }
    return sum;
}

float BakedOcclusion::occlusionAt(dvec3 place) const {
    const dvec2 air = std::isfinite(place.x + place.y + place.z) ? airAt(place) : dvec2(0);
    return float(air.x / std::max(air.y, 0.05));
}

dvec2 BakedOcclusion::occlusionOf(const Site& site) const {
    const dvec3 lift = site.normal * double(OcclusionVolume::lift);
    const float front = occlusionAt(site.position + lift);
    return {front, site.hasBack ? occlusionAt(site.position - lift) : front};
}

dvec2 BakedOcclusion::occlusionBetween(const Sites& corners, dvec3 weights) const {
    const auto& [first, second, third] = corners;
    return occlusionOf({dmat3(first.position, second.position, third.position) * weights,
                        normalizeOr(dmat3(first.normal, second.normal, third.normal) * weights, first.normal),
                        first.hasBack});
}

bool BakedOcclusion::isUneven(const Sites& corners) const {
    constexpr int mostSteps = 24;
    // The back of a mesh that is nearly closed never shows, and would double its triangles.
    constexpr dvec2 tolerance(0.025, 0.08);
    const auto& [first, second, third] = corners;
    Bounds box;
    for (const Site& corner : corners) {
        box.add(corner.position);
    }
    const double size = box.diagonal();
    if (!(size > shortestDividedSide) || !meet(box, {dvec3(0), dvec3(m_volume.size)})) {
        return false;
    }
    if (size > 3 * mostSteps) {
        return true;
    }
    const int steps = std::clamp(int(size), 2, mostSteps);
    const glm::dmat3x2 values(occlusionOf(first), occlusionOf(second), occlusionOf(third));
    for (int row = 0; row <= steps; ++row) {
        for (int column = 0; row + column <= steps; ++column) {
            const dvec3 weights = dvec3(row, column, steps - row - column) / double(steps);
            if (glm::any(
                    glm::greaterThan(glm::abs(occlusionBetween(corners, weights) - values * weights), tolerance))) {
                return true;
            }
        }
    }
    return false;
}

bool BakedOcclusion::isTooLarge(const Sites& corners, const Bounds& moving) const {
    Bounds box;
    for (const Site& corner : corners) {
        box.add(corner.position * m_volume.cell + m_volume.corner);
    }
    return meet(box, moving) ? box.diagonal() > longestMovingSide * m_volume.cell : isUneven(corners);
}

void BakedOcclusion::divide(MeshAsset& asset, Id object, const Bounds& moving, const Progress& progress) const {
    constexpr int mostRounds = 32;
    constexpr size_t mostNewFaces = 300'000;
    const Placer place(*this, object);
    std::vector<uint32_t> large;
    for (uint32_t triangle = 0; triangle < asset.mesh->triangles.size(); ++triangle) {
        if (isTooLarge(place(*asset.mesh, asset.mesh->triangles[triangle]), moving)) {
            large.push_back(triangle);
        }
    }
    if (large.empty()) {
        return;
    }
    // A skin would bend the halves of a side against each other.
    const auto mostSlip = float(0.001 * boundsOf(asset.mesh->positions).diagonal());
    Workpiece piece(asset, Adjacency(*asset.mesh), large);
    const auto where = [&](const Workpiece::Face& face, uint32_t from, uint32_t to) {
        const Mesh& mesh = piece.attributes();
        const auto lengthOf = [&](uint32_t start, uint32_t end) {
            return glm::distance(piece.positionOf(start), piece.positionOf(end));
        };
        const uvec3 corners = face.vertices;
        const float longest =
            std::max({lengthOf(corners.x, corners.y), lengthOf(corners.y, corners.z), lengthOf(corners.z, corners.x)});
        const Sites side = place(mesh, uvec3(from, to, to));
        const bool hasRoom = glm::distance(side[0].position, side[1].position) > shortestDividedSide &&
                             lengthOf(from, to) > 1e-5F * glm::length(piece.positionOf(from));
        const bool isLong =
            hasRoom && isTooLarge(lengthOf(from, to) > 0.6F * longest ? place(mesh, corners) : side, moving);
        return isLong && skinSlipAt(mesh, VertexBlend::between(from, to, 0.5F)) <= mostSlip ? 0.5F : 0.0F;
    };
    // Not Workpiece::refine, whose shortest side is a share of the whole mesh, and far too long on a vast floor.
    const size_t mostFaces = piece.faces.size() + mostNewFaces;
    for (int round = 0; round < mostRounds && piece.faces.size() < mostFaces && piece.splitSides(where); ++round) {
        progress.report(float(round) / mostRounds);
    }
    asset = piece.result();
}

std::vector<vec2> BakedOcclusion::valuesOf(const Mesh& mesh, Id object) const {
    const Placer place(*this, object);
    std::vector<Site> sites;
    std::vector<vec2> values;
    sites.reserve(mesh.positions.size());
    values.reserve(mesh.positions.size());
    for (size_t vertex = 0; vertex < mesh.positions.size(); ++vertex) {
        values.emplace_back(occlusionOf(sites.emplace_back(place(mesh, vertex))));
    }
    // Each vertex also takes up what the triangles around it would miss, if they are larger than a cell.
    std::vector<dvec3> misses(mesh.positions.size(), dvec3(0, 0, 1e-30));
    for (const uvec3 vertices : mesh.triangles) {
        const Sites corners{sites[vertices.x], sites[vertices.y], sites[vertices.z]};
        const glm::dmat3x2 own(values[vertices.x], values[vertices.y], values[vertices.z]);
        const double area = glm::length(glm::cross(corners[1].position - corners[0].position,
                                                   corners[2].position - corners[0].position)) /
                            2;
        for (int corner = 0; corner < 3 && std::isfinite(area); ++corner) {
            dvec3 weights(1.0 / 6);
            weights[corner] = 2.0 / 3;
            misses[vertices[corner]] +=
                area * dvec3(area > 1 ? occlusionBetween(corners, weights) - own * weights : dvec2(0), 1);
        }
    }
    for (size_t vertex = 0; vertex < values.size(); ++vertex) {
        values[vertex] = glm::clamp(values[vertex] + vec2(misses[vertex] / misses[vertex].z), 0.0F, 1.0F);
    }
    return values;
}

} // namespace burin
