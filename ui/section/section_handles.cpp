#include "ui/section/section_handles.h"

#include "core/staging/backdrops.h"
#include "ui/editor/handles.h"
#include "ui/widgets/theme.h"

#include <QLineF>
#include <QPainter>

namespace burin {
namespace {

constexpr double arrowPixels = 90;
constexpr double knobDegrees = 62;

dvec2 vectorOf(QPointF point) {
    return {point.x(), point.y()};
}

/// How far a drag goes along a way that shows as `shown` pixels. A way that points at the eye follows `fallback`.
double travelOf(QPointF offset, dvec2 shown, dvec2 fallback) {
    const dvec2 way = glm::length(shown) < 0.2 * glm::length(fallback) ? fallback : shown;
    return glm::dot(vectorOf(offset), way) / glm::dot(way, way);
}

} // namespace

SectionLayout sectionLayoutOf(const Scene& scene) {
    SectionLayout layout{sectionPlaceOf(scene), {}};
    for (const dvec3& point : shownPoints(scene, poseAt(scene), subjectOf(scene))) {
        layout.subject.add(point);
    }
    if (scene.look.text("section.plane") == u"off" && scene.look.changed().contains("section.position")) {
        layout.place.point = scene.look.vector("section.position");
    }
    return layout;
}

SectionHandles::SectionHandles(const SectionLayout& layout, const Projection& projection)
    : m_projection(projection), m_subject(layout.subject) {
    ParamSet angles;
    placeSection(angles, layout.place);
    m_azimuth = angles.number("section.azimuth");
    m_elevation = angles.number("section.elevation");
    m_axes = {directionAt(m_azimuth + 90, 0), directionAt(m_azimuth, m_elevation + 90), layout.place.outward};
    m_middle = m_subject.center() + m_axes[2] * glm::dot(layout.place.point - m_subject.center(), m_axes[2]);
    m_reach = arrowPixels * projection.metresPerPixel(m_middle);
}

dvec3 SectionHandles::onArc(SectionHandle handle, double degrees) const {
    const double angle = glm::radians(degrees);
    return m_middle + (m_axes[2] * std::cos(angle) + m_axes[handle == SectionHandle::Turn ? 0 : 1] * std::sin(angle)) *
                          0.8 * m_reach;
}

QPolygonF SectionHandles::lineOf(SectionHandle handle) const {
    if (handle == SectionHandle::Slide) {
        return pixelsOf({m_middle, m_middle + m_axes[2] * m_reach}, m_projection);
    }
    std::vector<dvec3> arc;
    for (int step = 4; step <= 12; ++step) {
        arc.push_back(onArc(handle, knobDegrees * step / 12));
    }
    return pixelsOf(arc, m_projection);
}

std::optional<SectionHandle> SectionHandles::handleAt(QPointF pixel) const {
    std::optional<SectionHandle> found;
    double nearest = handleReach + 2;
    for (const SectionHandle handle : {SectionHandle::Slide, SectionHandle::Turn, SectionHandle::Tilt}) {
        if (const double distance = pixelDistance(pixel, lineOf(handle)); distance < nearest) {
            nearest = distance;
            found = handle;
        }
    }
    return found;
}

SectionPlace SectionHandles::dragged(SectionHandle handle, const PointerInput& press, const PointerInput& input) const {
    const QPointF offset = input.position - press.position;
    const bool snaps = input.modifiers.testFlag(Qt::ControlModifier);
    return handle == SectionHandle::Slide ? slid(offset, snaps) : turned(handle, offset, snaps);
}

SectionPlace SectionHandles::slid(QPointF offset, bool snaps) const {
    const QPolygonF arrow = lineOf(SectionHandle::Slide);
    const dvec2 shown = arrow.size() == 2 ? vectorOf(arrow[1] - arrow[0]) : dvec2(0);
    const double before = glm::dot(m_middle, m_axes[2]);
    double along = before + travelOf(offset, shown, {0, arrowPixels}) * m_reach;
    if (snaps) {
        const double step = std::pow(10.0, std::round(std::log10(m_reach / 8)));
        along = std::round(along / step) * step;
    }
    return {m_middle + m_axes[2] * (along - before), m_axes[2]};
}

SectionPlace SectionHandles::turned(SectionHandle handle, QPointF offset, bool snaps) const {
    constexpr double pixelsPerDegree = 0.8 * arrowPixels * std::numbers::pi / 180;
    const QPolygonF step = pixelsOf({onArc(handle, knobDegrees - 0.5), onArc(handle, knobDegrees + 0.5)}, m_projection);
    const dvec2 shown = step.size() == 2 ? vectorOf(step[1] - step[0]) : dvec2(0);
    const bool turns = handle == SectionHandle::Turn;
    // However much the arc is foreshortened, a pixel turns the plane equally far.
    const dvec2 way =
        glm::length(shown) > 0.1 * pixelsPerDegree ? glm::normalize(shown) : (turns ? dvec2(1, 0) : dvec2(0, -1));
    const double travel = glm::dot(vectorOf(offset), way) / pixelsPerDegree;
    const auto snapped = [snaps](double degrees) { return snaps ? std::round(degrees / 15) * 15 : degrees; };
    if (!turns) {
        return {m_middle, directionAt(m_azimuth, snapped(m_elevation + travel))};
    }
    // A level plane has no azimuth to turn, so it tips sideways.
    if (std::abs(m_elevation) > 89) {
        return {m_middle, glm::normalize(onArc(handle, snapped(travel)) - m_middle)};
    }
    return {m_middle, directionAt(snapped(m_azimuth + travel), m_elevation)};
}

void SectionHandles::paint(QPainter& painter, std::optional<SectionHandle> hovered, bool isCutting) const {
    const auto halfAlong = [this](int axis) {
        return m_axes[axis] * (glm::dot(glm::abs(m_axes[axis]), m_subject.size()) / 2 + 0.04 * m_subject.diagonal());
    };
    const dvec3 level = halfAlong(0);
    const dvec3 rising = halfAlong(1);
    const QPolygonF frame = pixelsOf({m_middle - level - rising, m_middle + level - rising, m_middle + level + rising,
                                      m_middle - level + rising, m_middle - level - rising},
                                     m_projection);
    if (frame.size() == 5) {
        paintHandleLine(painter, frame, theme::accent, 1.5, isCutting ? Qt::SolidLine : Qt::DashLine);
    }
    for (const auto& [handle, color] : {std::pair(SectionHandle::Turn, theme::axisY),
                                        {SectionHandle::Tilt, theme::axisX},
                                        {SectionHandle::Slide, theme::accent}}) {
        const QPolygonF line = lineOf(handle);
        if (line.size() < 2) {
            continue;
        }
        const bool isHovered = hovered == handle;
        const QColor shade = isHovered ? color.lighter(125) : color;
        paintHandleLine(painter, line, shade, isHovered ? 3.5 : 2.5);
        const QLineF shaft(line.first(), line.last());
        if (handle == SectionHandle::Slide && shaft.length() > 18) {
            const QPointF along = (shaft.p2() - shaft.p1()) / shaft.length();
            const QPointF across(-along.y(), along.x());
            const QPointF base = shaft.p2() - along * 9;
            paintHandleShape(painter, QPolygonF({shaft.p2() + along * 9, base + across * 8, base - across * 8}), shade);
        } else {
            paintHandleShape(painter, circleOf(line.last(), isHovered ? 8 : 7), shade);
        }
    }
}

} // namespace burin
