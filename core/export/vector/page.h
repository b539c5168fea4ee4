#pragma once

#include "core/export/vector/curves.h"
#include "core/export/vector/vector_options.h"

class QIODevice;

namespace burin::vectors {

/// Where the survey lies on the page.
struct Placement {
    dvec2 pageSize{1}; ///< In mm, as is the corner.
    dvec2 corner{0};
    double scale = 1; ///< Millimetres for each sample.

    /// Files count in whole steps of a power of ten, far finer than a sample.
    int decimals() const { return std::clamp(int(std::ceil(-std::log10(scale / 30))), 1, 7); }
    double stepsPerMillimetre() const { return std::pow(10.0, decimals()); }
};

/// Places a picture of `pixels` that is surveyed with `samples`. Throws a UsageError if the options leave no room.
Placement placementOf(const VectorOptions& options, dvec2 pixels, dvec2 samples);

/// Paths that are filled as one, or drawn in turn.
struct Group {
    QString name;
    std::vector<Path> paths;
};

struct Layer {
    QString name;
    dvec3 color{0};
    double penWidth = 0; ///< In mm; 0 if the paths are filled.
    std::vector<Group> groups;
    std::vector<Layer> sublayers; ///< Over the groups, in the same colour and pen.
};

struct Page {
    QString title;
    Placement placement;
    dvec3 ink{0};
    dvec3 paper{1};
    bool showsPaper = true;
    std::vector<Layer> layers; ///< From the bottom up.
    PlotFigures figures;
};

/// Adds the layers of a print: filled shapes.
void drawPrint(Page& page, Survey survey, const Progress& progress);
/// Adds the layers of a plot, and its figures.
void drawPlot(Page& page, Survey survey, double penWidth, const Progress& progress);

void writeSvg(const Page& page, QIODevice& file);
void writePdf(const Page& page, QIODevice& file);

} // namespace burin::vectors
