#include "core/mesh/nearest_surface.h"

#include "core/base/error.h"
#include "core/mesh/embree.h"

namespace burin {
namespace {

/// Normals agree up to about 72° apart, which keeps the two faces of a square edge from each other.
constexpr float leastAgreement = 0.3F;

struct NearestSearch {
    const Mesh& mesh;
    vec3 facing;
    std::optional<SurfacePoint> found;
};

bool considerTriangle(RTCPointQueryFunctionArguments* arguments) {
    auto& search = *static_cast<NearestSearch*>(arguments->userPtr);
    RTCPointQuery& query = *arguments->query;
    const vec3 point(query.x, query.y, query.z);
    const SurfacePoint candidate = nearestOnTriangle(search.mesh, arguments->primID, point);
    const float distance = glm::distance(point, interpolate(search.mesh, search.mesh.positions, candidate));
    if (distance >= query.radius) {
        return false;
    }
    const vec3 normal = normalizeOr(interpolate(search.mesh, search.mesh.normals, candidate), search.facing);
    if (search.facing != vec3(0) && glm::dot(normal, search.facing) < leastAgreement) {
        return false;
    }
    search.found = candidate;
    query.radius = distance;
    return true;
}

template <class T>
void fillBuffer(RTCGeometry geometry, RTCBufferType type, RTCFormat format, const std::vector<T>& values) {
    if (void* buffer = rtcSetNewGeometryBuffer(geometry, type, 0, format, sizeof(T), values.size())) {
        std::ranges::copy(values, static_cast<T*>(buffer));
    }
}

} // namespace

SurfacePoint nearestOnTriangle(const Mesh& mesh, uint32_t triangle, vec3 point) {
    std::array<dvec3, 3> corners{};
    for (int corner = 0; corner < 3; ++corner) {
        corners[corner] = dvec3(mesh.positions[mesh.triangles[triangle][corner]]) - dvec3(point);
    }
    const dvec3 normal = glm::cross(corners[1] - corners[0], corners[2] - corners[0]);
    const dvec3 areas(glm::dot(normal, glm::cross(corners[1], corners[2])),
                      glm::dot(normal, glm::cross(corners[2], corners[0])),
                      glm::dot(normal, glm::cross(corners[0], corners[1])));
    if (std::min({areas.x, areas.y, areas.z}) > 0) {
        return {triangle, areas / (areas.x + areas.y + areas.z)};
    }
    SurfacePoint nearest{triangle};
    double least = std::numeric_limits<double>::infinity();
    for (int from = 0; from < 3; ++from) {
        const int to = (from + 1) % 3;
        const dvec3 edge = corners[to] - corners[from];
        const double squared = glm::dot(edge, edge);
        const double along = squared > 0 ? std::clamp(-glm::dot(corners[from], edge) / squared, 0.0, 1.0) : 0;
        if (const double distance = glm::length(corners[from] + edge * along); distance < least) {
            least = distance;
            nearest.barycentric = vec3(0);
            nearest.barycentric[from] = float(1 - along);
            nearest.barycentric[to] = float(along);
        }
    }
    return nearest;
}

NearestSurface::NearestSurface(const Mesh& mesh) : m_mesh(mesh) {
    const std::shared_ptr<RTCDeviceTy> device(rtcNewDevice(nullptr), rtcReleaseDevice);
    m_index.reset(rtcNewScene(device.get()), rtcReleaseScene);
    RTCGeometry geometry = rtcNewGeometry(device.get(), RTC_GEOMETRY_TYPE_TRIANGLE);
    fillBuffer(geometry, RTC_BUFFER_TYPE_VERTEX, RTC_FORMAT_FLOAT3, mesh.positions);
    fillBuffer(geometry, RTC_BUFFER_TYPE_INDEX, RTC_FORMAT_UINT3, mesh.triangles);
    rtcCommitGeometry(geometry);
    rtcAttachGeometry(m_index.get(), geometry);
    rtcReleaseGeometry(geometry);
    rtcCommitScene(m_index.get());
    if (rtcGetDeviceError(device.get()) != RTC_ERROR_NONE) {
        throw Error("the mesh cannot be indexed, most likely for lack of memory. Close other programs and try again.");
    }
}

std::optional<SurfacePoint> NearestSurface::find(vec3 point, float reach, vec3 facing) const {
    NearestSearch search{m_mesh, facing};
    RTCPointQuery query{.x = point.x, .y = point.y, .z = point.z, .time = 0, .radius = reach};
    RTCPointQueryContext context;
    rtcInitPointQueryContext(&context);
    rtcPointQuery(m_index.get(), &query, &context, considerTriangle, &search);
    return search.found;
}

} // namespace burin
