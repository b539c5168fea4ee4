#pragma once

#include "core/section/section_plane.h"
#include "ui/viewport/tool.h"

#include <QPolygonF>

namespace burin {

/// The arrow, and the two knobs that turn the plane about the upright and about the level.
enum class SectionHandle { Slide, Turn, Tilt };

struct SectionLayout {
    SectionPlace place;
    Bounds subject;
};

/// A plane that is off stands where it was last placed or, if it never was, in the middle.
SectionLayout sectionLayoutOf(const Scene& scene);

/// The section plane as the viewport shows it: a frame round the subject, with handles in its middle.
class SectionHandles {
public:
    SectionHandles(const SectionLayout& layout, const Projection& projection);

    std::optional<SectionHandle> handleAt(QPointF pixel) const;
    /// With Ctrl it snaps to round distances and to 15°.
    SectionPlace dragged(SectionHandle handle, const PointerInput& press, const PointerInput& input) const;
    void paint(QPainter& painter, std::optional<SectionHandle> hovered, bool isCutting) const;

private:
    /// The point of a knob's arc at an angle from the plane's normal.
    dvec3 onArc(SectionHandle handle, double degrees) const;
    QPolygonF lineOf(SectionHandle handle) const;
    SectionPlace slid(QPointF offset, bool snaps) const;
    SectionPlace turned(SectionHandle handle, QPointF offset, bool snaps) const;

    Projection m_projection;
    Bounds m_subject;
    double m_azimuth = 0;
    double m_elevation = 0;
    dmat3 m_axes{1};    ///< Level, rising, and outward.
    dvec3 m_middle{0};  ///< The point of the plane that is nearest to the subject's middle.
    double m_reach = 1; ///< Of the arrow, in the world.
};

} // namespace burin
