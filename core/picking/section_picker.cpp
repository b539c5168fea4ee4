#include "core/picking/section_picker.h"

#include "core/section/section_plane.h"

namespace burin {
namespace {

std::map<Id, std::vector<MeshPart>> solidPartsOf(const Scene& scene) {
    std::map<Id, std::vector<MeshPart>> parts;
    for (const Id object : objectsOf(scene)) {
        const Node& node = scene.nodes.at(object);
        const MeshAsset& asset = scene.meshes.at(node.mesh);
        for (size_t part = 0; part < std::min(asset.surfaces.size(), asset.mesh->parts.size()); ++part) {
            if (getsCutFace(node, asset.surfaces[part])) {
                parts[object].push_back(asset.mesh->parts[part]);
            }
        }
    }
    return parts;
}

} // namespace

void SectionPicker::update(const Scene& scene, const Pose& pose, const std::map<Id, Bounds>& boxes,
                           bool haveObjectsChanged) {
    const std::optional<dvec4> plane = sectionPlaneOf(scene);
    auto solidParts = plane ? solidPartsOf(scene) : decltype(m_solidParts)();
    if (!haveObjectsChanged && plane == m_plane && solidParts == m_solidParts) {
        return;
    }
    m_plane = plane;
    m_solidParts = std::move(solidParts);
    m_faces.clear();
    if (!plane) {
        return;
    }
    for (const auto& [object, parts] : m_solidParts) {
        if (!boxes.contains(object) || !isCutBy(*plane, boxes.at(object))) {
            continue;
        }
        const Mesh& mesh = *scene.meshes.at(scene.nodes.at(object).mesh).mesh;
        const Deformation deformation = deformationOf(scene, pose, object);
        std::vector<vec3> positions = mesh.positions;
        for (size_t vertex = 0; vertex < positions.size() && !deformation.isRigid(); ++vertex) {
            positions[vertex] = deformVertex(mesh, deformation, vertex).position;
        }
        const CutBody body{positions, mesh.triangles, parts, pose.worldFromNode.at(object), holdsOthers(object, boxes)};
        for (CutFace& face : cutFacesOf(body, *plane)) {
            m_faces.emplace_back(object, std::move(face));
        }
    }
    std::ranges::stable_sort(m_faces, {}, [](const auto& entry) { return entry.second.border.area; });
}

std::optional<RayHit> SectionPicker::narrow(const Ray& ray, double& from, double& to,
                                            std::span<const Id> ignored) const {
    if (!m_plane) {
        return std::nullopt;
    }
    const double depth = keptDepth(*m_plane, ray.origin);
    const double slope = glm::dot(dvec3(*m_plane), ray.direction);
    if (slope == 0) {
        to = depth < 0 ? from - 1 : to;
        return std::nullopt;
    }
    const double crossing = -depth / slope;
    const bool crosses = crossing >= from && crossing <= to;
    // A face that lies in the plane stays.
    const double slack = 1e-5 * std::abs(crossing);
    from = slope > 0 ? std::max(from, crossing - slack) : from;
    to = slope < 0 ? std::min(to, crossing + slack) : to;

    const dvec3 position = ray.origin + ray.direction * crossing;
    const dvec2 inPlane(position * dmat3(worldFromSection(*m_plane)));
    for (const auto& [object, face] : m_faces) {
        if (crosses && !std::ranges::contains(ignored, object) && face.contains(inPlane)) {
            to = crossing - 2 * slack;
            const dvec3 normal = dvec3(*m_plane) * (slope > 0 ? -1.0 : 1.0);
            return RayHit{object, {face.border.triangle}, position, normal, normal, crossing, true};
        }
    }
    return std::nullopt;
}

} // namespace burin
