#include "core/export/print/vector_dots.h"

namespace burin::vectors {
namespace {

struct SurveyedDot {
    vec2 centre{0};
    float radius = 0;
    float distance = 0; ///< Of the sample from the centre.
};

std::optional<SurveyedDot> dotSeenFrom(const Survey& survey, ivec2 cell) {
    if ((survey.parts[cell] & Survey::dotsFlag) == 0 || survey.families[0][cell] == 0) {
        return std::nullopt;
    }
    const LineSample sample = unpackLine(survey.families[0][cell]);
    return SurveyedDot{vec2(cell) + 0.5F - sample.offset * sample.normal, sample.halfWidth, std::abs(sample.offset)};
}

/// The radius of the circle that stands for the dot; nothing if an edge or a step in tone runs through it.
std::optional<float> wholeRadiusOf(const Survey& survey, ivec2 middle, const SurveyedDot& dot) {
    const float tolerance = 0.5F + 0.12F * dot.radius;
    const auto reach = int(dot.radius + 1);
    float squares = 0;
    float count = 0;
    for (ivec2 cell = middle - reach; cell.y <= middle.y + reach; ++cell.y) {
        for (cell.x = middle.x - reach; cell.x <= middle.x + reach; ++cell.x) {
            if (cell != middle && glm::distance(vec2(cell) + 0.5F, dot.centre) > dot.radius) {
                continue;
            }
            const bool isSameSheet = survey.parts.contains(cell) && survey.parts[cell] == survey.parts[middle];
            const std::optional<SurveyedDot> seen = isSameSheet ? dotSeenFrom(survey, cell) : std::nullopt;
            if (!seen || std::abs(seen->radius - dot.radius) > tolerance) {
                return std::nullopt;
            }
            squares += seen->radius * seen->radius;
            ++count;
        }
    }
    return std::sqrt(squares / count);
}

Path circlePath(vec2 centre, float radius) {
    constexpr float handle = 0.5523F;
    vec2 spoke(radius, 0);
    Path path{centre + spoke};
    for (int quarter = 0; quarter < 4; ++quarter) {
        const vec2 next = quarterTurn(spoke);
        path.curves.push_back({{centre + spoke + handle * next, centre + next + handle * spoke, centre + next}});
        spoke = next;
    }
    return path;
}

/// Every sample of a dot finds its centre within one sample of the others.
void markDrawn(Grid<uint8_t>& isDrawn, ivec2 middle) {
    for (int tap = 0; tap < 9; ++tap) {
        if (const ivec2 cell = middle + ivec2(tap % 3 - 1, tap / 3 - 1); isDrawn.contains(cell)) {
            isDrawn.at(cell) = 1;
        }
    }
}

void leaveRestAsSolids(Survey& survey, const Grid<uint8_t>& isDrawn) {
    survey.parts.forEachSet([&](ivec2 cell, uint32_t part) {
        if (const std::optional<SurveyedDot> dot = dotSeenFrom(survey, cell)) {
            const ivec2 middle(glm::floor(dot->centre));
            if (dot->distance < dot->radius && !(isDrawn.contains(middle) && isDrawn[middle] != 0)) {
                part = (part & Survey::cutsFlag) != 0 ? part & ~Survey::solidFlag : part | Survey::solidFlag;
            }
            survey.families[0].at(cell) = 0;
        }
        survey.parts.at(cell) = part & ~Survey::dotsFlag;
    });
}

} // namespace

std::vector<Layer> takeDots(Survey& survey, const Page& page) {
    constexpr size_t mostPaths = 2000;
    constexpr float smallestRadius = 0.15F;
    std::vector<Layer> layers{{"Dots", page.ink}, {"Paper dots", page.paper}};
    std::map<uint32_t, size_t> openGroups;
    Grid<uint8_t> isDrawn(survey.parts.size());
    survey.families[0].forEachSet([&](ivec2 cell, uint32_t) {
        const std::optional<SurveyedDot> dot = isDrawn[cell] == 0 ? dotSeenFrom(survey, cell) : std::nullopt;
        const std::optional<float> radius =
            dot && dot->distance < 0.75F ? wholeRadiusOf(survey, cell, *dot) : std::nullopt;
        if (!radius || *radius < smallestRadius) {
            return;
        }
        markDrawn(isDrawn, cell);
        const uint32_t part = survey.parts[cell] & Survey::partMask;
        std::vector<Group>& groups = layers[(survey.parts[cell] & Survey::cutsFlag) != 0 ? 1 : 0].groups;
        const uint32_t key = survey.parts[cell] & (Survey::partMask | Survey::cutsFlag);
        if (!openGroups.contains(key) || groups[openGroups[key]].paths.size() == mostPaths) {
            openGroups[key] = groups.size();
            groups.push_back({survey.partNames[part]});
        }
        groups[openGroups[key]].paths.push_back(circlePath(dot->centre, *radius));
    });
    leaveRestAsSolids(survey, isDrawn);
    std::erase_if(layers, [](const Layer& layer) { return layer.groups.empty(); });
    return layers;
}

} // namespace burin::vectors
