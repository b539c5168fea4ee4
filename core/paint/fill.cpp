#include "core/paint/fill.h"

#include "core/lines/face_directions.h"
#include "core/paint/color_region.h"
#include "core/paint/cover.h"
#include "core/paint/locks.h"
#include "core/paint/repaint.h"

namespace burin {
namespace {

bool isSharp(const PaintSurface& surface, uint32_t side, uint32_t otherSide, float leastCosine) {
    const Mesh& mesh = *surface.mesh;
    const bool sameWay =
        surface.pointOf(vertexOfCorner(mesh, side)) == surface.pointOf(vertexOfCorner(mesh, otherSide));
    const float cosine = glm::dot(faceNormal(mesh, side / 3), faceNormal(mesh, otherSide / 3));
    return (sameWay ? -cosine : cosine) < leastCosine;
}

/// Dabs along the border of the chosen faces, on the mesh that they were cut from.
Cover borderOf(const Workpiece& piece, const PaintSurfaceRef& surface, float width) {
    const Mesh shape = piece.shape();
    const Adjacency adjacency(shape);
    Cover cover(surface, piece.source(), {});
    for (uint32_t side = 0; side < adjacency.nextSide.size(); ++side) {
        const Workpiece::Face& face = piece.faces[side / 3];
        if (!face.chosen || piece.faces[adjacency.nextSide[side] / 3].chosen) {
            continue;
        }
        const vec3 from = shape.positions[vertexOfCorner(shape, side)];
        const vec3 to = shape.positions[vertexOfCorner(shape, nextCorner(side))];
        const int steps = int(std::clamp(std::ceil(glm::distance(from, to) / (0.2F * width)), 1.0F, 500.0F));
        for (int step = 0; step < steps; ++step) {
            const vec3 place = glm::mix(from, to, float(step) / float(steps));
            cover.add(
                {.point = nearestOnTriangle(*surface->mesh, face.origin, place), .brushFromMesh = mat3(1 / width)});
        }
    }
    return cover;
}

/// Lines or the mask. Returns whether anything has changed.
bool fillCoat(Workpiece& piece, const PaintSurfaceRef& surface, const Dab& dab, const Fill& fill,
              const Progress& progress) {
    const Cover border = fill.hardSeam ? Cover(surface, {}, {}) : borderOf(piece, surface, dab.radius() / 2);
    for (Workpiece::Face& face : piece.faces) {
        face.open = face.chosen;
    }
    border.refine(piece, 2 * Cover::fineEnough, progress.part(0, 0.1F));
    const auto fadeAt = [&](const Workpiece::Face& face, uint32_t vertex) {
        return std::clamp(1 - border.depthAt(piece, face, vertex), 0.0F, 1.0F);
    };
    if (fill.content == FillContent::Mask || fill.content == FillContent::NoMask) {
        bool changes = false;
        piece.separate();
        piece.forVertices(&Workpiece::Face::chosen, [&](const Workpiece::Face& face, uint32_t vertex) {
            float& mask = piece.vertices[vertex].now.direction.w;
            const float filled = glm::mix(mask, fill.content == FillContent::Mask ? 0.0F : 1.0F, fadeAt(face, vertex));
            changes = std::exchange(mask, filled) != filled || changes;
        });
        return changes;
    }
    const bool restores = fill.content == FillContent::Baked;
    const vec3 axis = fill.content == FillContent::Along
                          ? normalizeOr(glm::cross(surface->normalAt(dab.point), dab.along), dab.axis)
                          : dab.axis;
    const auto wishAt = [&](const Workpiece::Face& face, uint32_t vertex, vec3 /*normal*/) {
        return Wish{restores ? vec3(piece.vertices[vertex].baked) : axis, fadeAt(face, vertex)};
    };
    const auto painterOf = [restores](const Workpiece::Face&) { return restores ? Painter::Bake : Painter::Brush; };
    return repaint(piece, {wishAt, painterOf, !fill.hardSeam, restores || !fill.hardSeam}, progress.part(0.1F, 1));
}

} // namespace

std::vector<bool> filledTriangles(const PaintSurface& surface, uint32_t seed, const Fill& fill) {
    std::vector<bool> filled(surface.mesh->triangles.size(),
                             fill.extent == FillExtent::Object || fill.extent == FillExtent::Color);
    const auto leastCosine = float(std::cos(glm::radians(fill.sharpAngle)));
    std::vector<uint32_t> pending;
    const auto take = [&](uint32_t triangle) {
        if (!filled[triangle]) {
            filled[triangle] = true;
            pending.push_back(triangle);
        }
    };
    for (take(seed); !pending.empty();) {
        const uint32_t triangle = pending.back();
        pending.pop_back();
        for (uint32_t side = triangle * 3; side < triangle * 3 + 3; ++side) {
            for (uint32_t other = surface.adjacency.nextSide[side]; other != side;
                 other = surface.adjacency.nextSide[other]) {
                if (fill.extent == FillExtent::Part || !isSharp(surface, side, other, leastCosine)) {
                    take(other / 3);
                    break;
                }
            }
        }
    }
    return filled;
}

void fillFrom(Scene& scene, PaintSurfaces& surfaces, const Mesh& drawnOn, const Dab& dab, const Fill& fill,
              const Progress& progress) {
    using enum FillContent;
    MeshAsset& asset = scene.meshes.at(scene.nodes.at(dab.object).mesh);
    const PaintSurfaceRef surface = surfaces.of(asset.mesh);
    const Dab placed = movedOnto(*surface, drawnOn, dab);
    const std::vector<bool> filled = filledTriangles(*surface, placed.point.triangle, fill);
    std::vector<uint32_t> triangles;
    for (uint32_t triangle = 0; triangle < filled.size(); ++triangle) {
        if (filled[triangle] && isLockedTriangle(asset, triangle) == (fill.content == Unlock)) {
            triangles.push_back(triangle);
        }
    }
    Workpiece piece(asset, surface->adjacency, triangles);
    for (Workpiece::Face& face : piece.faces) {
        face.chosen = face.open;
    }
    if (fill.extent == FillExtent::Color) {
        chooseColor(piece, placed.point, float(fill.tolerance), progress.part(0, 0.3F));
    }
    if (fill.content == Material || fill.content == NoMaterial) {
        dress(scene, {dab.object}, std::move(piece), fill.content == Material ? fill.dressing : Dressing());
    } else if (fill.content == Lock || fill.content == Unlock
                   ? setLocks(piece, fill.content == Lock)
                   : fillCoat(piece, surface, placed, fill, progress.part(0.3F, 1))) {
        asset = piece.result();
    }
}

} // namespace burin
