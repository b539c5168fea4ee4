#include "core/export/engines/baked_occlusion.h"

#include "core/cutting/workpiece.h"
#include "core/export/mesh/exportable_scene.h"
#include "core/form/modelling.h"
#include "core/mesh/solid.h"

#include <deque>

namespace burin {
namespace {

constexpr int cellsAcrossSubject = 150;
/// In cells. The volume holds nothing finer.
constexpr double shortestDividedSide = 1.6;

} // namespace

BakedOcclusion::BakedOcclusion(const Scene& scene, const Pose& pose, const Bounds& subject)
    : m_scene(scene), m_pose(pose) {
    const std::vector<Id> objects = objectsOf(scene);
    if (std::ranges::none_of(objects, [&](Id object) { return isReadBy(scene, object); })) {
        return;
    }
    std::deque<std::vector<vec3>> posed;
    std::map<Id, bool> solids;
    std::vector<Occluder> occluders;
    for (const Id object : objects) {
        const Node& node = scene.nodes.at(object);
        const MeshAsset& asset = scene.meshes.at(node.mesh);
        const Mesh& mesh = *asset.mesh;
        std::span<const vec3> positions = mesh.positions;
        if (const Deformation deformation = deformationOf(scene, pose, object); !deformation.isRigid()) {
            posed.emplace_back();
            for (size_t vertex = 0; vertex < mesh.positions.size(); ++vertex) {
                posed.back().push_back(deformVertex(mesh, deformation, vertex).position);
            }
            positions = posed.back();
        }
        if (!solids.contains(node.mesh)) {
            solids[node.mesh] = isSolid(mesh);
        }
        for (size_t part = 0; part < mesh.parts.size(); ++part) {
            const Surface surface = surfaceOfPart(asset, part);
            const MeshPart run = mesh.parts[part];
            if (!surface.isGlass() || !node.params.toggle("object.glass")) {
                occluders.push_back({positions, std::span(mesh.triangles).subspan(run.firstTriangle, run.triangleCount),
                                     pose.worldFromNode.at(object), solids[node.mesh],
                                     node.params.toggle("object.castShadow") && !surface.holes(),
                                     node.params.toggle("object.receiveShadow")});
            }
        }
    }
    m_volume = measureOcclusion(occluders, subject, cellsAcrossSubject);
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

BakedOcclusion::Site BakedOcclusion::siteOf(const Mesh& mesh, const Deformation& deformation, Id object,
                                            size_t vertex) const {
    const dmat4& worldFromObject = m_pose.worldFromNode.at(object);
    const DeformedVertex posed = deformVertex(mesh, deformation, vertex);
    return {(transformPoint(worldFromObject, posed.position) - m_volume.corner) / m_volume.cell,
            normalizeOr(dvec3(posed.normal) * glm::inverse(dmat3(worldFromObject)), {0, 1, 0})};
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

float BakedOcclusion::occlusionAt(const Site& site) const {
    const dvec3 place = site.position + site.normal * double(OcclusionVolume::lift);
    const dvec2 air = std::isfinite(place.x + place.y + place.z) ? airAt(place) : dvec2(0);
    return float(air.x / std::max(air.y, 0.05));
}

float BakedOcclusion::occlusionBetween(const std::array<Site, 3>& corners, dvec3 weights) const {
    const auto& [first, second, third] = corners;
    return occlusionAt({dmat3(first.position, second.position, third.position) * weights,
                        normalizeOr(dmat3(first.normal, second.normal, third.normal) * weights, first.normal)});
}

/// Where triangles stay large, the value at a vertex itself would spread over all of them.
std::vector<float> BakedOcclusion::meansAroundVertices(const Mesh& mesh, const Deformation& deformation,
                                                       Id object) const {
    const Welding welding = weldByPosition(mesh.positions);
    std::vector<dvec2> sums(welding.pointCount, dvec2(0));
    for (size_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
        const uvec3 vertices = mesh.triangles[triangle];
        const std::array corners{siteOf(mesh, deformation, object, vertices.x),
                                 siteOf(mesh, deformation, object, vertices.y),
                                 siteOf(mesh, deformation, object, vertices.z)};
        const double area = glm::length(areaVector(mesh, triangle));
        for (int corner = 0; corner < 3; ++corner) {
            for (const double own : {0.55, 0.75}) {
                dvec3 weights((1 - own) / 2);
                weights[corner] = own;
                sums[welding.pointOfVertex[vertices[corner]]] += area * dvec2(occlusionBetween(corners, weights), 1);
            }
        }
    }
    std::vector<float> values;
    std::ranges::transform(welding.pointOfVertex, std::back_inserter(values), [&](uint32_t point) {
        return sums[point].y > 0 ? float(sums[point].x / sums[point].y) : 0;
    });
    return values;
}

bool BakedOcclusion::isUneven(const std::array<Site, 3>& corners) const {
    constexpr int mostSteps = 24;
    constexpr float tolerance = 0.025F;
    const auto& [first, second, third] = corners;
    Bounds box;
    for (const Site& corner : corners) {
        box.add(corner.position);
    }
    const double size = box.diagonal();
    if (!(size > shortestDividedSide) || glm::any(glm::lessThan(box.max, dvec3(0))) ||
        glm::any(glm::greaterThan(box.min, dvec3(m_volume.size)))) {
        return false;
    }
    if (size > 3 * mostSteps) {
        return true;
    }
    const int steps = std::clamp(int(size), 2, mostSteps);
    const dvec3 values(occlusionAt(first), occlusionAt(second), occlusionAt(third));
    for (int row = 0; row <= steps; ++row) {
        for (int column = 0; row + column <= steps; ++column) {
            const dvec3 weights = dvec3(row, column, steps - row - column) / double(steps);
            if (std::abs(occlusionBetween(corners, weights) - glm::dot(values, weights)) > tolerance) {
                return true;
            }
        }
    }
    return false;
}

std::vector<float> BakedOcclusion::bakeInto(MeshAsset& asset, Id object, const Progress& progress) const {
    const Deformation deformation = deformationOf(m_scene, m_pose, object);
    const auto sitesOf = [&](const Mesh& mesh, uvec3 corners) {
        return std::array{siteOf(mesh, deformation, object, corners.x), siteOf(mesh, deformation, object, corners.y),
                          siteOf(mesh, deformation, object, corners.z)};
    };
    // A skin would bend the pieces of a divided triangle against each other.
    if (!deformation.objectFromMesh.empty()) {
        return meansAroundVertices(*asset.mesh, deformation, object);
    }
    std::vector<uint32_t> uneven;
    for (uint32_t triangle = 0; triangle < asset.mesh->triangles.size(); ++triangle) {
        if (isUneven(sitesOf(*asset.mesh, asset.mesh->triangles[triangle]))) {
            uneven.push_back(triangle);
        }
    }
    if (!uneven.empty()) {
        Workpiece piece(asset, Adjacency(*asset.mesh), uneven);
        const double cellsPerUnit = glm::length(m_pose.worldFromNode.at(object)[0]) / m_volume.cell;
        const auto isLong = [&](const Workpiece::Face& face, uint32_t from, uint32_t to) {
            const auto lengthOf = [&](uint32_t start, uint32_t end) {
                return glm::distance(piece.positionOf(start), piece.positionOf(end)) * cellsPerUnit;
            };
            const uvec3 corners = face.vertices;
            const double longest = std::max(
                {lengthOf(corners.x, corners.y), lengthOf(corners.y, corners.z), lengthOf(corners.z, corners.x)});
            const double length = lengthOf(from, to);
            return length > shortestDividedSide &&
                   isUneven(sitesOf(piece.attributes(), length > 0.6 * longest ? corners : uvec3(from, to, to)));
        };
        piece.refine(isLong, progress);
        asset = piece.result();
    }
    std::vector<float> values;
    values.reserve(asset.mesh->positions.size());
    for (size_t vertex = 0; vertex < asset.mesh->positions.size(); ++vertex) {
        values.push_back(occlusionAt(siteOf(*asset.mesh, deformation, object, vertex)));
    }
    return values;
}

} // namespace burin
