#include "render/geometry/line_cache.h"

#include "core/outlines/side_chains.h"
#include "core/params/line_weights.h"

#include <set>

namespace burin {

const GpuLines& LineCache::posedLines(Entry& entry, const ShownObject& object, const SurfaceLinesRef& source,
                                      const ParamSet& look) {
    Posed& posed = entry.posed[{object.deformation.isRigid() ? noId : object.id, source->kind}];
    const double creaseAngle = look.number("outline.creaseAngle");
    if (posed.source != source || posed.deformation != object.deformation || posed.creaseAngle != creaseAngle) {
        posed.lines.upload(lineVerticesOf(*source, object.deformation,
                                          [&](const SurfaceLine& line) { return !isTooGentle(line, look); }));
        posed.source = source;
        posed.deformation = object.deformation;
        posed.creaseAngle = creaseAngle;
    }
    return posed.lines;
}

const GpuLines& LineCache::contourLines(Entry& entry, const ShownObject& object, const Camera& camera) {
    const Mesh& mesh = *entry.mesh;
    if (!entry.surface) {
        entry.surface.emplace(mesh);
    }
    std::vector<vec3> positions = mesh.positions;
    std::vector<vec3> normals = mesh.normals;
    for (size_t vertex = 0; !object.deformation.isRigid() && vertex < positions.size(); ++vertex) {
        const DeformedVertex posed = deformVertex(mesh, object.deformation, vertex);
        positions[vertex] = posed.position;
        normals[vertex] = posed.normal;
    }
    const dvec4 eye = glm::inverse(camera.viewFromWorld() * object.worldFromObject) *
                      (camera.orthographic ? dvec4(0, 0, 1, 0) : dvec4(0, 0, 0, 1));
    const SurfaceLines contours{LineKind::Hidden, entry.mesh, contoursOf(*entry.surface, positions, normals, eye)};
    GpuLines& lines = entry.contours[object.id];
    lines.upload(lineVerticesOf(contours, object.deformation, [](const SurfaceLine&) { return true; }));
    return lines;
}

std::vector<LineBatch> LineCache::batchesOf(const Scene& scene, const DrawList& list, const Camera& camera) {
    std::vector<LineBatch> batches;
    std::set<const Entry*> used;
    for (const ShownObject& object : list.objects) {
        const Node& node = scene.nodes.at(object.id);
        const MeshAsset& asset = scene.meshes.at(node.mesh);
        if (asset.found.families.empty() && asset.drawnLines.empty()) {
            continue;
        }
        const MeshRef& mesh = linedMeshOf(*object.asset);
        Entry& entry = m_entries[{node.mesh, mesh.get()}];
        if (std::exchange(entry.mesh, mesh) != mesh) {
            entry.objectFromVertices = objectFromLineVertices(*mesh);
        }
        used.insert(&entry);
        const auto add = [&](LineKind kind, double weight, const GpuLines& lines) {
            batches.push_back({object.id, kind, weight, object.worldFromObject * entry.objectFromVertices, &lines});
        };
        // Hidden lines are half as broad as creases.
        const double hidden = lineWeight(LineKind::Hidden, scene.look, node.params) / 2;
        for (const LineKindRow& row : lineKinds()) {
            const double weight = row.kind == LineKind::Hidden ? hidden : lineWeight(row.kind, scene.look, node.params);
            const SurfaceLinesRef source =
                row.kind >= LineKind::Rounded && weight > 0 ? entry.shown.of(row.kind, asset, *object.asset) : nullptr;
            if (source) {
                add(row.kind, weight, posedLines(entry, object, source, scene.look));
            }
            if (source && row.kind == LineKind::Rounded && hidden > 0) {
                add(LineKind::Hidden, hidden, *batches.back().lines);
            }
        }
        if (hidden > 0) {
            add(LineKind::Hidden, hidden, contourLines(entry, object, camera));
        }
    }
    std::erase_if(m_entries, [&](const auto& entry) { return !used.contains(&entry.second); });
    for (auto& [key, entry] : m_entries) {
        std::erase_if(entry.posed, [&](const auto& each) {
            return each.first.first != noId && !scene.nodes.contains(each.first.first);
        });
        std::erase_if(entry.contours, [&](const auto& each) { return !scene.nodes.contains(each.first); });
    }
    return batches;
}

} // namespace burin
