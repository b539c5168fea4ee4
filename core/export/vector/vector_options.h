#pragma once

#include "core/base/math.h"

#include <QString>
#include <QStringList>

#include <optional>

namespace burin {

struct PageSize {
    dvec2 millimetres{210, 297};
    bool turns = true; ///< Whether it is turned to lie as the picture does.
    bool operator==(const PageSize&) const = default;
};

/// Reads `A4`, `letter`, `A3-landscape`, `A5-portrait`, `300x200` (in mm) or `11x8.5in`. Throws a UsageError.
PageSize parsePageSize(const QString& text);
/// The sizes that parsePageSize knows by name.
QStringList pageSizeNames();

/// Lengths are in mm.
struct VectorOptions {
    static constexpr double finestPen = 0.05;
    static constexpr double broadestPen = 5;

    bool plotter = false; ///< Centre lines for a pen, instead of filled shapes.
    double penWidth = 0.3;
    /// The picture is fitted within its margins. Without one, a plot is on A4, and a print is just the picture at
    /// `dpi`.
    std::optional<PageSize> page;
    double margin = 10;
    double dpi = 300;
    bool isMeasured = false; ///< It is to scale, so an outline is one even pass of the pen.
    bool operator==(const VectorOptions&) const = default;
};

/// What a plot asks of the machine, in mm. All 0 for a print.
struct PlotFigures {
    int paths = 0;
    double penDown = 0;
    double penUp = 0;
    double penUpUnordered = 0; ///< Had the paths been left as they were traced.

    /// One sentence for the user; empty for a print.
    QString summary() const;
};

} // namespace burin
