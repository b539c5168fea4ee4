#include "core/lines/face_directions.h"
#include "core/paint/mesh_stroke.h"

namespace burin {

void MeshStroke::sketchLines(const std::vector<uint32_t>& triangles) {
    const MeshAsset& asset = m_cover.asset();
    const Mesh& mesh = *asset.mesh;
    const std::vector<Cover::Stamp>& stamps = m_cover.stamps();
    const Cover::Stamp& stamp = stamps.back();
    const vec3 start = faceDirection(mesh, asset.directions, stamp.dab.point.triangle);
    const vec3 baked =
        asset.bakedDirections.empty() ? start : faceDirection(mesh, asset.bakedDirections, stamp.dab.point.triangle);
    const vec3 goal = turnedTowards(start, goalOf(stamps.size() - 1, stamp.normal, start, baked),
                                    m_brush.kind == BrushKind::Rotate ? 1 : stamp.dab.strength);
    Ruler ruler{vec2(0), goal, normalizeOr(glm::cross(stamp.normal, goal), anyPerpendicular(goal))};
    const auto coordinatesAt = [](const Ruler& own, vec3 offset) {
        return own.start + vec2(glm::dot(offset, own.line), glm::dot(offset, own.cross));
    };
    // The dabs of up to seven mirror images lie between this one and the one before.
    for (size_t back = 1; back <= std::min<size_t>(m_rulers.size(), 8); ++back) {
        if (const size_t earlier = m_rulers.size() - back; stamp.distanceTo(stamps[earlier].centre) < 0.5F) {
            const Ruler& before = m_rulers[earlier];
            const vec3 halfway = (stamp.centre - stamps[earlier].centre) / 2.0F;
            ruler = {coordinatesAt(before, halfway), alignedWith(ruler.line, before.line),
                     alignedWith(ruler.cross, before.cross)};
            ruler.start = coordinatesAt(ruler, halfway);
            break;
        }
    }
    m_rulers.push_back(ruler);

    for (const uint32_t triangle : triangles) {
        const uvec3 corners = mesh.triangles[triangle];
        float depth = 1;
        LineTriangle lines;
        for (int corner = 0; corner < 3; ++corner) {
            const vec3 position = mesh.positions[corners[corner]];
            depth = std::min(depth, m_cover.depthIn(stamp, position, mesh.normals[corners[corner]]));
            lines[corner] = {coordinatesAt(ruler, position - stamp.centre), ruler.line, ruler.cross};
        }
        if (float& deepest = m_sketched[triangle]; depth > deepest) {
            deepest = depth;
            for (int corner = 0; corner < 3; ++corner) {
                m_sketch.directions.set(corners[corner], {goal, asset.directions[corners[corner]].w});
            }
            if (!m_sketch.lines.empty()) {
                m_sketch.lines.triangles.set(triangle, lines);
            }
        }
    }
}

void MeshStroke::sketchShades(const std::vector<uint32_t>& triangles) {
    const MeshAsset& asset = m_cover.asset();
    const Mesh& mesh = *asset.mesh;
    m_sketch.paint.grow(mesh.positions.size());
    for (const uint32_t triangle : triangles) {
        for (int corner = 0; corner < 3; ++corner) {
            const uint32_t vertex = mesh.triangles[triangle][corner];
            const float weight = weightIn(m_cover.stamps().back(), mesh.positions[vertex], mesh.normals[vertex]);
            if (float& strongest = m_sketched[vertex]; weight > strongest) {
                strongest = weight;
                Workpiece::Coat coat{asset.directions[vertex], paintOf(asset, vertex)};
                shade(coat, weight);
                m_sketch.directions.set(vertex, coat.direction);
                m_sketch.paint.set(vertex, coat.paint);
            }
        }
    }
}

} // namespace burin
