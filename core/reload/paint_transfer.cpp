#include "core/reload/paint_transfer.h"

#include "core/base/parallel.h"
#include "core/direction/kept_paint.h"
#include "core/files/hand_lines.h"
#include "core/mesh/nearest_surface.h"
#include "core/reload/recut.h"

#include <atomic>

namespace burin {
namespace {

/// Surface that lies farther from the old than this share of its diagonal is new, and takes the bake.
constexpr double paintReach = 0.1;

/// Moving vertices, however far, leaves each one its own paint.
bool hasSameTopology(const Mesh& first, const Mesh& second) {
    return first.positions.size() == second.positions.size() && first.triangles == second.triangles;
}

/// Undoes a move or a uniform scaling of the whole mesh, which shows as a box of the same shape elsewhere.
dmat4 fitOfBoxes(const Bounds& from, const Bounds& to) {
    const double scale = to.diagonal() / from.diagonal();
    if (!std::isnormal(scale) || glm::distance(from.size() * scale, to.size()) > 0.01 * to.diagonal()) {
        return dmat4(1);
    }
    const double shift = std::max(glm::distance(from.min, to.min), glm::distance(from.max, to.max));
    if (shift < 0.02 * to.diagonal()) {
        return dmat4(1);
    }
    return glm::translate(glm::scale(glm::translate(dmat4(1), to.center()), dvec3(scale)), -from.center());
}

/// The old value where it was painted, and else the fresh one.
vec4 paintedOr(const MeshAsset& from, size_t vertex, vec4 fresh) {
    const vec4 painted = from.directions[vertex];
    const vec4 baked = from.bakedDirections[vertex];
    return {vec3(painted) != vec3(baked) ? vec3(painted) : vec3(fresh), painted.w != baked.w ? painted.w : fresh.w};
}

vec4 paintAt(const MeshAsset& from, const SurfacePoint& point, vec4 fresh) {
    // Rounding must not count as a trace of paint.
    constexpr float leastWeight = 1e-4F;
    const vec3 weights = point.barycentric;
    const uvec3 vertices = from.mesh->triangles[point.triangle];
    const int heaviest = int(std::max_element(&weights.x, &weights.x + 3) - &weights.x);
    const vec4 main = paintedOr(from, vertices[heaviest], fresh);
    vec4 change(0);
    for (int corner = 0; corner < 3; ++corner) {
        const vec4 value = paintedOr(from, vertices[corner], fresh);
        if (weights[corner] > leastWeight) {
            change += (vec4(alignedWith(value, main), value.w) - main) * weights[corner];
        }
    }
    return {vec3(change) == vec3(0) ? vec3(main) : normalizeOr(main + change, main), main.w + change.w};
}

/// For each vertex, a point just inside one of its triangles. It tells the sides of a seam in the paint apart.
std::vector<vec3> pointsInsideCorners(const Mesh& mesh) {
    std::vector<vec3> points = mesh.positions;
    for (const uvec3 triangle : mesh.triangles) {
        const vec3 centre =
            (mesh.positions[triangle.x] + mesh.positions[triangle.y] + mesh.positions[triangle.z]) / 3.F;
        for (int corner = 0; corner < 3; ++corner) {
            points[triangle[corner]] = glm::mix(mesh.positions[triangle[corner]], centre, 0.01F);
        }
    }
    return points;
}

void transferByNearest(const MeshAsset& from, const Mesh& mesh, std::vector<vec4>& values, const Progress& progress) {
    const NearestSurface surface(*from.mesh);
    const auto reach = float(paintReach * boundsOf(from.mesh->positions).diagonal());
    const std::vector<vec3> probes = pointsInsideCorners(mesh);
    std::atomic<size_t> done = 0;
    parallelFor(values.size(), 2048, [&](size_t begin, size_t end) {
        for (size_t vertex = begin; vertex < end; ++vertex) {
            if (const auto found = surface.find(probes[vertex], reach, mesh.normals[vertex])) {
                const SurfacePoint point = nearestOnTriangle(*from.mesh, found->triangle, mesh.positions[vertex]);
                values[vertex] = paintAt(from, point, values[vertex]);
            }
        }
        progress.report(float(done += end - begin) / float(values.size()));
    });
}

/// For paint that has cut no borders.
void transferOnVertices(const MeshAsset& from, MeshAsset& to, const Progress& progress) {
    std::vector<vec4> values = to.bakedDirections.toVector();
    if (hasSameTopology(*from.mesh, *to.mesh)) {
        for (size_t vertex = 0; vertex < values.size(); ++vertex) {
            values[vertex] = paintedOr(from, vertex, values[vertex]);
        }
    } else {
        transferByNearest(from, *to.mesh, values, progress);
    }
    to.directions = DirectionField(values);
    to.lines = to.directions == to.bakedDirections ? to.lines : LineField();
}

/// Moves the points of guides and drawn lines, and the centres of dabs. The sizes that go with them grow by `scale`.
void moveMarks(MeshAsset& asset, const std::function<vec3(vec3)>& moved, float scale) {
    for (Guide& guide : asset.guides) {
        std::ranges::transform(guide.points, guide.points.begin(), moved);
        guide.reach *= scale;
    }
    std::vector<DrawnLine> lines = asset.drawnLines.items();
    for (DrawnLine& line : lines) {
        for (vec4& point : line.points) {
            point = {moved(point), point.w};
        }
    }
    std::vector<LineDab> dabs = asset.lineDabs.items();
    for (LineDab& dab : dabs) {
        dab = {moved(dab.center), dab.radius * scale, dab.weight};
    }
    asset.drawnLines = SharedList(std::move(lines));
    asset.lineDabs = SharedList(std::move(dabs));
}

MeshAsset withMarksOn(const Mesh& mesh, MeshAsset from) {
    const Mesh& old = uncutMeshOf(from);
    const bool sameTopology = hasSameTopology(old, mesh);
    if (!hasMarks(from) || (sameTopology && old.positions == mesh.positions)) {
        return from;
    }
    constexpr float anyDistance = std::numeric_limits<float>::infinity();
    const NearestSurface oldSurface(old);
    const NearestSurface newSurface(mesh);
    const auto moved = [&](vec3 point) {
        std::optional<SurfacePoint> place = oldSurface.find(point, anyDistance);
        if (place && !sameTopology) {
            const vec3 facing = normalizeOr(interpolate(old, old.normals, *place), vec3(0));
            place = newSurface.find(point, anyDistance, facing);
        }
        return place ? interpolate(mesh, mesh.positions, *place) : point;
    };
    moveMarks(from, moved, 1);
    return from;
}

} // namespace

const Mesh& uncutMeshOf(const MeshAsset& asset) {
    return asset.uncut ? *asset.uncut : *asset.mesh;
}

bool hasMarks(const MeshAsset& asset) {
    return !asset.guides.empty() || hasHandLines(asset);
}

bool hasPaint(const MeshAsset& asset) {
    const auto isCut = [](const Surface& surface) { return surface.cutFrom >= 0; };
    return hasPaintedDirections(asset) ||
           (!asset.directions.empty() && (!asset.paint.empty() || std::ranges::any_of(asset.surfaces, isCut)));
}

MeshAsset movedTo(const dmat4& newFromOld, MeshAsset asset) {
    if (newFromOld == dmat4(1)) {
        return asset;
    }
    // Like a normal, a direction stands across a family of planes.
    const mat3 turn(glm::transpose(glm::inverse(dmat3(newFromOld))));
    const auto move = [&](vec3& point) { point = transformPoint(newFromOld, point); };
    const auto scale = float(std::cbrt(std::abs(glm::determinant(newFromOld))));
    for (MeshRef* shape : {&asset.mesh, &asset.uncut}) {
        if (*shape) {
            Mesh mesh = **shape;
            std::ranges::for_each(mesh.positions, move);
            for (vec3& normal : mesh.normals) {
                normal = normalizeOr(turn * normal, normal);
            }
            *shape = std::make_shared<const Mesh>(std::move(mesh));
        }
    }
    for (DirectionField* field : {&asset.directions, &asset.bakedDirections}) {
        std::vector<vec4> values = field->toVector();
        for (vec4& value : values) {
            value = vec4(normalizeOr(turn * vec3(value), value), value.w);
        }
        *field = DirectionField(values);
    }
    moveMarks(asset, [&](vec3 point) { return vec3(transformPoint(newFromOld, point)); }, scale);
    std::vector<LineTriangle> triangles = asset.lines.triangles.toVector();
    for (size_t corner = 0; corner < triangles.size() * 3; ++corner) {
        triangles[corner / 3][corner % 3].coordinates *= scale;
        triangles[corner / 3][corner % 3].overlap *= vec3(scale, scale, 1);
    }
    asset.lines = {PagedArray<LineTriangle>(triangles), asset.lines.period * scale, asset.lines.hasCross};
    return asset;
}

void transferPaint(const MeshAsset& from, MeshAsset& to, const Progress& progress) {
    const MeshAsset fitted = movedTo(fitOfBoxes(boundsOf(from.mesh->positions), boundsOf(to.mesh->positions)), from);
    const MeshAsset marked = withMarksOn(uncutMeshOf(to), fitted);
    const Mesh& uncut = uncutMeshOf(fitted);
    const bool isAlike = !to.uncut && hasSameTopology(uncut, *to.mesh) && uncut.parts == to.mesh->parts;
    if (hasPaint(fitted) && !fitted.uncut && fitted.paint.empty()) {
        transferOnVertices(fitted, to, progress);
    } else if (hasPaint(fitted) && isAlike && to.lines.empty()) {
        keepPaint(recutAlike(fitted, to), to, PaintedAreas::Keep, true, progress);
    } else if (hasPaint(fitted)) {
        const auto reach = float(paintReach * boundsOf(uncut.positions).diagonal());
        keepPaint(recutByNearest(fitted, to, reach, progress.part(0, 0.5F)), to, PaintedAreas::Keep, false,
                  progress.part(0.5F, 1));
    }
    to.guides = marked.guides;
    // A baked model brings its own, which count until some are made here.
    if (hasHandLines(marked)) {
        to.drawnLines = marked.drawnLines;
        to.lineDabs = marked.lineDabs;
    }
}

} // namespace burin
