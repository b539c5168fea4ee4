#include "core/picking/scene_picker.h"

#include "core/base/error.h"
#include "core/mesh/embree.h"
#include "core/picking/section_picker.h"

#include <set>

namespace burin {
namespace picking {

using EmbreeScene = std::shared_ptr<RTCSceneTy>;

EmbreeScene newEmbreeScene(RTCDevice device) {
    EmbreeScene scene(rtcNewScene(device), rtcReleaseScene);
    rtcSetSceneFlags(scene.get(), RTC_SCENE_FLAG_ROBUST);
    return scene;
}

RTCDevice embreeDevice() {
    static const std::shared_ptr<RTCDeviceTy> device = [] {
        RTCDevice created = rtcNewDevice(nullptr);
        if (created == nullptr) {
            throw Error("Embree, which casts rays for Burin, could not start on this processor.");
        }
        return std::shared_ptr<RTCDeviceTy>(created, rtcReleaseDevice);
    }();
    return device.get();
}

/// The frame in which a box is centred and has a diagonal of 1. Floats are precise there wherever the box lies.
dmat4 unitFrameOf(const Bounds& bounds) {
    return glm::scale(glm::translate(dmat4(1), bounds.center()), dvec3(bounds.diagonal() > 0 ? bounds.diagonal() : 1));
}

/// One mesh in one deformation, indexed in its unit frame.
struct IndexedMesh {
    MeshRef mesh;
    Deformation deformation;
    Bounds bounds; ///< In object space.
    EmbreeScene triangles;
};

std::shared_ptr<const IndexedMesh> indexMesh(const MeshRef& mesh, const Deformation& deformation) {
    std::vector<vec3> positions = mesh->positions;
    for (size_t vertex = 0; vertex < positions.size() && !deformation.isRigid(); ++vertex) {
        positions[vertex] = deformVertex(*mesh, deformation, vertex).position;
    }
    IndexedMesh result{mesh, deformation, boundsOf(positions), newEmbreeScene(embreeDevice())};
    const dmat4 unitFromObject = glm::inverse(unitFrameOf(result.bounds));

    RTCGeometry geometry = rtcNewGeometry(embreeDevice(), RTC_GEOMETRY_TYPE_TRIANGLE);
    auto* vertices = static_cast<vec3*>(rtcSetNewGeometryBuffer(geometry, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3,
                                                                sizeof(vec3), positions.size()));
    if (vertices == nullptr) {
        rtcReleaseGeometry(geometry);
        throw std::bad_alloc();
    }
    std::ranges::transform(positions, vertices,
                           [&](vec3 position) { return vec3(transformPoint(unitFromObject, position)); });
    rtcSetSharedGeometryBuffer(geometry, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3, mesh->triangles.data(), 0,
                               sizeof(uvec3), mesh->triangles.size());
    rtcCommitGeometry(geometry);
    rtcAttachGeometry(result.triangles.get(), geometry);
    rtcReleaseGeometry(geometry);
    rtcSetSceneBuildQuality(result.triangles.get(),
                            deformation.isRigid() ? RTC_BUILD_QUALITY_MEDIUM : RTC_BUILD_QUALITY_LOW);
    rtcCommitScene(result.triangles.get());
    return std::make_shared<const IndexedMesh>(std::move(result));
}

struct PlacedMesh {
    Id object = noId;
    std::shared_ptr<const IndexedMesh> indexed;
    dmat4 worldFromObject{1};
    dmat4 unitFromWorld{1};
    Bounds worldBounds;
    bool operator==(const PlacedMesh&) const = default;
};

/// A part of a world ray, in floats, in a unit frame. It starts just outside the unit box, however far the eye is.
struct UnitRay {
    RTCRay ray{};
    double start = 0; ///< The world distance at its origin,
    double scale = 1; ///< and for each unit of its own length.

    UnitRay(const Ray& world, const dmat4& unitFromWorld, double from, double to) {
        const dvec3 origin = transformPoint(unitFromWorld, world.origin);
        const dvec3 step = dmat3(unitFromWorld) * world.direction;
        scale = 1 / glm::length(step);
        start = std::max(from, -glm::dot(origin, step) * scale * scale - scale);
        const vec3 first(origin + step * start);
        const vec3 direction(step * scale);
        const bool passesNear = glm::length(first) < 2;
        ray = {.org_x = first.x,
               .org_y = first.y,
               .org_z = first.z,
               .tnear = 0,
               .dir_x = direction.x,
               .dir_y = direction.y,
               .dir_z = direction.z,
               .time = 0,
               .tfar = passesNear ? float(std::min((to - start) / scale, 4.0)) : -1,
               .mask = ~0U};
    }
    bool empty() const { return !(ray.tfar >= 0); }
};

/// Embree finds the objects that a ray may meet; each is then met in its own frame, by way of doubles.
struct RayQuery {
    embree::RayContext context{}; ///< First, so that the callback can get back here from it.
    const Ray* ray = nullptr;
    const std::span<const Id>* ignored = nullptr;
    double from = 0;
    double to = 0; ///< Shrinks to the nearest hit.
    bool anyHit = false;
    const PlacedMesh* hit = nullptr;
    SurfacePoint point;

    void meet(const PlacedMesh& placed) {
        const UnitRay local(*ray, placed.unitFromWorld, from, to);
        if (local.empty() || std::ranges::find(*ignored, placed.object) != ignored->end()) {
            return;
        }
        RTCRayHit result{.ray = local.ray, .hit = {.geomID = RTC_INVALID_GEOMETRY_ID}};
        if (anyHit) {
            embree::RayContext inner{};
            embree::findAny(placed.indexed->triangles.get(), result.ray, inner);
            hit = result.ray.tfar < 0 ? &placed : hit;
            return;
        }
        embree::findNearest(placed.indexed->triangles.get(), result);
        if (result.hit.geomID != RTC_INVALID_GEOMETRY_ID) {
            hit = &placed;
            to = local.start + result.ray.tfar * local.scale;
            point = {result.hit.primID, {1 - result.hit.u - result.hit.v, result.hit.u, result.hit.v}};
        }
    }
};

RayHit describeHit(const RayQuery& query) {
    const IndexedMesh& indexed = *query.hit->indexed;
    const dmat4& worldFromObject = query.hit->worldFromObject;
    dmat3 corners;
    dvec3 normal(0);
    for (int corner = 0; corner < 3; ++corner) {
        const DeformedVertex vertex =
            deformVertex(*indexed.mesh, indexed.deformation, indexed.mesh->triangles[query.point.triangle][corner]);
        corners[corner] = vertex.position;
        normal += vertex.normal * query.point.barycentric[corner];
    }
    const dvec3 first = corners[1] - corners[0];
    const dvec3 second = corners[2] - corners[0];
    const dmat3 objectFromWorld = glm::inverse(dmat3(worldFromObject));
    const vec3 back(-query.ray->direction);
    const vec3 face = alignedWith(normalizeOr(glm::normalize(glm::cross(first, second) * objectFromWorld), back), back);
    const dvec3 weights(query.point.barycentric);
    return {.object = query.hit->object,
            .point = query.point,
            .position = transformPoint(worldFromObject, corners[0] + first * weights.y + second * weights.z),
            .normal = alignedWith(normalizeOr(normal * objectFromWorld, face), face),
            .faceNormal = face,
            .distance = query.to};
}

} // namespace picking

using namespace picking;

struct ScenePicker::Index {
    std::vector<PlacedMesh> placed;
    dmat4 unitFromWorld{1};
    EmbreeScene boxes;
    SectionPicker section;

    static void boxOf(const RTCBoundsFunctionArguments* arguments) {
        // Wide enough for the rounding of the box and of the ray.
        constexpr double margin = 1e-5;
        const auto& index = *static_cast<const Index*>(arguments->geometryUserPtr);
        const Bounds box = index.placed[arguments->primID].worldBounds.transformed(index.unitFromWorld);
        const vec3 low(box.min - margin);
        const vec3 high(box.max + margin);
        *arguments->bounds_o = {low.x, low.y, low.z, 0, high.x, high.y, high.z, 0};
    }

    static void visit(const RTCOccludedFunctionNArguments* arguments) {
        auto& query = *reinterpret_cast<RayQuery*>(arguments->context);
        query.meet(static_cast<const Index*>(arguments->geometryUserPtr)->placed[arguments->primID]);
        if (query.anyHit && query.hit != nullptr) {
            RTCRayN_tfar(arguments->ray, arguments->N, 0) = -std::numeric_limits<float>::infinity();
        }
    }

    void indexBoxes() {
        Bounds all;
        for (const PlacedMesh& object : placed) {
            all.add(object.worldBounds);
        }
        unitFromWorld = glm::inverse(unitFrameOf(all));
        boxes = newEmbreeScene(embreeDevice());
        RTCGeometry geometry = rtcNewGeometry(embreeDevice(), RTC_GEOMETRY_TYPE_USER);
        rtcSetGeometryUserPrimitiveCount(geometry, unsigned(placed.size()));
        rtcSetGeometryUserData(geometry, this);
        rtcSetGeometryBoundsFunction(geometry, boxOf, nullptr);
        rtcSetGeometryOccludedFunction(geometry, visit);
        rtcCommitGeometry(geometry);
        rtcAttachGeometry(boxes.get(), geometry);
        rtcReleaseGeometry(geometry);
        rtcCommitScene(boxes.get());
    }

    void cast(RayQuery& query) const {
        UnitRay ray(*query.ray, unitFromWorld, query.from, query.to);
        if (!placed.empty() && !ray.empty()) {
            embree::findAny(boxes.get(), ray.ray, query.context);
        }
    }
};

ScenePicker::ScenePicker() : m_index(std::make_unique<Index>()) {}
ScenePicker::ScenePicker(ScenePicker&&) noexcept = default;
ScenePicker& ScenePicker::operator=(ScenePicker&&) noexcept = default;
ScenePicker::~ScenePicker() = default;

ScenePicker::ScenePicker(const Scene& scene, const Pose& pose) : ScenePicker() {
    update(scene, pose);
}

void ScenePicker::update(const Scene& scene, const Pose& pose) {
    std::map<const Mesh*, std::set<std::shared_ptr<const IndexedMesh>>> known;
    for (const PlacedMesh& object : m_index->placed) {
        known[object.indexed->mesh.get()].insert(object.indexed);
    }
    std::vector<PlacedMesh> placed;
    for (const Id object : objectsOf(scene)) {
        const MeshRef& mesh = scene.meshes.at(scene.nodes.at(object).mesh).mesh;
        const dmat4& worldFromObject = pose.worldFromNode.at(object);
        if (!isShown(scene, object) || mesh->triangles.empty() || !std::isnormal(glm::determinant(worldFromObject))) {
            continue;
        }
        const Deformation deformation = deformationOf(scene, pose, object);
        auto& candidates = known[mesh.get()];
        auto found =
            std::ranges::find_if(candidates, [&](const auto& other) { return other->deformation == deformation; });
        if (found == candidates.end()) {
            found = candidates.insert(indexMesh(mesh, deformation)).first;
        }
        const Bounds& bounds = (*found)->bounds;
        placed.push_back({object, *found, worldFromObject, glm::inverse(worldFromObject * unitFrameOf(bounds)),
                          bounds.transformed(worldFromObject)});
    }
    std::map<Id, Bounds> boxes;
    for (const PlacedMesh& object : placed) {
        boxes[object.object] = object.worldBounds;
    }
    m_index->section.update(scene, pose, boxes, placed != m_index->placed);
    if (placed != m_index->placed) {
        m_index->placed = std::move(placed);
        m_index->indexBoxes();
    }
}

std::optional<RayHit> ScenePicker::pick(const Ray& ray, std::span<const Id> ignored) const {
    RayQuery query{.ray = &ray, .ignored = &ignored, .to = std::numeric_limits<double>::infinity()};
    const std::optional<RayHit> cut = m_index->section.narrow(ray, query.from, query.to, ignored);
    m_index->cast(query);
    return query.hit != nullptr ? std::optional(describeHit(query)) : cut;
}

bool ScenePicker::isOccluded(const Ray& ray, double from, double to, std::span<const Id> ignored) const {
    RayQuery query{.ray = &ray, .ignored = &ignored, .from = from, .to = to, .anyHit = true};
    if (m_index->section.narrow(ray, query.from, query.to, ignored)) {
        return true;
    }
    m_index->cast(query);
    return query.hit != nullptr;
}

} // namespace burin
