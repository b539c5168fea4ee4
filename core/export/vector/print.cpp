#include "core/base/parallel.h"
#include "core/export/vector/page.h"

namespace burin::vectors {
namespace {

// Hatch lines are known far more exactly than a sample. Borders are not, and a looser fit takes their stairs out.
constexpr float hatchTolerance = 0.25F;
constexpr float borderTolerance = 0.4F;

std::vector<Path> shapesOf(const std::vector<Ribbon>& ribbons, float tolerance, Caps caps) {
    std::vector<Path> shapes(ribbons.size());
    parallelFor(ribbons.size(), 256, [&](size_t begin, size_t end) {
        for (size_t index = begin; index < end; ++index) {
            shapes[index] = shapeOf(ribbons[index], tolerance, caps);
        }
    });
    return shapes;
}

/// The shapes of one colour, in a group for each name.
std::vector<Group> groupsOf(std::span<const Ribbon> ribbons, std::span<const Path> shapes, bool isPaper,
                            const std::map<uint32_t, QString>& names) {
    // XML readers refuse attributes of many megabytes, and editors crawl long before that.
    constexpr size_t mostPaths = 2000;
    std::vector<Group> groups;
    std::map<uint32_t, size_t> open;
    for (size_t index = 0; index < ribbons.size(); ++index) {
        const Ribbon& ribbon = ribbons[index];
        if (ribbon.isPaper != isPaper) {
            continue;
        }
        if (!open.contains(ribbon.part) || groups[open[ribbon.part]].paths.size() == mostPaths) {
            open[ribbon.part] = groups.size();
            groups.push_back({names.contains(ribbon.part) ? names.at(ribbon.part) : QString()});
        }
        groups[open[ribbon.part]].paths.push_back(shapes[index]);
    }
    return groups;
}

std::vector<Layer> layersOfKinds(const std::vector<Ribbon>& outlines, const std::vector<Path>& shapes, bool isPaper) {
    std::vector<Layer> layers;
    for (const LineKindRow& row : lineKinds()) {
        const size_t first = std::ranges::lower_bound(outlines, row.kind, {}, &Ribbon::kind) - outlines.begin();
        const size_t count = std::ranges::count(outlines, row.kind, &Ribbon::kind);
        std::vector<Group> groups =
            groupsOf(std::span(outlines).subspan(first, count), std::span(shapes).subspan(first, count), isPaper, {});
        if (!groups.empty()) {
            layers.push_back({.name = row.label, .groups = std::move(groups)});
        }
    }
    return layers;
}

} // namespace

void drawPrint(Page& page, Survey survey, const Progress& progress) {
    std::vector<Ribbon> hatching;
    std::vector<Ribbon> outlines;
    parallelFor(2, 1, [&](size_t job, size_t) {
        if (job == 0) {
            hatching = traceHatching(survey, progress.part(0, 0.6F));
        } else {
            outlines = traceOutlines(survey);
        }
    });
    progress.report(0.7F);
    std::vector<Ribbon> borders;
    std::vector<Path> hatchShapes;
    std::vector<Path> outlineShapes;
    parallelFor(2, 1, [&](size_t job, size_t) {
        if (job == 0) {
            mendGaps(survey, hatching);
            borders = traceSolids(survey);
        } else {
            hatchShapes = shapesOf(hatching, hatchTolerance, Caps::Flat);
            outlineShapes = shapesOf(outlines, borderTolerance, Caps::Round);
        }
    });
    progress.report(0.9F);
    std::vector<Group> solids;
    for (const Ribbon& border : borders) {
        solids.resize(1);
        solids.front().paths.push_back(centreLineOf(border.stations, borderTolerance));
    }
    page.layers = {
        {"Solids", page.ink, 0, std::move(solids)},
        {"Cuts", page.paper, 0, groupsOf(hatching, hatchShapes, true, survey.partNames)},
        {"Hatching", page.ink, 0, groupsOf(hatching, hatchShapes, false, survey.partNames)},
        {"Paper outlines", page.paper, 0, {}, layersOfKinds(outlines, outlineShapes, true)},
        {"Outlines", page.ink, 0, {}, layersOfKinds(outlines, outlineShapes, false)},
    };
    std::erase_if(page.layers, [](const Layer& layer) { return layer.groups.empty() && layer.sublayers.empty(); });
}

} // namespace burin::vectors
