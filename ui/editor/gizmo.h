#pragma once

#include "ui/viewport/tool.h"

namespace burin {

enum class GizmoMode { Move, Turn, Scale };

struct GizmoHandle {
    /// Free moves and turns in the plane of the picture, and scales evenly.
    enum class Kind { Axis, Plane, Free };

    Kind kind = Kind::Free;
    int axis = 0; ///< For a plane, the one that stands across it.

    bool affects(int other) const { return kind == Kind::Free || (other == axis) == (kind == Kind::Axis); }
    bool operator==(const GizmoHandle&) const = default;
};

/// The arrows, rings or boxes around the selection. It keeps its size on the screen.
struct Gizmo {
    /// The length of an arrow and the radius of a ring, in pixels.
    static constexpr double pixels = 80;

    GizmoMode mode = GizmoMode::Move;
    dvec3 origin{0};
    dmat3 axes{1}; ///< Perpendicular and of unit length.

    /// The unit vector from the origin to the viewer.
    dvec3 towardsViewer(const Camera& camera) const;
    std::optional<GizmoHandle> handleAt(QPointF pixel, const Projection& projection) const;
    /// With `alone`, only the lit handle shows.
    void paint(QPainter& painter, const Projection& projection, std::optional<GizmoHandle> lit,
               bool alone = false) const;
};

} // namespace burin
