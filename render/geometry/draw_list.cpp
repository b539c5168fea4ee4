#include "render/geometry/draw_list.h"

#include "core/outlines/outline_needs.h"
#include "core/section/section_plane.h"
#include "render/geometry/decal_cache.h"
#include "render/geometry/section_caps.h"

#include <tuple>

namespace burin {
namespace {

/// An unused mesh stays this long, which serves a comparison that draws two scenes in turn.
constexpr uint64_t framesKept = 3;

double restDiagonalOf(const Scene& scene, const Pose& restPose) {
    const auto isClassic = [](const auto& entry) { return entry.second.text("material.lines") == u"classic"; };
    // Only classic lines ask for it, and it takes a pass over all vertices.
    return std::ranges::any_of(scene.materials, isClassic) ? shownBounds(scene, restPose).diagonal() : 1;
}

} // namespace

std::vector<Placement> placementsOf(const DrawList& list, const std::function<bool(const Instance&)>& filter) {
    std::vector<Placement> placements;
    for (const Batch& batch : list.batches) {
        for (const Instance& instance : batch.instances) {
            if (!filter || filter(instance)) {
                placements.push_back({batch.mesh->shapeRevision(), batch.part, instance.partId,
                                      instance.worldFromUploaded, hasHoles(*batch.surface) ? *batch.surface : Surface(),
                                      instance.isBackdrop, batch.isSealed, list.section});
            }
        }
    }
    return placements;
}

MeshCache::MeshCache() : m_caps(std::make_unique<SectionCaps>()), m_decals(std::make_unique<DecalCache>()) {}
MeshCache::~MeshCache() = default;

MeshCache::Entry& MeshCache::entryFor(const MeshAsset& asset, Id assetId, Id object, const LineLayout& layout,
                                      std::optional<double> roundAngle, const Deformation& deformation) {
    const Id owner = deformation.isRigid() ? noId : object;
    const auto [first, last] = m_entries.equal_range(assetId);
    auto found = std::find_if(first, last, [&](const auto& entry) {
        return entry.second.object == owner && entry.second.layout == layout && entry.second.roundAngle == roundAngle;
    });
    if (found == last) {
        found = m_entries.emplace(assetId, Entry{owner, layout, roundAngle});
    }
    Entry& entry = found->second;
    if (std::exchange(entry.lastUse, m_use) != m_use) {
        entry.mesh.update(asset, layout, deformation, m_wantsSheets);
        entry.dabs.update(asset.lineDabs);
    }
    return entry;
}

DrawList MeshCache::drawListOf(const Scene& scene, const Moment& moment) {
    ++m_use;
    m_wantsSheets = needsSheets(scene);
    const Pose restPose = poseAt(scene);
    const Pose pose = moment == Moment() ? restPose : poseAt(scene, moment);
    DrawList list{.restDiagonal = restDiagonalOf(scene, restPose), .section = sectionPlaneOf(scene)};
    std::map<std::tuple<const GpuMesh*, size_t, const Material*, float, float, float>, size_t> batchIndices;
    int parts = 0;

    for (const Id object : objectsOf(scene)) {
        const Node& node = scene.nodes.at(object);
        const std::optional<double> roundAngle = roundAngleOf(node);
        const MeshAsset& asset =
            roundAngle ? m_rounders[{node.mesh, *roundAngle}].rounded(scene.meshes.at(node.mesh), node.params)
                       : scene.meshes.at(node.mesh);
        const dmat4& worldFromObject = pose.worldFromNode.at(object);
        if (!isShown(scene, object) || asset.mesh->triangles.empty() ||
            !std::isfinite(glm::determinant(worldFromObject))) {
            continue;
        }
        const Deformation deformation = deformationOf(scene, pose, object);
        list.objects.push_back({object, &asset, deformation, worldFromObject});
        const std::vector<uint32_t> outlinedParts = m_joiners[node.mesh].outlinedParts(scene, node);
        for (size_t part = 0; part < asset.mesh->parts.size(); ++part) {
            const Material& material = materialOf(scene, node, part);
            Entry& entry = entryFor(asset, node.mesh, object, layoutOf(scene, restPose, object, material), roundAngle,
                                    deformation);
            const GpuMesh& mesh = entry.mesh;
            const vec3 metres = hasSizedPattern(material)
                                    ? restScaleOfMesh(scene, restPose, object) * mesh.objectFromUploaded()[0].x
                                    : dvec3(1);
            const auto [index, isNew] =
                batchIndices.try_emplace({&mesh, part, &material, metres.x, metres.y, metres.z}, list.batches.size());
            if (isNew) {
                const bool isSealed = mesh.isSolid() && std::ranges::none_of(asset.surfaces, hasHoles);
                list.batches.push_back({&mesh, asset.mesh->parts[part], &material, &asset.surfaces[part], isSealed});
                list.batches.back().dabs = asset.lineDabs.empty() ? nullptr : &entry.dabs;
                list.batches.back().patternMetres = metres;
            }
            const dmat4 worldFromUploaded = worldFromObject * mesh.objectFromUploaded();
            const dmat3 restLinear = dmat3(restPose.worldFromNode.at(object) * mesh.objectFromUploaded()) *
                                     dmat3(skinMatrix(*asset.mesh, deformation, 0));
            const dvec3 lengths(glm::length(restLinear[0]), glm::length(restLinear[1]), glm::length(restLinear[2]));
            list.batches[index->second].instances.push_back({
                .object = object,
                .partId = (parts - int(part - outlinedParts[part])) % DrawList::mostPartIds + 1,
                .worldFromUploaded = worldFromUploaded,
                .diagonal = (lengths.x + lengths.y + lengths.z) / 3,
                .castsShadow = node.params.toggle("object.castShadow"),
                .takesShadow = node.params.toggle("object.receiveShadow"),
                .patternSpace = entry.patternSpaces.choose(scene, restPose, object, material),
                .isBackdrop = node.params.toggle("object.backdrop"),
            });
            ++parts;
            list.bounds.add(mesh.bounds().transformed(worldFromUploaded));
            if (!list.batches[index->second].instances.back().isBackdrop) {
                list.subject.add(mesh.bounds().transformed(worldFromUploaded));
            }
        }
    }
    list.subject = list.subject.empty() ? list.bounds : list.subject;
    list.partCount = std::min(parts, DrawList::mostPartIds) + 1;
    m_caps->addCaps(list, scene);
    m_decals->markDecals(list);

    std::erase_if(m_entries, [this](const auto& entry) { return entry.second.lastUse + framesKept < m_use; });
    std::erase_if(m_joiners, [this](const auto& entry) { return !m_entries.contains(entry.first); });
    std::erase_if(m_rounders, [this](const auto& entry) {
        const auto [first, last] = m_entries.equal_range(entry.first.first);
        return std::none_of(first, last,
                            [&](const auto& kept) { return kept.second.roundAngle == entry.first.second; });
    });
    return list;
}

} // namespace burin
