#pragma once

#include "core/export/vector/vector_options.h"
#include "core/scene/pose.h"

#include <QSize>

namespace burin {

/// Reads `1:50` or `2:1` as the length on paper over the true length. Throws a UsageError.
double parseScale(const QString& text);

/// A picture to be printed, as far as its scale goes.
struct ScaledSheet {
    Camera camera;
    QSize size;
    VectorOptions print; ///< With no page and no plotter, the picture at its `dpi` is the page.
};

/// The sheet on which the subject, seen as the camera is turned, stands in the middle at that scale in all the given
/// moments. On a page the picture takes the shape of all that is within the margins.
/// Throws an Error, which names no file but the scale that would do, if the drawing does not fit.
ScaledSheet atTrueScale(const Scene& scene, const std::vector<Moment>& moments, ScaledSheet sheet, double scale);

} // namespace burin
