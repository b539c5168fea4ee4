#include "core/props/polygon.h"
#include "core/props/shapes.h"

namespace burin::props {
namespace {

constexpr size_t mostOutlinePoints = 2000;

/// An outline and the quarter ellipse that joins each of its points to the face.
struct Bevel {
    Path outline;
    std::vector<vec2> insets;
    float width = 0;
    float height = 0;
    float halfDepth = 0;
};

/// `angle` runs from 0 at the rim to a quarter turn at the face; `side` is 1 in front and −1 behind.
SheetVertex bevelVertex(const Bevel& bevel, size_t index, float angle, float side) {
    const vec2 inset = bevel.insets[index];
    const vec2 outwards = pathNormal(bevel.outline, index, true);
    const float width = std::abs(glm::dot(inset, outwards));
    const float wall = bevel.halfDepth - bevel.height;
    const vec3 normal(outwards * bevel.height * std::cos(angle), side * width * std::sin(angle));
    return {{bevel.outline[index] + inset * (1 - std::cos(angle)), side * (wall + bevel.height * std::sin(angle))},
            normalizeOr(normal, vec3(outwards, 0))};
}

void addRim(Sheet& sheet, const Bevel& bevel, size_t steps) {
    const size_t count = bevel.outline.size();
    const std::vector<float> distances = pathDistances(bevel.outline);
    const auto angleAt = [steps](size_t step) { return steps > 0 ? pi / 2 * float(step) / float(steps) : 0; };
    std::vector<float> fromMiddle{bevel.halfDepth - bevel.height};
    for (size_t step = 1; step <= steps; ++step) {
        const auto onEllipse = [&](float angle) {
            return vec2(bevel.width * std::cos(angle), bevel.height * std::sin(angle));
        };
        fromMiddle.push_back(fromMiddle.back() + glm::distance(onEllipse(angleAt(step - 1)), onEllipse(angleAt(step))));
    }
    sheet.loopLength.y = distances.back();
    sheet.addGrid(count + 1, 2 * steps + 2, [&](size_t column, size_t row) {
        const float side = row > steps ? 1 : -1;
        const size_t step = row > steps ? row - steps - 1 : steps - row;
        SheetVertex vertex = bevelVertex(bevel, column % count, angleAt(step), side);
        vertex.coordinates = {side * fromMiddle[step], distances[column] - distances.back() / 2};
        return vertex;
    });
}

void addFaces(Sheet& sheet, const Bevel& bevel) {
    Path face = bevel.outline;
    for (size_t index = 0; index < face.size(); ++index) {
        face[index] += bevel.insets[index];
    }
    const std::vector<uvec3> triangles = fillPolygon(face);
    for (const float side : {1.0F, -1.0F}) {
        const auto first = uint32_t(sheet.vertices.size());
        for (const vec2 point : face) {
            const vec3 position(point, side * bevel.halfDepth);
            sheet.add({position, {0, 0, side}, wallCoordinates(position), true});
        }
        for (const uvec3 triangle : triangles) {
            sheet.triangles.push_back(triangle + first);
        }
    }
}

} // namespace

Sheet extrusionSheet(const Prop& prop) {
    Bevel bevel{flatPath(splineOf(prop), true, numberOf(prop, "prop.rounding"), curveStepOf(prop))};
    // Filling and insetting take quadratic time or worse.
    while (bevel.outline.size() > mostOutlinePoints) {
        std::erase_if(bevel.outline, [drop = false](vec2) mutable { return drop = !drop; });
    }
    if (bevel.outline.size() < 3) {
        return {};
    }
    if (signedArea(bevel.outline) < 0) {
        std::ranges::reverse(bevel.outline);
    }
    const float length = pathDistances(bevel.outline).back();
    bevel.halfDepth = numberOf(prop, "prop.depth") / 2;
    bevel.height = std::min(numberOf(prop, "prop.bevel"), bevel.halfDepth);
    bevel.insets = insetOffsets(bevel.outline, bevel.height > 0 ? std::min(numberOf(prop, "prop.bevel"), length) : 0);
    for (const vec2 inset : bevel.insets) {
        bevel.width += glm::length(inset) / float(bevel.insets.size());
    }
    Sheet sheet;
    addRim(sheet, bevel, bevel.height > 0 ? size_t(std::ceil(pi / 2 / curveStepOf(prop) / 1.5F)) : 0);
    addFaces(sheet, bevel);
    return sheet;
}

} // namespace burin::props
