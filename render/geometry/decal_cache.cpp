#include "render/geometry/decal_cache.h"

namespace burin {
namespace {

std::vector<MeshPart> runsOf(std::vector<uint32_t> places) {
    std::ranges::sort(places);
    std::vector<MeshPart> runs;
    for (const uint32_t place : places) {
        if (runs.empty() || runs.back().firstTriangle + runs.back().triangleCount != place) {
            runs.push_back({place, 0});
        }
        ++runs.back().triangleCount;
    }
    return runs;
}

} // namespace

void DecalCache::markDecals(DrawList& list) {
    if (std::vector<Placement> placements = placementsOf(list); placements != m_placements) {
        m_placements.clear();
        find(list);
        m_placements = std::move(placements);
    }
    size_t place = 0;
    for (Batch& batch : list.batches) {
        for (Instance& instance : batch.instances) {
            if (const auto found = m_found.find(place++); found != m_found.end()) {
                instance.decals = found->second;
            }
        }
    }
}

const std::vector<decals::Face>& DecalCache::facesOf(const GpuMesh& mesh, std::map<const GpuMesh*, MeshFaces>& known) {
    m_meshes.insert(known.extract(&mesh));
    MeshFaces& entry = m_meshes[&mesh];
    if (entry.mesh != mesh.source()) {
        entry = {mesh.source(), 0, decals::facesOf(*mesh.source())};
    }
    if (std::exchange(entry.shape, mesh.shapeRevision()) != mesh.shapeRevision()) {
        decals::measureFaces(entry.faces, mesh.positions(), mesh.triangles());
    }
    return entry.faces;
}

void DecalCache::find(const DrawList& list) {
    struct ShownPart {
        size_t place;
        const Batch* batch;
    };
    std::map<const GpuMesh*, MeshFaces> known = std::exchange(m_meshes, {});
    const std::map<Id, Stance> before = std::exchange(m_stances, {});
    std::map<Id, Stance> stances;
    std::map<Id, size_t> bodyIndices;
    std::vector<decals::Body> bodies;
    std::vector<std::vector<ShownPart>> partsOfBodies;
    size_t place = 0;
    for (const Batch& batch : list.batches) {
        const GpuMesh& mesh = *batch.mesh;
        for (const Instance& instance : batch.instances) {
            // All cut faces are one mesh, whatever objects they belong to.
            const auto [index, isNew] = bodyIndices.try_emplace(batch.isCap ? noId : instance.object, bodies.size());
            if (isNew) {
                const double scale = glm::length(dvec3(instance.worldFromUploaded * dvec4(dvec3(0.58), 0)));
                const double reach = 1 + glm::length(mesh.restOrigin()) / mesh.diagonal();
                const Id object = index->first;
                stances[object] = {mesh.shapeRevision(), instance.worldFromUploaded};
                bodies.push_back({object, facesOf(mesh, known), mesh.positions(), mesh.triangles(),
                                  instance.worldFromUploaded, mesh.bounds().transformed(instance.worldFromUploaded),
                                  2e-7 * reach * scale,
                                  !before.contains(object) || before.at(object) != stances[object]});
                partsOfBodies.emplace_back();
            }
            partsOfBodies[index->second].push_back({place++, &batch});
        }
    }

    const auto isStale = [&](const decals::FaceName& name) {
        return !bodyIndices.contains(name.first) || bodies[bodyIndices.at(name.first)].hasMoved;
    };
    std::erase_if(m_overlaps, [&](const decals::Overlap& each) { return isStale(each.upper) || isStale(each.lower); });
    std::ranges::copy(decals::findOverlaps(bodies), std::back_inserter(m_overlaps));
    m_stances = std::move(stances);

    std::map<std::pair<size_t, int>, std::vector<uint32_t>> triangles;
    for (const auto& [name, layer] : decals::layersOf(m_overlaps)) {
        const size_t body = bodyIndices.at(name.first);
        const std::vector<ShownPart>& parts = partsOfBodies[body];
        for (const uint32_t triangle : bodies[body].faces[name.second].triangles) {
            const auto holder = std::ranges::find_if(parts, [&](const ShownPart& shown) {
                return triangle - shown.batch->part.firstTriangle < shown.batch->part.triangleCount;
            });
            if (holder != parts.end()) {
                triangles[{holder->place, layer}].push_back(holder->batch->mesh->placeOf(triangle));
            }
        }
    }
    m_found.clear();
    for (auto& [key, places] : triangles) {
        m_found[key.first].push_back({key.second, runsOf(std::move(places))});
    }
}

} // namespace burin
