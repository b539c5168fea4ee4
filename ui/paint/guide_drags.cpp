#include "ui/paint/guide_drags.h"

#include "core/paint/footprint.h"
#include "core/paint/guide_curves.h"
#include "ui/paint/every_move.h"
#include "ui/studio/studio.h"
#include "ui/widgets/theme.h"

namespace burin {
namespace {

PaintSurfaceRef surfaceUnder(PaintContext& context, Id object) {
    return context.cache().surfaces()->of(context.studio().scene(), object);
}

class GuideDrawing : public Drag {
public:
    GuideDrawing(PaintContext& context, const PointerInput& press, GuideResult done)
        : m_context(context), m_targets(context.takeTargets(press)), m_done(std::move(done)),
          m_path(context.settings().values().brush.stabiliser, 0) {
        GuideDrawing::move(press);
    }

    void move(const PointerInput& input) override { extend(input, m_path.add(toVector(input.position), 1)); }

    void finish(const PointerInput& input) override {
        constexpr size_t leastSamples = 8;
        move(input);
        extend(input, m_path.finish());
        if (m_guide.guide.points.size() >= leastSamples) {
            m_done({m_guide.object, tidied(*surfaceUnder(m_context, m_guide.object), m_guide.guide)});
        }
    }

    void paint(QPainter& painter, const Projection& projection) override {
        if (m_guide.guide.points.size() < 2) {
            return;
        }
        const PlacedGuide shown{m_guide.object, resampled(m_guide.guide, 64)};
        const SymmetryAxes axes = m_context.settings().values().brush.symmetry;
        for (const PlacedGuide& image : m_context.cache().withImages(m_context.studio().scene(), shown, axes)) {
            paintGuide(painter, m_context, projection, image, image == shown);
        }
    }

private:
    void extend(const PointerInput& input, const std::vector<PathSample>& samples) {
        // A guide never leaps from one finger to the next: it waits until the pointer comes back to its end.
        constexpr double longestLeapPixels = 20;
        const PaintView view = m_context.view(input.projection);
        for (const PathSample& sample : samples) {
            const std::optional<RayHit> hit = view.pick(sample.pixel);
            if (!hit) {
                continue;
            }
            const bool begins =
                m_guide.object == noId && (m_targets.empty() || std::ranges::contains(m_targets, hit->object));
            const double leap = glm::distance(m_end, hit->position) / view.metresPerPixel(hit->position);
            if (begins || (hit->object == m_guide.object && leap < longestLeapPixels)) {
                if (begins) {
                    m_guide.guide.reach = reachAt(m_context, input.projection, hit->object, hit->point);
                }
                m_guide.object = hit->object;
                m_guide.guide.points.push_back(surfaceUnder(m_context, hit->object)->positionAt(hit->point));
                m_end = hit->position;
            }
        }
    }

    PaintContext& m_context;
    std::vector<Id> m_targets;
    GuideResult m_done;
    EveryMove m_everyMove;
    StrokePath m_path;
    PlacedGuide m_guide;
    dvec3 m_end{0};
};

class GuideBending : public Drag {
public:
    GuideBending(PaintContext& context, const PointerInput& press, PlacedGuide guide, size_t point, GuideResult done)
        : m_context(context), m_start(press.position), m_original(std::move(guide)), m_point(point),
          m_done(std::move(done)), m_guide(m_original) {
        const auto spot = spotsOf(context, press.projection, m_original)[point];
        m_offset = spot ? spot->pixel - m_start : QPointF();
    }

    void move(const PointerInput& input) override {
        const std::optional<RayHit> hit = m_context.view(input.projection).pick(toVector(input.position + m_offset));
        const bool hasLeft = m_guide != m_original || (input.position - m_start).manhattanLength() > 3;
        if (hasLeft && hit && hit->object == m_guide.object) {
            const PaintSurfaceRef surface = surfaceUnder(m_context, hit->object);
            m_guide.guide = bent(*surface, m_original.guide, m_point, surface->positionAt(hit->point));
        }
    }

    void finish(const PointerInput& /*input*/) override {
        if (m_guide != m_original) {
            m_done(m_guide);
        }
    }

    void paint(QPainter& painter, const Projection& projection) override {
        paintGuide(painter, m_context, projection, m_guide, true);
    }

private:
    PaintContext& m_context;
    QPointF m_start;
    QPointF m_offset;
    PlacedGuide m_original;
    size_t m_point;
    GuideResult m_done;
    PlacedGuide m_guide;
};

std::vector<SurfacePoint> surfacePointsOf(PaintContext& context, const PlacedGuide& guide) {
    const PaintSurfaceRef surface = surfaceUnder(context, guide.object);
    std::vector<SurfacePoint> points;
    points.reserve(guide.guide.points.size());
    for (const vec3 point : guide.guide.points) {
        points.push_back(surface->nearestTo(point));
    }
    return points;
}

} // namespace

std::vector<std::optional<SurfaceProjector::Spot>> spotsOf(PaintContext& context, const Projection& projection,
                                                           const PlacedGuide& guide) {
    const SurfaceProjector projector(context, projection, guide.object);
    std::vector<std::optional<SurfaceProjector::Spot>> spots;
    for (const SurfacePoint& point : surfacePointsOf(context, guide)) {
        spots.push_back(projector.spotOf(point));
    }
    return spots;
}

float reachAt(PaintContext& context, const Projection& projection, Id object, const SurfacePoint& point) {
    const PosedObject posed(context.studio().scene(), context.studio().pose(), object);
    const double metres = context.settings().values().reach * projection.metresPerPixel(posed.positionAt(point));
    return posed.dabAt(point, metres, {0, 0, 1}, {1, 0, 0}, {0, 1, 0}).radius();
}

void paintGuide(QPainter& painter, PaintContext& context, const Projection& projection, const PlacedGuide& guide,
                bool highlighted) {
    const QColor color = highlighted ? theme::accent : theme::axisZ;
    const SurfaceProjector projector(context, projection, guide.object);
    const std::vector<SurfacePoint> points = surfacePointsOf(context, guide);
    SurfaceMarks reach;
    for (const std::vector<SurfacePoint>& stretch : rimOfReach(*surfaceUnder(context, guide.object), guide.guide)) {
        projector.trace(stretch, reach);
    }
    reach.paint(painter, color, 1.25);
    SurfaceMarks marks;
    projector.trace(points, marks);
    marks.paint(painter, color, 3);
    for (const SurfacePoint& end : {points.front(), points.back()}) {
        if (const auto spot = projector.spotOf(end); spot && spot->seen) {
            paintDot(painter, spot->pixel, 4.5, color);
        }
    }
}

std::unique_ptr<Drag> beginDrawingGuide(PaintContext& context, const PointerInput& press, GuideResult done) {
    return std::make_unique<GuideDrawing>(context, press, std::move(done));
}

std::unique_ptr<Drag> beginBendingGuide(PaintContext& context, const PointerInput& press, PlacedGuide guide,
                                        size_t point, GuideResult done) {
    return std::make_unique<GuideBending>(context, press, std::move(guide), point, std::move(done));
}

} // namespace burin
