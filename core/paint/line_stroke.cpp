#include "core/paint/line_stroke.h"

namespace burin {

std::optional<RayHit> LineStroke::hitAt(const PaintView& view, dvec2 pixel) const {
    const std::optional<RayHit> hit = view.pick(pixel);
    return hit && (m_objects.empty() || std::ranges::contains(m_objects, hit->object)) ? hit : std::nullopt;
}

std::vector<LineStroke::Touch> LineStroke::touchesAt(const PaintView& view, const RayHit& hit, dvec2 pixel,
                                                     double radius) {
    std::vector<Touch> touches;
    for (const Dab& dab :
         m_cache.withImages(view.scene, view.dabAt(hit, {pixel}, {.radius = radius}), m_brush.symmetry)) {
        const Id id = view.scene.nodes.at(dab.object).mesh;
        const Mesh& mesh = *view.scene.meshes.at(id).mesh;
        const double volume = std::abs(glm::determinant(dmat3(dab.brushFromMesh)));
        touches.push_back({id, interpolate(mesh, mesh.positions, dab.point), float(1 / std::cbrt(volume))});
    }
    return touches;
}

std::vector<LineStroke::Touch> LineStroke::touchesUnder(const PaintView& view, const PathSample& sample) {
    constexpr int spokes = 10;
    constexpr double spokeLength = 0.6;
    constexpr double finestStep = 0.01; // Pixels.
    const double radius = m_brush.radiusAt(sample.pressure);
    if (m_lastBrushed && glm::distance(m_lastBrushed->pixel, sample.pixel) < 0.25 * radius &&
        sample.pressure < m_lastBrushed->pressure + 0.1) {
        return {};
    }
    m_lastBrushed = sample;

    struct Probe {
        dvec2 pixel;
        std::optional<RayHit> hit;
    };
    const auto probeAt = [&](dvec2 pixel) { return Probe{pixel, hitAt(view, pixel)}; };
    std::vector<Touch> touches;
    const auto touch = [&](const Probe& probe) {
        if (probe.hit) {
            const double own = radius - glm::distance(probe.pixel, sample.pixel);
            std::ranges::copy(touchesAt(view, *probe.hit, probe.pixel, own), std::back_inserter(touches));
        }
    };
    const auto areApart = [&](const Probe& first, const Probe& second) {
        if (!first.hit || !second.hit) {
            return first.hit.has_value() != second.hit.has_value();
        }
        const double gap = glm::distance(first.hit->position, second.hit->position);
        const double across = std::max(1.2 * glm::distance(first.pixel, second.pixel), 0.25 * radius);
        return first.hit->object != second.hit->object || gap > across * view.metresPerPixel(first.hit->position);
    };
    const Probe centre = probeAt(sample.pixel);
    touch(centre);
    // Near a silhouette the surface runs far back within a pixel, so the spokes close in on every such step.
    for (int spoke = 0; spoke < spokes; ++spoke) {
        const double angle = double(tau) * spoke / spokes;
        const Probe end = probeAt(sample.pixel + dvec2(std::cos(angle), std::sin(angle)) * spokeLength * radius);
        if (!areApart(centre, end)) {
            continue;
        }
        touch(end);
        std::vector<std::pair<Probe, Probe>> steps{{centre, end}};
        for (int budget = 40; !steps.empty() && budget > 0; --budget) {
            const auto [first, second] = steps.back();
            steps.pop_back();
            if (glm::distance(first.pixel, second.pixel) > finestStep && areApart(first, second)) {
                const Probe middle = probeAt((first.pixel + second.pixel) / 2.0);
                touch(middle);
                steps.emplace_back(middle, second);
                steps.emplace_back(first, middle);
            }
        }
    }
    return touches;
}

} // namespace burin
