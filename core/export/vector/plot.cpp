#include "core/export/vector/page.h"
#include "core/export/vector/pen_order.h"

namespace burin::vectors {
namespace {

/// Lengths are in samples.
struct Pen {
    float width = 1;
    float thinnestLine = 0; ///< Thinner lines are left out.
    float endTrim = 0;      ///< Keeps the round tip from reaching past a line's end.
    vec2 limit{0};          ///< The picture's far corner.
};

float lengthOf(const PenStroke& stroke) {
    float length = 0;
    for (size_t index = 1; index < stroke.size(); ++index) {
        length += glm::distance(stroke[index - 1].at, stroke[index].at);
    }
    return length;
}

/// The first two passes run along the edges, so a line swells as smoothly as in print. The others fill in between.
std::optional<vec2> passThrough(const Station& station, int pass, const Pen& pen) {
    const float pitch = 0.8F * pen.width;
    const float width = 2 * glm::length(station.across);
    const float play = std::max(width - pen.width, 0.0F);
    const float needed = pass == 1 ? 0.2F * pen.width : float(pass - 1) * pitch + 0.1F * pen.width;
    if (pass == 0 ? width <= pen.thinnestLine : play <= needed) {
        return {};
    }
    const float inward = pass == 1 ? play : float(std::max(pass - 1, 0)) * pitch;
    return glm::clamp(station.at + station.across * (play - 2 * inward) / width, vec2(0), pen.limit);
}

void keepStroke(PenStroke stroke, const Pen& pen, std::vector<PenStroke>& strokes) {
    // A dot costs a lift of the pen, and blots.
    if (lengthOf(stroke) < pen.width + 2 * pen.endTrim) {
        return;
    }
    for (int end = 0; end < 2; ++end) {
        const vec2 tip = stroke.back().at;
        while (stroke.size() > 2 && glm::distance(stroke[stroke.size() - 2].at, tip) < pen.endTrim) {
            stroke.pop_back();
        }
        std::ranges::reverse(stroke);
    }
    smooth(stroke, 3);
    strokes.push_back(std::move(stroke));
}

std::vector<PenStroke> passesOver(const std::vector<Ribbon>& ribbons, const Pen& pen) {
    std::vector<PenStroke> strokes;
    for (const Ribbon& ribbon : ribbons) {
        bool isNeeded = !ribbon.isPaper;
        for (int pass = 0; isNeeded; ++pass) {
            isNeeded = false;
            PenStroke stroke;
            for (const Station& station : ribbon.stations) {
                if (const std::optional<vec2> at = passThrough(station, pass, pen)) {
                    stroke.push_back({*at});
                    isNeeded = true;
                } else {
                    keepStroke(std::exchange(stroke, {}), pen, strokes);
                }
            }
            keepStroke(std::move(stroke), pen, strokes);
        }
    }
    return strokes;
}

/// No pen draws paper, so the hatching has to leave these outlines blank.
void sparePaperOutlines(Survey& survey, const std::vector<Ribbon>& outlines) {
    for (const Ribbon& outline : outlines) {
        for (size_t index = 0; outline.isPaper && index < outline.stations.size(); ++index) {
            const Station& station = outline.stations[index];
            const float radius = glm::length(station.across);
            const int side = 2 * int(radius) + 3;
            for (int tap = 0; tap < side * side; ++tap) {
                const ivec2 cell = ivec2(station.at) + ivec2(tap % side, tap / side) - side / 2;
                for (Grid<uint32_t>& lines : survey.families) {
                    if (lines.contains(cell) && lines[cell] != 0 &&
                        glm::distance(vec2(cell) + 0.5F, station.at) < radius) {
                        lines.at(cell) = 0;
                    }
                }
            }
        }
    }
}

/// The pen starts `at` a place, and is left where it ends.
Group plotted(Page& page, std::vector<PenStroke> strokes, const Pen& pen, vec2& at) {
    const double scale = page.placement.scale;
    PlotFigures& figures = page.figures;
    figures.penUpUnordered += travelBetween(strokes, at) * scale;
    orderStrokes(strokes, at);

    Group group;
    for (const PenStroke& stroke : strokes) {
        const Path path = centreLineOf(stroke, std::clamp(0.08F * pen.width, 0.1F, 0.5F));
        const float gap = glm::distance(at, path.start);
        // Across a gap that the tip all but covers, the pen stays down.
        const bool joins = !group.paths.empty() && gap < 1.3F * pen.width;
        if (joins) {
            group.paths.back().lineTo(path.start);
            std::ranges::copy(path.curves, std::back_inserter(group.paths.back().curves));
        } else {
            group.paths.push_back(path);
        }
        (joins ? figures.penDown : figures.penUp) += gap * scale;
        figures.penDown += lengthOf(stroke) * scale;
        at = stroke.back().at;
    }
    figures.paths += int(group.paths.size());
    return group;
}

} // namespace

void drawPlot(Page& page, Survey survey, double penWidth, const Progress& progress) {
    const auto width = float(penWidth / page.placement.scale);
    const Pen hatchPen{width, 0.45F * width, 0.4F * width, vec2(survey.parts.size())};
    const Pen outlinePen{width, std::min(0.25F * width, 1.0F), 0, hatchPen.limit};
    const std::vector<Ribbon> outlines = traceOutlines(survey);
    sparePaperOutlines(survey, outlines);
    const vec2 home(-page.placement.corner / page.placement.scale);
    vec2 at = home;
    // Plotter software picks a layer by the number that its name starts with.
    if (std::vector<PenStroke> strokes = passesOver(traceHatching(survey, progress.part(0, 0.6F)), hatchPen);
        !strokes.empty()) {
        page.layers.push_back({"1 Hatching", page.ink, penWidth, {plotted(page, std::move(strokes), hatchPen, at)}});
    }
    progress.report(0.9F);
    at = home;
    Layer layer{"2 Outlines", page.ink, penWidth};
    for (const LineKindRow& row : lineKinds()) {
        std::vector<Ribbon> ofKind;
        std::ranges::copy_if(outlines, std::back_inserter(ofKind),
                             [&](const Ribbon& each) { return each.kind == row.kind; });
        if (std::vector<PenStroke> strokes = passesOver(ofKind, outlinePen); !strokes.empty()) {
            layer.sublayers.push_back(
                {.name = row.label, .groups = {plotted(page, std::move(strokes), outlinePen, at)}});
        }
    }
    if (!layer.sublayers.empty()) {
        page.layers.push_back(std::move(layer));
    }
}

} // namespace burin::vectors
