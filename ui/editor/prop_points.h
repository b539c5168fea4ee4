#pragma once

#include "core/props/props.h"
#include "ui/viewport/tool.h"

#include <QPolygonF>

namespace burin {

class Studio;

/// The points of the active prop as they stand in the viewport.
struct PropPoints {
    Id mesh = noId;
    Prop prop;
    /// A lathe's profile is turned about its axis to face the viewer.
    dmat4 worldFromPoints{1};
    dmat4 pointsFromWorld{1};

    /// Nothing unless the active node is a prop with points, and is neither locked nor flat.
    static std::optional<PropPoints> ofActive(Studio& studio);

    dvec3 worldPoint(size_t index) const;
    QPolygonF curve(const Projection& projection) const;
    std::optional<size_t> pointAt(const PointerInput& input) const;
    /// Where the pointer is, in the prop's space, on the plane in which point `index` moves.
    std::optional<vec3> placeOf(const PointerInput& input, size_t index) const;
    /// The point after which a new one would come nearest to the pointer.
    size_t spanNearest(const PointerInput& input) const;

    void paint(QPainter& painter, const Projection& projection, std::optional<size_t> chosen,
               std::optional<size_t> hovered) const;
};

} // namespace burin
