#include "core/import/draft/finish_mesh.h"

#include "core/import/draft/crease_normals.h"
#include "core/import/draft/surfaces.h"
#include "core/import/draft/vertices.h"

namespace burin {
namespace {

/// Past this, the product of two coordinates overflows a float.
constexpr float largestCoordinate = 1e18F;

template <class Vector>
bool isUsable(Vector vector) {
    return glm::all(glm::lessThan(glm::abs(vector), Vector(largestCoordinate)));
}

template <class Vector>
void replaceUnusable(std::vector<Vector>& values, Vector replacement) {
    for (Vector& value : values) {
        // Adding zero turns −0 into 0, so that equal numbers have equal bytes.
        value = isUsable(value) ? value + Vector(0) : replacement;
    }
}

void dropBadTriangles(MeshDraft& draft, MeshLosses& losses) {
    Mesh& mesh = draft.mesh;
    losses.vertices += size_t(std::ranges::count_if(mesh.positions, [](vec3 point) { return !isUsable(point); }));
    const auto isGood = [&](uint32_t vertex) {
        return vertex < mesh.positions.size() && isUsable(mesh.positions[vertex]);
    };
    std::vector<MeshPart> parts;
    std::vector<Surface> surfaces;
    uint32_t kept = 0;
    for (size_t index = 0; index < mesh.parts.size(); ++index) {
        const uint32_t first = kept;
        const MeshPart part = mesh.parts[index];
        for (const uvec3 triangle : std::span(mesh.triangles).subspan(part.firstTriangle, part.triangleCount)) {
            if (isGood(triangle.x) && isGood(triangle.y) && isGood(triangle.z)) {
                mesh.triangles[kept++] = triangle;
            }
        }
        if (kept > first) {
            parts.push_back({first, kept - first});
            surfaces.push_back(draft.surfaces[index]);
        }
    }
    losses.faces += mesh.triangles.size() - kept;
    if (draft.lineCoordinates.size() != mesh.triangles.size() || kept != mesh.triangles.size()) {
        draft.lineCoordinates.clear();
    }
    mesh.triangles.resize(kept);
    mesh.parts = std::move(parts);
    draft.surfaces = std::move(surfaces);
    dropUnusedVertices(mesh);
}

void mendAttributes(Mesh& mesh) {
    mesh.normals.resize(mesh.positions.size(), vec3(0));
    for (vec3& normal : mesh.normals) {
        normal = std::abs(glm::dot(normal, normal) - 1) < 1e-6F ? normal : normalizeOr(normal, vec3(0));
    }
    replaceUnusable(mesh.positions, vec3(0));
    replaceUnusable(mesh.normals, vec3(0));
    replaceUnusable(mesh.uvs, vec2(0));
    replaceUnusable(mesh.colors, vec4(1));
    for (VertexChannel& channel : mesh.channels) {
        replaceUnusable(channel.values, vec4(0));
    }
    for (MorphTarget& morph : mesh.morphs) {
        replaceUnusable(morph.positionOffsets, vec3(0));
        replaceUnusable(morph.normalOffsets, vec3(0));
    }
}

/// A two-sided renderer tells the sides apart by winding, so the winding must not contradict the file's normals.
void windLikeNormals(MeshDraft& draft) {
    Mesh& mesh = draft.mesh;
    for (size_t index = 0; index < mesh.triangles.size(); ++index) {
        uvec3& triangle = mesh.triangles[index];
        const vec3 facing = normalizeOr(areaVector(mesh, index), vec3(0));
        const auto opposes = [&](uint32_t vertex) { return glm::dot(facing, mesh.normals[vertex]) < -0.5F; };
        if (opposes(triangle.x) && opposes(triangle.y) && opposes(triangle.z)) {
            std::swap(triangle.y, triangle.z);
            if (!draft.lineCoordinates.empty()) {
                std::swap(draft.lineCoordinates[index][1], draft.lineCoordinates[index][2]);
            }
        }
    }
}

} // namespace

void finishMesh(MeshDraft& draft, size_t jointCount, MeshLosses& losses, const Progress& progress) {
    Mesh& mesh = draft.mesh;
    dropBadTriangles(draft, losses);
    if (mesh.triangles.empty()) {
        return;
    }
    mendAttributes(mesh);
    normalizeInfluences(mesh.skin, mesh.positions.size(), jointCount);
    progress.report(0.1F);
    joinIdenticalVertices(mesh);
    progress.report(0.3F);
    windLikeNormals(draft);
    makeMissingNormals(mesh);
    for (Surface& surface : draft.surfaces) {
        mendSurface(surface, mesh);
    }
}

} // namespace burin
