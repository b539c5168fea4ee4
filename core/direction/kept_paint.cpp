#include "core/direction/kept_paint.h"

#include "core/cutting/workpiece.h"
#include "core/lines/lines.h"

namespace burin {
namespace {

bool hasOverlap(const LineTriangle& corners) {
    return std::ranges::any_of(corners, [](const LineCorner& corner) { return corner.overlap.z > 0; });
}

/// For each triangle, whether it lies in a soft border between paint and baked lines.
std::vector<bool> softBordersOf(const Mesh& mesh, const LineField& lines, const std::vector<bool>& isKept) {
    const Adjacency adjacency(mesh);
    std::vector<bool> isSoft(isKept.size());
    std::vector<uint32_t> pending;
    const auto take = [&](uint32_t triangle) {
        if (!isSoft[triangle] && hasOverlap(lines.triangles[triangle])) {
            isSoft[triangle] = true;
            pending.push_back(triangle);
        }
    };
    for (uint32_t side = 0; side < adjacency.nextSide.size(); ++side) {
        if (isKept[side / 3] && !isKept[adjacency.nextSide[side] / 3]) {
            take(side / 3);
        }
    }
    while (!pending.empty()) {
        const uint32_t first = pending.back() * 3;
        pending.pop_back();
        for (uint32_t side = first; side < first + 3; ++side) {
            take(adjacency.nextSide[side] / 3);
        }
    }
    return isSoft;
}

/// Painted lines in place of those of `fresh`.
void layOver(const LineField& painted, const Mesh& mesh, const std::vector<bool>& isKept, LineField& fresh) {
    // Their cuts have to stay whole periods, or at least halves of halves.
    const vec2 ratio = fresh.period / painted.period;
    const vec2 scale = ratio / glm::exp2(glm::round(glm::log2(ratio)));
    const std::vector<bool> isSoft = softBordersOf(mesh, painted, isKept);
    for (size_t triangle = 0; triangle < isKept.size(); ++triangle) {
        if (!isKept[triangle] && !isSoft[triangle]) {
            continue;
        }
        LineTriangle corners = fresh.triangles[triangle];
        for (size_t corner = 0; corner < 3; ++corner) {
            const LineCorner& old = painted.triangles[triangle][corner];
            const vec2 other =
                isKept[triangle] && isSoft[triangle] ? corners[corner].coordinates : vec2(old.overlap) * scale;
            if (isKept[triangle]) {
                corners[corner] = {old.coordinates * scale, old.lineGradient * scale.x, old.crossGradient * scale.y};
            }
            corners[corner].overlap = {other, old.overlap.z};
        }
        fresh.triangles.set(triangle, corners);
    }
    fresh.hasCross = fresh.hasCross && painted.hasCross;
}

} // namespace

bool hasPaintedDirections(const MeshAsset& asset) {
    if (asset.directions.size() != asset.bakedDirections.size()) {
        return false;
    }
    for (size_t vertex = 0; vertex < asset.paint.size() && !asset.directions.empty(); ++vertex) {
        if (const VertexPaint& paint = asset.paint[vertex]; paint.locked + paint.brushed + paint.guided > 0) {
            return true;
        }
    }
    return asset.directions != asset.bakedDirections;
}

void keepPaint(const MeshAsset& before, MeshAsset& baked, PaintedAreas areas, bool mayKeepAll,
               const Progress& progress) {
    constexpr float unchangedCosine = 0.996F; // 5°.
    const bool keeps = areas == PaintedAreas::Keep;
    const Mesh& mesh = *baked.mesh;
    std::vector<vec4> directions = baked.bakedDirections.toVector();
    std::vector<bool> isKeptVertex(directions.size());
    size_t turned = 0;
    baked.paint = before.paint;
    for (size_t vertex = 0; vertex < directions.size(); ++vertex) {
        const VertexPaint paint = paintOf(before, vertex);
        const vec4 old = before.directions[vertex];
        isKeptVertex[vertex] = paint.locked > 0 || (keeps && paint.brushed + paint.guided > 0);
        const bool keepsMask = paint.locked > 0 || (keeps && old.w != before.bakedDirections[vertex].w);
        directions[vertex] = {isKeptVertex[vertex] ? vec3(old) : vec3(directions[vertex]),
                              keepsMask ? old.w : directions[vertex].w};
        turned += std::abs(glm::dot(vec3(old), vec3(directions[vertex]))) < unchangedCosine ? 1 : 0;
        if (!baked.paint.empty() && !isKeptVertex[vertex] && paint.brushed + paint.guided > 0) {
            baked.paint.set(vertex, {.tone = paint.tone});
        }
    }
    baked.directions = DirectionField(directions);
    baked.guides = keeps ? before.guides : std::vector<Guide>();
    std::vector<bool> isKept;
    isKept.reserve(mesh.triangles.size());
    for (const uvec3 corners : mesh.triangles) {
        isKept.push_back(isKeptVertex[corners.x] || isKeptVertex[corners.y] || isKeptVertex[corners.z]);
    }
    if (!std::ranges::contains(isKept, true)) {
        return;
    }
    if (mayKeepAll && keeps && baked.lines.empty() && turned * 50 <= directions.size()) {
        baked.lines = before.lines;
    } else if (before.lines.empty() || before.paint.empty()) {
        // Paint without a border of its own has to be solved with all the rest.
        baked.lines = {};
    } else {
        if (baked.lines.empty()) {
            baked.lines = solveLines(mesh, baked.bakedDirections, before.lines.hasCross, progress);
        }
        layOver(before.lines, mesh, isKept, baked.lines);
    }
}

} // namespace burin
