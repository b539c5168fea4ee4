#include "core/paint/symmetry.h"

#include "core/paint/guide_curves.h"
#include "core/scene/pose.h"

namespace burin {
namespace {

Id rootOf(const Scene& scene, Id node) {
    while (scene.nodes.at(node).parent != noId) {
        node = scene.nodes.at(node).parent;
    }
    return node;
}

/// A skinned mesh keeps its bind pose, and goes where its first joint takes it.
dmat4 standingMatrix(const Scene& scene, const Pose& pose, Id object) {
    const std::vector<mat4> joints = deformationOf(scene, pose, object).objectFromMesh;
    return pose.worldFromNode.at(object) * (joints.empty() ? dmat4(1) : dmat4(joints.front()));
}

/// Through `point`, across whichever axis of the frame is nearest to the world's `axis`.
dmat4 mirrorAcross(const dmat4& frame, int axis, dvec3 point) {
    dvec3 normal(0);
    for (int column = 0; column < 3; ++column) {
        const dvec3 candidate = glm::normalize(dvec3(frame[column]));
        normal = std::abs(candidate[axis]) > std::abs(normal[axis]) ? candidate : normal;
    }
    dmat4 mirror(dmat3(1) - 2.0 * glm::outerProduct(normal, normal));
    mirror[3] = dvec4(normal * (2 * glm::dot(normal, point)), 1);
    return mirror;
}

} // namespace

std::vector<Id> Symmetry::modelOf(const Scene& scene, Id object) {
    const Node& own = scene.nodes.at(object);
    const QString& source = scene.meshes.at(own.mesh).source.path;
    const Id root = rootOf(scene, object);
    std::vector<Id> model{object};
    for (const Id other : objectsOf(scene)) {
        const Node& node = scene.nodes.at(other);
        const bool related = rootOf(scene, other) == root || (own.skin != noId && node.skin == own.skin) ||
                             (!source.isEmpty() && scene.meshes.at(node.mesh).source.path == source);
        if (related && other != object && isShown(scene, other)) {
            model.push_back(other);
        }
    }
    return model;
}

Symmetry::Symmetry(const Scene& scene, PaintSurfaces& surfaces, Id object) {
    const Pose pose = poseAt(scene);
    const MeshAsset& asset = scene.meshes.at(scene.nodes.at(object).mesh);
    m_uncut = asset.uncut ? asset.uncut : asset.mesh;
    Bounds whole;
    for (const Id member : modelOf(scene, object)) {
        const dmat4 matrix = standingMatrix(scene, pose, member);
        if (member == object || glm::determinant(matrix) != 0) {
            const PaintSurfaceRef surface = surfaces.of(scene, member);
            m_members.push_back({member, surface, matrix, glm::inverse(matrix), surface->bounds.transformed(matrix)});
            whole.add(m_members.back().bounds);
        }
    }
    const Member& own = m_members.front();
    const dmat4& root = pose.worldFromNode.at(rootOf(scene, object));
    m_tolerance = own.bounds.diagonal() * 0.03;
    for (int axis = 0; axis < 3; ++axis) {
        // A plane has to be clearly better than those before it, and to fit at least half of the object.
        constexpr double margin = 0.08;
        double least = 0.5 + margin;
        m_mirrors[axis] = mirrorAcross(own.worldFromMesh, axis, own.bounds.center());
        for (const dmat4& mirror : {mirrorAcross(root, axis, root[3]), mirrorAcross(root, axis, whole.center()),
                                    mirrorAcross(own.worldFromMesh, axis, own.worldFromMesh[3]), m_mirrors[axis]}) {
            if (const double mismatch = mismatchOf(mirror); mismatch < least - margin) {
                least = mismatch;
                m_mirrors[axis] = mirror;
            }
        }
        m_mirrors[axis] = least < 0.5 ? slidToFit(m_mirrors[axis], axis) : m_mirrors[axis];
    }
}

std::vector<Dab> Symmetry::imagesOf(const Dab& dab, SymmetryAxes axes) const {
    const Member& own = m_members.front();
    const double radius = dab.radius() * std::cbrt(std::abs(glm::determinant(own.worldFromMesh)));
    std::vector<Dab> images;
    for (const dmat4& mirror : mirrorsFor(axes)) {
        const std::optional<Landing> landing = land(mirror, own.surface->positionAt(dab.point),
                                                    own.surface->normalAt(dab.point), std::max(radius, m_tolerance));
        if (!landing) {
            continue;
        }
        const mat3 imageFromMesh(landing->member->meshFromWorld * mirror * own.worldFromMesh);
        const mat3 meshFromImage = glm::inverse(imageFromMesh);
        images.push_back({.object = landing->member->object,
                          .point = landing->point,
                          .brushFromMesh = dab.brushFromMesh * meshFromImage,
                          .toEye = normalizeOr(imageFromMesh * dab.toEye, dab.toEye),
                          .along = normalizeOr(imageFromMesh * dab.along, dab.along),
                          .axis = normalizeOr(dab.axis * meshFromImage, dab.axis),
                          .strength = dab.strength,
                          .mirrored = dab.mirrored != (glm::determinant(imageFromMesh) < 0)});
    }
    return images;
}

std::vector<PlacedGuide> Symmetry::imagesOf(const Guide& guide, SymmetryAxes axes) const {
    const Member& own = m_members.front();
    std::vector<PlacedGuide> images;
    for (const dmat4& mirror : mirrorsFor(axes)) {
        PlacedGuide image;
        for (const vec3 point : guide.points) {
            const vec3 normal = own.surface->normalAt(own.surface->nearestTo(point));
            const std::optional<Landing> landing = land(mirror, point, normal, m_tolerance);
            if (landing && (image.object == noId || image.object == landing->member->object)) {
                image.object = landing->member->object;
                const dmat4 imageFromMesh = landing->member->meshFromWorld * own.worldFromMesh;
                image.guide.reach = guide.reach * float(std::cbrt(std::abs(glm::determinant(imageFromMesh))));
                image.guide.points.push_back(landing->member->surface->positionAt(landing->point));
            }
        }
        const bool isItself = image.object == own.object && resembles(image.guide, guide);
        if (image.guide.points.size() * 2 > guide.points.size() && !isItself) {
            images.push_back(std::move(image));
        }
    }
    return images;
}

std::vector<dmat4> Symmetry::mirrorsFor(SymmetryAxes axes) const {
    std::vector<dmat4> mirrors{dmat4(1)};
    for (size_t axis = 0; axis < 3; ++axis) {
        for (size_t index = 0, count = axes[axis] ? mirrors.size() : 0; index < count; ++index) {
            mirrors.push_back(m_mirrors[axis] * mirrors[index]);
        }
    }
    return {mirrors.begin() + 1, mirrors.end()};
}

std::optional<Symmetry::Landing> Symmetry::land(const dmat4& mirror, vec3 position, vec3 normal, double reach) const {
    const dmat4 worldFromSource = mirror * m_members.front().worldFromMesh;
    const dvec3 target = transformPoint(worldFromSource, position);
    const dvec3 facing = dvec3(normal) * glm::inverse(dmat3(worldFromSource));
    std::optional<Landing> best;
    for (const Member& member : m_members) {
        if (!(glm::distance(glm::clamp(target, member.bounds.min, member.bounds.max), target) <= reach)) {
            continue;
        }
        const double scale = std::cbrt(std::abs(glm::determinant(member.meshFromWorld)));
        const std::optional<SurfacePoint> point =
            member.surface->nearest.find(transformPoint(member.meshFromWorld, target), float(reach * scale),
                                         normalizeOr(facing * dmat3(member.worldFromMesh), vec3(0)));
        if (point) {
            reach = glm::distance(transformPoint(member.worldFromMesh, member.surface->positionAt(*point)), target);
            best = {&member, *point, reach};
        }
    }
    return best;
}

/// A scan is seldom centred to the millimetre.
dmat4 Symmetry::slidToFit(const dmat4& mirror, int axis) const {
    constexpr int steps = 6;
    constexpr double leastGain = 0.02;
    const dvec3 normal = glm::normalize((dmat3(1) - dmat3(mirror))[axis]);
    dmat4 best = mirror;
    double least = mismatchOf(mirror) - leastGain;
    for (int step = -steps; step <= steps && least > 0; ++step) {
        dmat4 slid = mirror;
        slid[3] += dvec4(normal * (m_tolerance * step / steps), 0);
        if (const double mismatch = mismatchOf(slid); mismatch < least) {
            least = mismatch;
            best = slid;
        }
    }
    return best;
}

/// From 0, where the mirror takes the object onto the model, to 1, where no part of it lands there.
double Symmetry::mismatchOf(const dmat4& mirror) const {
    constexpr size_t samples = 61;
    const Mesh& mesh = *m_uncut;
    double sum = 0;
    for (size_t sample = 0; sample < samples; ++sample) {
        const SurfacePoint point{uint32_t(sample * mesh.triangles.size() / samples), vec3(1.0F / 3)};
        const std::optional<Landing> landing =
            land(mirror, interpolate(mesh, mesh.positions, point), interpolate(mesh, mesh.normals, point), m_tolerance);
        sum += landing ? landing->distance / m_tolerance : 1;
    }
    return sum / samples;
}

} // namespace burin
