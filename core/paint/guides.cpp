#include "core/paint/guides.h"

#include "core/paint/cover.h"
#include "core/paint/guide_curves.h"
#include "core/paint/repaint.h"

namespace burin {
namespace {

/// In reaches: the band in which old and new lines meet.
constexpr float guideBand = 0.45F;

/// The strength of each is the length that it stands for.
std::vector<Dab> dabsAlong(const PaintSurface& surface, const Guide& guide) {
    const float reach = guide.reach > 0 ? guide.reach : float(4 * surface.bounds.diagonal());
    const auto count = size_t(std::clamp(lengthOf(guide) / (0.12F * reach), 16.0F, 2000.0F));
    const std::vector<vec3> points = resampled(guide, count).points;
    std::vector<Dab> dabs;
    for (size_t index = 0; index < points.size(); ++index) {
        const vec3 way = points[std::min(index + 1, points.size() - 1)] - points[std::max<size_t>(index, 1) - 1];
        if (const vec3 along = normalizeOr(way, vec3(0)); along != vec3(0)) {
            dabs.push_back({.point = surface.nearestTo(points[index]),
                            .brushFromMesh = mat3(1 / reach),
                            .along = along,
                            .strength = glm::length(way) / reach});
        }
    }
    return dabs;
}

Cover coverOfGuides(const PaintSurfaceRef& surface, const MeshAsset& asset, const std::vector<Guide>& guides) {
    Cover cover(surface, asset, {});
    for (const Guide& guide : guides) {
        for (const Dab& dab : dabsAlong(*surface, guide)) {
            cover.add(dab);
        }
    }
    return cover;
}

std::vector<Guide> guidesNotIn(std::vector<Guide> guides, const std::vector<Guide>& others) {
    std::erase_if(guides, [&](const Guide& guide) { return std::ranges::contains(others, guide); });
    return guides;
}

/// It depends on places alone, so mirrored guides give mirrored directions whatever the triangles.
vec3 steeredAt(const Cover& guides, uint32_t triangle, vec3 position, vec3 normal) {
    std::vector<vec4> goals;
    for (const uint32_t index : guides.indicesOn(triangle)) {
        const Cover::Stamp& stamp = guides.stamps()[index];
        const float squared = std::pow(stamp.distanceTo(position), 2.0F);
        const float near = std::max(1.05F - squared, 1e-3F);
        const float blur = stamp.dab.strength * stamp.dab.strength;
        const vec3 central = normalizeOr(glm::cross(stamp.normal, stamp.dab.along), anyPerpendicular(stamp.normal));
        goals.emplace_back(directionAlong(stamp.dab.along, normal, central),
                           stamp.dab.strength * near * near / std::pow(squared + blur + 1e-12F, 1.5F));
    }
    return meanDirection(goals);
}

/// With the reach within which they overrule brushwork.
std::vector<Guide> narrowed(std::vector<Guide> guides, const PaintSurface& surface) {
    for (Guide& guide : guides) {
        guide.reach = guide.reach > 0 ? 0.35F * guide.reach : float(0.03 * surface.bounds.diagonal());
    }
    return guides;
}

/// Takes the brushwork out of the chosen faces, but for that close to a new guide. Returns its share of their area.
double spareBrushwork(Workpiece& piece, const Cover& added) {
    const auto isBrushed = [&](const Workpiece::Face& face) {
        return piece.vertices[face.vertices.x].now.paint.brushed > 0;
    };
    for (Workpiece::Face& face : piece.faces) {
        face.open = face.chosen && isBrushed(face);
    }
    added.refine(piece, Cover::fineEnough);
    added.cut(piece, 0, &Workpiece::Face::marked);
    double spared = 0;
    double whole = 0;
    for (Workpiece::Face& face : piece.faces) {
        const vec3 origin = piece.positionOf(face.vertices.x);
        const double area = glm::length(glm::cross(dvec3(piece.positionOf(face.vertices.y) - origin),
                                                   dvec3(piece.positionOf(face.vertices.z) - origin)));
        whole += face.chosen ? area : 0;
        spared += face.open && !face.marked ? area : 0;
        face.open = face.chosen = face.chosen && (!face.open || face.marked);
    }
    return whole > 0 ? spared / whole : 0;
}

/// Brings back the baked lines of the chosen faces, but for those that `staying` covers. Returns whether any has
/// changed.
bool restoreBaked(Workpiece& piece, const Cover& staying, const Progress& progress) {
    using Face = Workpiece::Face;
    for (Face& face : piece.faces) {
        face.open = face.chosen;
    }
    staying.cut(piece, 0, &Face::marked);
    std::vector<bool> wasChosen;
    wasChosen.reserve(piece.faces.size());
    for (Face& face : piece.faces) {
        wasChosen.push_back(std::exchange(face.chosen, face.chosen && !face.marked));
    }
    // Without a fade it cuts no face.
    const auto baked = [&](const Face&, uint32_t vertex, vec3) { return Wish{piece.vertices[vertex].baked}; };
    const bool changes = repaint(piece, {baked, [](const Face&) { return Painter::Bake; }}, progress);
    piece.keepAsBefore();
    for (size_t face = 0; face < wasChosen.size(); ++face) {
        piece.faces[face].chosen = wasChosen[face];
    }
    return changes;
}

} // namespace

double setGuides(MeshAsset& asset, PaintSurfaces& surfaces, std::vector<Guide> guides, const Steering& steering,
                 const Progress& progress) {
    using Face = Workpiece::Face;
    const PaintSurfaceRef surface = surfaces.of(asset.mesh);
    const std::vector<Guide> added = guidesNotIn(guides, asset.guides);
    std::vector<Guide> changed = added;
    for (Guide guide : guidesNotIn(asset.guides, guides)) {
        // With a margin, so that no sliver of its lines is left.
        guide.reach *= 1.04F;
        changed.push_back(std::move(guide));
    }
    const Cover affected = coverOfGuides(surface, asset, changed);
    const Cover steered = coverOfGuides(surface, asset, guides);
    Workpiece piece(asset, surface->adjacency, affected.triangles());
    // Guides reach far, and their rims still have to be smooth from close up.
    affected.refine(piece, Cover::fineEnough / 2, progress.part(0, 0.1F));
    affected.cut(piece);
    const double spared =
        steering.keepsBrushwork ? spareBrushwork(piece, coverOfGuides(surface, asset, narrowed(added, *surface))) : 0;

    // What is left without a guide goes back first, so that new lines have the baked ones to meet.
    const bool changes =
        changed.size() > added.size() &&
        restoreBaked(piece, coverOfGuides(surface, asset, guidesNotIn(guides, added)), progress.part(0.1F, 0.5F));
    for (Face& face : piece.faces) {
        face.open = face.chosen;
    }
    steered.cut(piece);
    const auto along = [&](const Face& face, uint32_t vertex, vec3 normal) {
        const vec3 direction = steeredAt(steered, face.origin, piece.positionOf(vertex), normal);
        const float depth = std::min(steered.depthAt(piece, face, vertex), affected.depthAt(piece, face, vertex));
        return Wish{alignedWith(direction, piece.vertices[vertex].now.direction),
                    std::clamp(depth / guideBand, 0.0F, 1.0F)};
    };
    const Repainting job{along, [](const Face&) { return Painter::Guide; }, steering.softBorder, !steering.symmetric};
    if (repaint(piece, job, progress.part(0.5F, 1)) || changes) {
        asset = piece.result();
    }
    asset.guides = std::move(guides);
    return spared;
}

} // namespace burin
