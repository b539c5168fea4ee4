#include "core/paint/mesh_stroke.h"

#include "core/lines/face_directions.h"
#include "core/paint/locks.h"

#include <complex>

namespace burin {
namespace {

/// Carries a tangent along the surface by the least turn from one normal to another.
vec3 carried(vec3 vector, vec3 from, vec3 to) {
    const vec3 between = from + to;
    const float squared = glm::dot(between, between);
    return squared > 1e-4F ? vector - between * (2 * glm::dot(vector, to) / squared) : vector;
}

vec3 meanUnder(const Cover& cover, const std::vector<uint32_t>& triangles) {
    const Cover::Stamp& stamp = cover.stamps().back();
    const Mesh& mesh = *cover.surface().mesh;
    const vec3 first = anyPerpendicular(stamp.normal);
    const vec3 second = glm::cross(stamp.normal, first);
    const float radius = stamp.dab.radius();
    // Squaring doubles the angle, which makes a direction and its opposite the same.
    std::complex<float> sum = 0;
    for (const uint32_t triangle : triangles) {
        const vec3 normal = alignedWith(faceNormal(mesh, triangle), stamp.normal);
        const vec3 direction = faceDirection(mesh, cover.asset().directions, triangle);
        const vec3 flat = carried(direction - normal * glm::dot(direction, normal), normal, stamp.normal);
        const std::complex<float> planar(glm::dot(flat, first), glm::dot(flat, second));
        const float distance = stamp.distanceTo(cover.surface().positionAt({triangle, vec3(1.0F / 3)}));
        sum += planar * planar * std::min(glm::length(areaVector(mesh, triangle)) / (radius * radius), 1.0F) *
               std::max(1 - distance * distance, 0.01F);
    }
    return first * std::cos(std::arg(sum) / 2) + second * std::sin(std::arg(sum) / 2);
}

/// A sketch on triangles that are large for the brush would show them, so it has to be worth more there.
bool isWorthSketching(const Mesh& mesh, const Dab& dab) {
    const uvec3 corners = mesh.triangles[dab.point.triangle];
    const float side = glm::distance(mesh.positions[corners.x], mesh.positions[corners.y]);
    return mesh.triangles.size() > (side > Cover::fineEnough * dab.radius() ? 250'000 : 90'000);
}

} // namespace

MeshStroke::MeshStroke(PaintSurfaceRef surface, const MeshAsset& asset, const Brush& brush)
    : m_brush(brush),
      m_cover(std::move(surface), asset, {brush.frontOnly, brush.stopsAtSeams, brush.kind != BrushKind::Lock}),
      m_sketch(asset) {}

size_t MeshStroke::add(const Dab& dab) {
    if (m_cover.stamps().empty()) {
        m_isSketched = isWorthSketching(*m_sketch.mesh, dab);
    }
    const std::vector<uint32_t> triangles = m_cover.add(dab);
    if (m_brush.kind == BrushKind::Smooth) {
        m_means.push_back(meanUnder(m_cover, triangles));
    }
    if (m_isSketched && m_brush.turnsLines()) {
        sketchLines(triangles);
    } else if (m_isSketched && m_brush.shades()) {
        sketchShades(triangles);
    }
    return triangles.size();
}

void MeshStroke::applyTo(Scene& scene, PaintSurfaces& surfaces, const Progress& progress) const {
    std::vector<Id> objects;
    for (const Cover::Stamp& stamp : m_cover.stamps()) {
        if (scene.nodes.contains(stamp.dab.object) && !std::ranges::contains(objects, stamp.dab.object)) {
            objects.push_back(stamp.dab.object);
        }
    }
    if (objects.empty()) {
        return;
    }
    MeshAsset& asset = scene.meshes.at(scene.nodes.at(objects.front()).mesh);
    if (asset.mesh != m_cover.asset().mesh || asset.paint != m_cover.asset().paint) {
        MeshStroke again(surfaces.of(asset.mesh), asset, m_brush);
        for (const Cover::Stamp& stamp : m_cover.stamps()) {
            again.add(movedOnto(again.m_cover.surface(), *m_cover.asset().mesh, stamp.dab));
        }
        again.applyTo(scene, surfaces, progress);
        return;
    }
    Workpiece piece(asset, m_cover.surface().adjacency, m_cover.triangles());
    // A shade has no cut to give it an edge.
    const float longest =
        m_brush.shades() ? std::clamp(float(m_brush.falloff) / 3, 0.07F, Cover::fineEnough) : Cover::fineEnough;
    m_cover.refine(piece, longest, progress.part(0, 0.2F));
    if (m_brush.shades()) {
        asset = shade(piece) ? piece.result() : asset;
        return;
    }
    m_cover.cut(piece);
    if (m_brush.kind == BrushKind::Material) {
        dress(scene, objects, std::move(piece), m_brush.inverted ? Dressing() : m_brush.dressing);
    } else if (m_brush.kind == BrushKind::Lock) {
        asset = setLocks(piece, !m_brush.inverted) ? piece.result() : asset;
    } else {
        const bool restores = m_brush.kind == BrushKind::Restore && m_brush.strength >= 1;
        const Repainting job{[&](const Workpiece::Face& face, uint32_t vertex, vec3 normal) {
                                 return wishAt(piece, face, vertex, normal);
                             },
                             [restores](const Workpiece::Face&) { return restores ? Painter::Bake : Painter::Brush; },
                             m_brush.softBorder || m_brush.kind == BrushKind::Smooth};
        asset = repaint(piece, job, progress.part(0.2F, 1)) ? piece.result() : asset;
    }
}

vec3 MeshStroke::goalOf(size_t index, vec3 normal, vec3 start, vec3 baked) const {
    const Cover::Stamp& stamp = m_cover.stamps()[index];
    const Dab& dab = stamp.dab;
    switch (m_brush.kind) {
    case BrushKind::Comb:
        return directionAlong(dab.along, normal,
                              normalizeOr(glm::cross(stamp.normal, dab.along), anyPerpendicular(stamp.normal)));
    case BrushKind::Axis:
        return dab.axis;
    case BrushKind::Smooth:
        return normalizeOr(carried(m_means[index], stamp.normal, normal), m_means[index]);
    case BrushKind::Rotate: {
        const float way = dab.mirrored != m_brush.inverted ? -stamp.side : stamp.side;
        return glm::angleAxis(glm::radians(float(m_brush.angle)) * way * dab.strength, normal) * start;
    }
    default:
        return baked;
    }
}

Wish MeshStroke::wishAt(const Workpiece& piece, const Workpiece::Face& face, uint32_t vertex, vec3 normal) const {
    const vec3 start(piece.vertices[vertex].now.direction);
    std::vector<vec4> goals;
    vec2 shortfall(0);
    for (const uint32_t index : m_cover.indicesOn(face.origin)) {
        const Cover::Stamp& stamp = m_cover.stamps()[index];
        const float distance = stamp.distanceTo(piece.positionOf(vertex));
        // The nearest dabs count most. The trace that all keep decides on the very rim.
        const float near = std::max(1.08F - distance * distance, 0.0F);
        const float say = near * near * near * near + 1e-9F / (1 + distance * distance);
        if (near > 0 || goals.empty()) {
            goals.emplace_back(goalOf(index, normal, start, piece.vertices[vertex].baked), say);
            shortfall += vec2(1 - stamp.dab.strength, 1) * say;
        }
    }
    const bool keepsOwnSign = m_brush.kind == BrushKind::Axis || m_brush.kind == BrushKind::Restore;
    const float strength = m_brush.kind == BrushKind::Rotate ? 1 : 1 - shortfall.x / shortfall.y;
    const vec3 goal = turnedTowards(start, meanDirection(goals), strength);
    // Old and new lines need some room to meet, however hard the brush is.
    const float band = std::max(float(m_brush.falloff), Cover::fineEnough);
    return {keepsOwnSign ? goal : alignedWith(goal, start),
            std::clamp(m_cover.depthAt(piece, face, vertex) / band, 0.0F, 1.0F)};
}

float MeshStroke::weightIn(const Cover::Stamp& stamp, vec3 position, vec3 normal) const {
    constexpr float hardest = 0.12F;
    return stamp.dab.strength *
           glm::smoothstep(0.0F, std::max(float(m_brush.falloff), hardest), m_cover.depthIn(stamp, position, normal));
}

void MeshStroke::shade(Workpiece::Coat& coat, float weight) const {
    if (m_brush.kind == BrushKind::Mask) {
        coat.direction.w += ((m_brush.inverted ? 1.0F : 0.0F) - coat.direction.w) * weight;
    } else {
        coat.paint.tone += (m_brush.toneAimedAt() - coat.paint.tone) * weight;
    }
}

bool MeshStroke::shade(Workpiece& piece) const {
    bool changes = false;
    piece.forVertices(&Workpiece::Face::open, [&](const Workpiece::Face& face, uint32_t vertex) {
        float weight = 0;
        for (const uint32_t index : m_cover.indicesOn(face.origin)) {
            weight = std::max(weight, weightIn(m_cover.stamps()[index], piece.positionOf(vertex),
                                               piece.attributes().normals[vertex]));
        }
        Workpiece::Vertex& own = piece.vertices[vertex];
        shade(own.now, weight);
        changes = changes || own.now.paint != own.before.paint || own.now.direction != own.before.direction;
    });
    return changes;
}

} // namespace burin
