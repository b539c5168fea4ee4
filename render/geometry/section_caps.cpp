#include "render/geometry/section_caps.h"

#include "core/section/section_plane.h"

namespace burin {
namespace {

/// As a draughtsman tells neighbours apart: by the slant first, and then by the spacing.
constexpr int hatchKinds = 4;

Material cutMaterial(const ParamSet& look, int kind, const Material& ofSolid) {
    const double angle = look.number("section.angle");
    // Closer lines keep their width, unless that would leave no paper.
    const double tone = look.number("section.tone");
    const double closeness = kind < 2 ? 1 : 0.6;
    Material material;
    material.set("material.mapping", QString("screen"))
        .set("material.angle", kind % 2 == 0 ? angle : angle - std::copysign(90.0, angle))
        .set("material.spacing", std::max(look.number("section.spacing") * closeness, 2.0))
        .set("material.tone", tone < 0.5 ? tone : 1 - (1 - tone) / closeness)
        .set("material.shading", 0.0)
        .set("material.wobble", 0.0);
    for (const AnyKey key : std::array<AnyKey, 3>{"material.fill", "material.fillColor", "material.fillStrength"}) {
        material.set(key, ofSolid.value(key));
    }
    return material;
}

} // namespace

void SectionCaps::addCaps(DrawList& list, const Scene& scene) {
    if (!list.section) {
        return;
    }
    std::vector<bool> solids;
    for (const Batch& batch : list.batches) {
        for (const Instance& instance : batch.instances) {
            solids.push_back(getsCutFace(scene.nodes.at(instance.object), *batch.surface));
        }
    }
    if (std::vector<Placement> placements = placementsOf(list); placements != m_placements || solids != m_solids) {
        m_placements.clear();
        cut(list, solids);
        m_placements = std::move(placements);
        m_solids = std::move(solids);
    }
    m_materials.clear();
    m_surfaces.clear();
    for (size_t index = 0; index < m_caps.size(); ++index) {
        const Cap& cap = m_caps[index];
        const Batch& solid = list.batches[cap.batch];
        Instance instance = *std::ranges::find(solid.instances, cap.object, &Instance::object);
        instance.partId = list.partCount <= DrawList::mostPartIds ? list.partCount++ : instance.partId;
        instance.worldFromUploaded = m_worldFromMesh * m_mesh.objectFromUploaded();
        instance.diagonal = m_mesh.diagonal();
        list.batches.push_back(
            {.mesh = &m_mesh,
             .part = m_mesh.source()->parts[index],
             .material = &m_materials.emplace_back(cutMaterial(scene.look, cap.hatchKind, *solid.material)),
             .surface = &m_surfaces.emplace_back(Surface{.baseColor = solid.surface->baseColor}),
             .isSealed = true,
             .instances = {instance},
             .isCap = true});
    }
}

void SectionCaps::cut(const DrawList& list, const std::vector<bool>& solids) {
    struct CutObject {
        CutBody body;
        std::vector<size_t> batches; ///< One for each of the body's parts.
    };
    std::map<Id, CutObject> objects;
    std::map<Id, Bounds> boxes;
    size_t place = 0;
    for (size_t index = 0; index < list.batches.size(); ++index) {
        const Batch& batch = list.batches[index];
        for (const Instance& instance : batch.instances) {
            const Bounds& box = boxes[instance.object] = batch.mesh->bounds().transformed(instance.worldFromUploaded);
            if (solids[place++] && isCutBy(*list.section, box)) {
                const CutBody body{batch.mesh->positions(), batch.mesh->triangles(), {}, instance.worldFromUploaded};
                CutObject& object = objects.try_emplace(instance.object, CutObject{body, {}}).first->second;
                object.body.parts.push_back(batch.part);
                object.batches.push_back(index);
            }
        }
    }

    m_caps.clear();
    std::vector<CutFace> faces;
    Bounds box;
    for (auto& entry : objects) {
        const Id id = entry.first;
        CutObject& object = entry.second;
        object.body.holdsOthers = holdsOthers(id, boxes);
        for (CutFace& face : cutFacesOf(object.body, *list.section)) {
            const auto part = std::ranges::find_if(object.body.parts, [&](const MeshPart& each) {
                return face.border.triangle - each.firstTriangle < each.triangleCount;
            });
            m_caps.push_back({object.batches[size_t(part - object.body.parts.begin())], id});
            box.add(face.border.box);
            faces.push_back(std::move(face));
        }
    }
    if (faces.empty()) {
        return;
    }
    const std::vector<int> kinds = hatchKindsOf(faces, hatchKinds);
    Mesh mesh;
    for (size_t index = 0; index < faces.size(); ++index) {
        m_caps[index].hatchKind = kinds[index];
        appendCutFace(mesh, faces[index], box.center());
    }
    // Their hatching lies on the page, so they need no lines of their own.
    MeshAsset asset;
    asset.surfaces.resize(faces.size());
    asset.directions = DirectionField(mesh.positions.size(), {0, 1, 0, 1});
    asset.lines = {PagedArray<LineTriangle>(mesh.triangles.size(), {})};
    asset.mesh = std::make_shared<const Mesh>(std::move(mesh));
    m_mesh.update(asset, {}, {}, false);
    m_worldFromMesh = glm::translate(worldFromSection(*list.section), box.center());
}

} // namespace burin
