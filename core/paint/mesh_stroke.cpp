#include "core/paint/mesh_stroke.h"

#include <complex>

namespace burin {
namespace {

/// In radii. With the brush's own radius, both stay short of the three beyond which no line may move.
constexpr float liveReach = 0.7F;
constexpr float settledReach = 1.6F;

/// Lines turn by forking, and a fork takes up a period. Under a brush of half a period they stay 25° off the stroke;
/// under one of three, 3°. So the solver is handed a fraction of the period, and the field keeps the whole.
void solveWithFineForks(LineField& lines, float radius, const std::function<void(LineField&)>& solve) {
    constexpr float periodsPerRadius = 2.5F;
    constexpr float mostHalvings = 12;
    const vec2 period = lines.period;
    const vec2 halvings = glm::clamp(glm::ceil(glm::log2(period * periodsPerRadius / radius)), 0.0F, mostHalvings);
    LineField fine = lines;
    fine.period = period / glm::exp2(halvings);
    solve(fine);
    lines = std::move(fine);
    lines.period = period;
}

/// Carries a tangent along the surface by the least turn from one normal to another.
vec3 carried(vec3 vector, vec3 from, vec3 to) {
    const vec3 between = from + to;
    const float squared = glm::dot(between, between);
    return squared > 1e-4F ? vector - between * (2 * glm::dot(vector, to) / squared) : vector;
}

/// Lines that lie square to the goal could turn either way. Keeping the way of their neighbours a little past the
/// right angle spares the rim of a stroke a row of knots.
vec3 turnedTowards(vec3 start, vec3 goal, float share) {
    constexpr float farthestCosine = -0.4F;
    const vec3 near = glm::dot(start, goal) < farthestCosine ? -goal : goal;
    return share >= 1 ? near : normalizeOr(glm::mix(start, near, share), near);
}

} // namespace

void settleLines(LineField& lines, const PaintSurface& surface, const DirectionField& directions,
                 const ChangedPatch& patch, const Progress& progress) {
    solveWithFineForks(lines, patch.radius, [&](LineField& fine) {
        surface.lineUpdater.settle(fine, directions, patch.vertices, patch.radius * settledReach, progress);
    });
}

struct MeshStroke::DabFrame {
    const Dab& dab;
    vec3 normal;
    float side;   ///< −1 if the viewer sees the inside of the surface.
    vec3 mean{0}; ///< For Smooth: the mean direction under the dab, across `normal`.
};

MeshStroke::MeshStroke(PaintSurfaceRef surface, const MeshAsset& asset, const Brush& brush)
    : m_surface(std::move(surface)), m_brush(brush), m_start(asset.directions),
      m_baked(asset.bakedDirections.empty() ? asset.directions : asset.bakedDirections),
      m_directions(asset.directions) {}

size_t MeshStroke::apply(const Dab& dab) {
    const std::vector<WalkedVertex> walked = walkSurface(*m_surface, dab, m_brush.stopsAtSeams ? &m_start : nullptr);
    const DabFrame frame = frameOf(dab, walked);
    m_radius = std::max(m_radius, dab.radius());
    for (const WalkedVertex& entry : walked) {
        const float weight = weightOf(frame, entry);
        const vec3 goal = goalOf(frame, entry.vertex);
        Touch& touch = touchOf(entry, goal);
        if (weight <= 0) {
            continue;
        }
        // The nearest dabs count most, and old ones fade, so that a stroke can go over its own track.
        const float say = weight * std::pow(1.02F - entry.distance * entry.distance, 4.0F);
        const float kept = 1 - 0.08F * say;
        touch.goal =
            touch.goal * kept + (m_brush.kind == BrushKind::Rotate ? goal : alignedWith(goal, touch.goal)) * say;
        touch.mass = touch.mass * kept + say;
        touch.cover = std::max(touch.cover, weight);

        vec4 value = m_directions[entry.vertex];
        if (m_brush.kind == BrushKind::Smooth) {
            constexpr float pullPerDab = 0.25F;
            value = {turnedTowards(value, alignedWith(goal, value), weight * pullPerDab), value.w};
        } else {
            value = valueOf(entry.vertex, touch);
        }
        if (value != m_directions[entry.vertex]) {
            m_directions.set(entry.vertex, value);
            if (!std::exchange(touch.pending, true)) {
                m_pending.push_back(entry.vertex);
            }
        }
    }
    return walked.size();
}

void MeshStroke::commit(MeshAsset& asset) {
    asset.directions = m_directions;
    if (m_brush.kind != BrushKind::Mask && !m_pending.empty()) {
        solveWithFineForks(asset.lines, m_radius, [this](LineField& fine) {
            m_surface->lineUpdater.update(fine, m_directions, m_pending, m_radius * liveReach);
        });
    }
    for (const uint32_t vertex : std::exchange(m_pending, {})) {
        m_touches.at(vertex).pending = false;
    }
}

ChangedPatch MeshStroke::turned() const {
    ChangedPatch patch{.radius = m_radius};
    for (const auto& [vertex, touch] : m_touches) {
        if (vec3(m_directions[vertex]) != vec3(m_start[vertex])) {
            patch.vertices.push_back(vertex);
        }
    }
    std::ranges::sort(patch.vertices);
    return patch;
}

MeshStroke::DabFrame MeshStroke::frameOf(const Dab& dab, const std::vector<WalkedVertex>& walked) const {
    const vec3 normal = m_surface->normalAt(dab.point);
    const vec3 face = alignedWith(areaVector(*m_surface->mesh, dab.point.triangle), normal);
    DabFrame frame{dab, normal, glm::dot(face, dab.toEye) < 0 ? -1.0F : 1.0F};
    if (m_brush.kind == BrushKind::Smooth) {
        const vec3 first = anyPerpendicular(normal);
        const vec3 second = glm::cross(normal, first);
        // Squaring doubles the angle, which makes a direction and its opposite the same.
        std::complex<float> sum = 0;
        for (const WalkedVertex& entry : walked) {
            const vec3 own = m_surface->normalOf(entry.vertex);
            const vec3 direction(m_directions[entry.vertex]);
            const vec3 flat = carried(direction - own * glm::dot(direction, own), own, normal);
            const std::complex<float> planar(glm::dot(flat, first), glm::dot(flat, second));
            sum += planar * planar * weightOf(frame, entry);
        }
        frame.mean = first * std::cos(std::arg(sum) / 2) + second * std::sin(std::arg(sum) / 2);
    }
    return frame;
}

float MeshStroke::weightOf(const DabFrame& frame, const WalkedVertex& walked) const {
    float weight =
        frame.dab.strength * glm::smoothstep(0.0F, std::max(float(m_brush.falloff), 1e-4F), 1 - walked.distance);
    if (m_brush.frontOnly) {
        const Mesh& mesh = *m_surface->mesh;
        float facing = -1;
        for (const uint32_t corner : m_surface->fanOf(walked.vertex)) {
            facing =
                std::max(facing, frame.side * glm::dot(mesh.normals[vertexOfCorner(mesh, corner)], frame.dab.toEye));
        }
        weight *= glm::smoothstep(-0.15F, 0.15F, facing);
    }
    return weight;
}

vec3 MeshStroke::goalOf(const DabFrame& frame, uint32_t vertex) const {
    const vec3 normal = m_surface->normalOf(vertex);
    switch (m_brush.kind) {
    case BrushKind::Comb: {
        // Lines ring the direction, so it lies across the stroke. Where the surface has turned to face along the
        // stroke it has no such direction of its own, and takes that of the dab's centre.
        const vec3 central = normalizeOr(glm::cross(frame.normal, frame.dab.along), anyPerpendicular(frame.normal));
        const float facing = glm::dot(normal, frame.dab.along);
        return normalizeOr(alignedWith(glm::cross(normal, frame.dab.along), central) + central * (facing * facing),
                           central);
    }
    case BrushKind::Axis:
        return frame.dab.axis;
    case BrushKind::Smooth:
        return normalizeOr(carried(frame.mean, frame.normal, normal), frame.mean);
    case BrushKind::Rotate:
        return {frame.dab.mirrored != m_brush.inverted ? -frame.side : frame.side, 0, 0};
    case BrushKind::Restore:
    case BrushKind::Mask:
        break;
    }
    return m_baked[vertex];
}

vec4 MeshStroke::valueOf(uint32_t vertex, const Touch& touch) const {
    const vec4 start = m_start[vertex];
    if (m_brush.kind == BrushKind::Mask) {
        return {vec3(start), glm::mix(start.w, m_brush.inverted ? 1.0F : 0.0F, touch.cover)};
    }
    if (m_brush.kind == BrushKind::Rotate) {
        const float angle = glm::radians(float(m_brush.angle)) * touch.cover * touch.goal.x / touch.mass;
        return {glm::normalize(glm::angleAxis(angle, m_surface->normalOf(vertex)) * vec3(start)), start.w};
    }
    if (m_brush.kind == BrushKind::Restore) {
        const vec3 baked(m_baked[vertex]);
        const bool arrives = touch.cover >= 1 || vec3(start) == baked;
        return {arrives ? baked : turnedTowards(alignedWith(start, baked), baked, touch.cover), start.w};
    }
    const vec3 turned = turnedTowards(touch.start, normalizeOr(touch.goal, touch.start), touch.cover);
    // The sign means nothing to the lines, but it decides the colour.
    const bool showsAxis = m_brush.kind == BrushKind::Axis && touch.cover > 0.5F;
    return {showsAxis ? alignedWith(turned, touch.goal) : (touch.start == vec3(start) ? turned : -turned), start.w};
}

MeshStroke::Touch& MeshStroke::touchOf(const WalkedVertex& walked, vec3 goal) {
    const auto [entry, isNew] = m_touches.try_emplace(walked.vertex);
    Touch& touch = entry->second;
    if (isNew) {
        const auto neighbour = m_touches.find(walked.from);
        const bool leads = neighbour == m_touches.end() || neighbour == entry;
        // At an exact right angle the stored sign must not decide which way the lines turn.
        const vec3 leaning = goal + glm::cross(m_surface->normalOf(walked.vertex), goal) * 1e-3F;
        touch.start = alignedWith(vec3(m_start[walked.vertex]), leads ? leaning : neighbour->second.start);
        // Too faint to count, but it hands the neighbour's sign on.
        touch.goal = (leads ? goal : alignedWith(goal, neighbour->second.goal)) * 1e-20F;
    }
    return touch;
}

} // namespace burin
