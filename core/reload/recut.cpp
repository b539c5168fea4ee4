#include "core/reload/recut.h"

#include "core/cutting/uncut.h"
#include "core/cutting/workpiece.h"
#include "core/lines/lines.h"
#include "core/lines/smooth_gradients.h"
#include "core/mesh/grouping.h"
#include "core/mesh/nearest_surface.h"

#include <numeric>

namespace burin {
namespace {

/// The same coordinates on a mesh of another shape.
LineField withGradientsOn(const Mesh& mesh, const LineField& lines) {
    if (lines.empty()) {
        return {};
    }
    std::vector<vec2> coordinates;
    coordinates.reserve(lines.triangles.size() * 3);
    for (size_t corner = 0; corner < lines.triangles.size() * 3; ++corner) {
        coordinates.push_back(lines.triangles[corner / 3][corner % 3].coordinates);
    }
    std::vector<LineTriangle> triangles = linesFromCoordinates(mesh, coordinates, lines.period).triangles.toVector();
    for (size_t corner = 0; corner < coordinates.size(); ++corner) {
        triangles[corner / 3][corner % 3].overlap = lines.triangles[corner / 3][corner % 3].overlap;
    }
    return {PagedArray<LineTriangle>(triangles), lines.period, lines.hasCross};
}

template <class T>
T cornerBlend(const LineTriangle& corners, T LineCorner::* member, vec3 weights) {
    return corners[0].*member * weights.x + corners[1].*member * weights.y + corners[2].*member * weights.z;
}

/// Of the values that mean the same lines as `value`, the one near `expected`; that itself if there is none.
float continuing(float value, float expected, float period) {
    for (const float step : {period, period / 8}) {
        for (const float sign : {1.0F, -1.0F}) {
            if (const float miss = std::remainder(sign * value - expected, step); std::abs(miss) < 0.2F * step) {
                return expected + miss;
            }
        }
    }
    return expected;
}

/// The paint of a mesh, to be looked up from places near it.
class OldPaint {
public:
    OldPaint(const MeshAsset& asset, float reach)
        : m_asset(asset), m_mesh(*asset.mesh), m_nearest(m_mesh), m_reach(reach), m_patches(findPatches()) {}

    std::optional<SurfacePoint> find(vec3 position, vec3 normal) const {
        return m_nearest.find(position, m_reach, normal);
    }
    /// Within a patch nothing that is painted jumps. 0 is the bare surface.
    uint32_t patchOf(const std::optional<SurfacePoint>& point) const { return point ? m_patches[point->triangle] : 0; }

    /// How long a side may be there without losing detail.
    float detailAt(uint32_t triangle) const {
        const uvec3 corners = m_mesh.triangles[triangle];
        const auto isShaded = [&](uint32_t vertex) {
            return paintOf(m_asset, vertex).tone != 0 ||
                   m_asset.directions[vertex].w != m_asset.bakedDirections[vertex].w;
        };
        const auto side = [&](uint32_t from, uint32_t to) {
            return glm::distance(m_mesh.positions[from], m_mesh.positions[to]);
        };
        return m_patches[triangle] != 0 || isShaded(corners.x) || isShaded(corners.y) || isShaded(corners.z)
                   ? 1.3F *
                         std::max({side(corners.x, corners.y), side(corners.y, corners.z), side(corners.z, corners.x)})
                   : std::numeric_limits<float>::infinity();
    }

private:
    std::vector<uint32_t> findPatches() const {
        const auto kindOf = [&](uint32_t triangle) {
            const VertexPaint paint = paintOf(m_asset, m_mesh.triangles[triangle].x);
            const uint32_t part = partOfTriangle(m_mesh, triangle);
            return vec4(paint.locked, paint.brushed, paint.guided, m_asset.surfaces[part].cutFrom < 0 ? 0 : part);
        };
        const auto agree = [&](uint32_t corner, uint32_t other) {
            return std::abs(glm::dot(vec3(m_asset.directions[vertexOfCorner(m_mesh, corner)]),
                                     vec3(m_asset.directions[vertexOfCorner(m_mesh, other)]))) > 0.97F;
        };
        const auto meet = [&](uint32_t corner, uint32_t other) {
            const LineField& lines = m_asset.lines;
            const auto at = [&](uint32_t index) { return lines.triangles[index / 3][index % 3].coordinates.x; };
            const auto isWhole = [&](float jump) {
                return std::abs(std::remainder(jump, lines.period.x)) < 1e-3F * lines.period.x;
            };
            return lines.empty() || isWhole(at(corner) - at(other)) || isWhole(at(corner) + at(other));
        };
        const Adjacency adjacency(m_mesh);
        const auto pointAt = [&](uint32_t corner) {
            return adjacency.welding.pointOfVertex[vertexOfCorner(m_mesh, corner)];
        };
        GroupJoiner joiner(m_mesh.triangles.size());
        for (uint32_t side = 0; side < adjacency.nextSide.size(); ++side) {
            const uint32_t other = adjacency.nextSide[side];
            const uint32_t twin = pointAt(side) == pointAt(other) ? other : nextCorner(other);
            if (kindOf(side / 3) == kindOf(other / 3) && agree(side, twin) && meet(side, twin)) {
                joiner.join(side / 3, other / 3);
            }
        }
        std::vector<uint32_t> patches = joiner.groups().groupOf;
        for (uint32_t triangle = 0; triangle < patches.size(); ++triangle) {
            patches[triangle] = kindOf(triangle) == vec4(0) ? 0 : patches[triangle] + 1;
        }
        return patches;
    }

    const MeshAsset& m_asset;
    const Mesh& m_mesh;
    NearestSurface m_nearest;
    float m_reach;
    std::vector<uint32_t> m_patches;
};

class Resampler {
public:
    Resampler(const MeshAsset& from, const MeshAsset& to, float reach, std::span<const uint32_t> triangles)
        : m_from(from), m_old(from, reach), m_piece(to, Adjacency(*to.mesh), triangles) {}

    void refine(const Progress& progress) {
        const std::vector<std::vector<vec4>> details = detailsByTriangle();
        const auto isLong = [&](const Workpiece::Face& face, uint32_t from, uint32_t to) {
            const float length = glm::distance(m_piece.positionOf(from), m_piece.positionOf(to));
            const vec3 middle = (m_piece.positionOf(from) + m_piece.positionOf(to)) / 2.0F;
            const std::optional<SurfacePoint> old = m_old.find(middle, normalOf(from));
            return (old && length > m_old.detailAt(old->triangle)) ||
                   std::ranges::any_of(details[face.origin], [&](vec4 detail) {
                       return length > std::max(detail.w, glm::distance(vec3(detail), middle));
                   });
        };
        m_piece.refine(isLong, progress);
    }

    void cut() {
        std::vector<uint32_t> patches;
        patches.reserve(m_piece.vertices.size());
        for (uint32_t vertex = 0; vertex < m_piece.vertices.size(); ++vertex) {
            patches.push_back(m_old.patchOf(m_old.find(m_piece.positionOf(vertex), normalOf(vertex))));
        }
        m_piece.splitSides([&](const Workpiece::Face& /*face*/, uint32_t from, uint32_t to) {
            if (patches[from] == patches[to]) {
                return 0.0F;
            }
            float along = 0.5F;
            for (int halving = 2; halving < 10; ++halving) {
                const vec3 place = glm::mix(m_piece.positionOf(from), m_piece.positionOf(to), along);
                along += std::ldexp(m_old.patchOf(m_old.find(place, normalOf(from))) == patches[from] ? 1.0F : -1.0F,
                                    -halving);
            }
            return along > 0.02F && along < 0.98F ? along : 0;
        });
        patches.clear();
        for (const Workpiece::Face& face : m_piece.faces) {
            m_middles.push_back(m_old.find(middleOf(face), normalOf(face.vertices.x)));
            patches.push_back(m_old.patchOf(m_middles.back()));
        }
        m_piece.separate(patches);
    }

    /// Moves the faces into the parts that were painted, which follow the `ownParts` of the model.
    void takeParts(size_t ownParts) {
        const size_t formerOwn = ownPartCount(m_from);
        for (size_t face = 0; face < m_middles.size(); ++face) {
            if (const uint32_t part = m_middles[face] ? partOfTriangle(*m_from.mesh, m_middles[face]->triangle) : 0;
                part >= formerOwn) {
                m_piece.faces[face].part = uint32_t(part - formerOwn + ownParts);
            }
        }
    }

    void takePaint() {
        std::vector<std::optional<SurfacePoint>> samples(m_piece.vertices.size());
        for (size_t index = 0; index < m_middles.size(); ++index) {
            Workpiece::Face& face = m_piece.faces[index];
            for (int corner = 0; corner < 3 && m_middles[index]; ++corner) {
                const uint32_t vertex = face.vertices[corner];
                if (!samples[vertex]) {
                    samples[vertex] = sampleFor(face, vertex, *m_middles[index]);
                    takeCoat(m_piece.vertices[vertex], *samples[vertex], m_middles[index]->triangle);
                }
                if (!m_from.lines.empty()) {
                    face.lines[corner] =
                        cornerFor(*samples[vertex], *m_middles[index], m_piece.positionOf(vertex) - middleOf(face));
                }
            }
        }
    }

    const Workpiece& piece() const { return m_piece; }

private:
    vec3 normalOf(uint32_t vertex) const { return m_piece.attributes().normals[vertex]; }
    vec3 middleOf(const Workpiece::Face& face) const {
        return (m_piece.positionOf(face.vertices.x) + m_piece.positionOf(face.vertices.y) +
                m_piece.positionOf(face.vertices.z)) /
               3.0F;
    }

    /// For each new triangle, some of the old paint on it as a place and a length, so that none is overlooked.
    std::vector<std::vector<vec4>> detailsByTriangle() const {
        constexpr size_t mostDetails = 64;
        const Mesh& mesh = *m_piece.source().mesh;
        const NearestSurface nearest(mesh);
        std::vector<std::vector<vec4>> details(mesh.triangles.size());
        for (uint32_t triangle = 0; triangle < m_from.mesh->triangles.size(); ++triangle) {
            const float detail = m_old.detailAt(triangle);
            const vec3 place = interpolate(*m_from.mesh, m_from.mesh->positions, {triangle, vec3(1.0F / 3)});
            if (const auto found = std::isfinite(detail) ? nearest.find(place, std::numeric_limits<float>::infinity())
                                                         : std::nullopt) {
                details[found->triangle].emplace_back(interpolate(mesh, mesh.positions, *found), detail);
            }
        }
        for (std::vector<vec4>& own : details) {
            for (size_t index = 0; index < mostDetails && own.size() > mostDetails; ++index) {
                own[index] = own[index * own.size() / mostDetails];
            }
            own.resize(std::min(own.size(), mostDetails));
        }
        return details;
    }

    /// On the face's own side of any border that the vertex lies on.
    SurfacePoint sampleFor(const Workpiece::Face& face, uint32_t vertex, const SurfacePoint& middle) const {
        const vec3 position = m_piece.positionOf(vertex);
        for (const float inwards : {0.01F, 0.1F, 0.4F}) {
            const auto found = m_old.find(glm::mix(position, middleOf(face), inwards), normalOf(vertex));
            if (found && m_old.patchOf(found) == m_old.patchOf(middle)) {
                return nearestOnTriangle(*m_from.mesh, found->triangle, position);
            }
        }
        return nearestOnTriangle(*m_from.mesh, middle.triangle, position);
    }

    void takeCoat(Workpiece::Vertex& vertex, const SurfacePoint& sample, uint32_t triangle) const {
        const VertexBlend blend{m_from.mesh->triangles[sample.triangle], sample.barycentric};
        VertexPaint paint = paintOf(m_from, m_from.mesh->triangles[triangle].x);
        paint.tone = 0;
        bool isMasked = false;
        for (int corner = 0; corner < 3; ++corner) {
            const uint32_t old = blend.vertices[corner];
            paint.tone += paintOf(m_from, old).tone * blend.weights[corner];
            isMasked = isMasked || m_from.directions[old].w != m_from.bakedDirections[old].w;
        }
        paint.tone = std::clamp(paint.tone, -1.0F, 1.0F);
        const vec4 direction = blendedDirection(m_from.directions, blend);
        vertex.now = {{vec3(direction), isMasked ? direction.w : vertex.baked.w}, paint};
    }

    /// The three corners of a face have to lie on one side of any cut in the old lines: that of its middle.
    LineCorner cornerFor(const SurfacePoint& sample, const SurfacePoint& middle, vec3 offset) const {
        const LineField& lines = m_from.lines;
        const LineTriangle& central = lines.triangles[middle.triangle];
        const LineTriangle& own = lines.triangles[sample.triangle];
        const auto continued = [&](auto member) {
            const FaceGradients slopes = faceGradients(*m_from.mesh, middle.triangle,
                                                       {central[0].*member, central[1].*member, central[2].*member});
            const vec2 expected =
                vec2(cornerBlend(central, member, middle.barycentric)) +
                vec2(glm::dot(slopes.ofCoordinate[0], offset), glm::dot(slopes.ofCoordinate[1], offset));
            const vec2 value(cornerBlend(own, member, sample.barycentric));
            return vec2(continuing(value.x, expected.x, lines.period.x),
                        continuing(value.y, expected.y, lines.period.y));
        };
        const bool overlaps = cornerBlend(central, &LineCorner::overlap, vec3(1)).z > 0;
        return {.coordinates = continued(&LineCorner::coordinates),
                .overlap = overlaps ? vec3(continued(&LineCorner::overlap),
                                           cornerBlend(own, &LineCorner::overlap, sample.barycentric).z)
                                    : vec3(0)};
    }

    const MeshAsset& m_from;
    OldPaint m_old;
    Workpiece m_piece;
    std::vector<std::optional<SurfacePoint>> m_middles; ///< For each face, where its middle lay.
};

} // namespace

size_t ownPartCount(const MeshAsset& asset) {
    return std::min(asset.surfaces.size(), (asset.uncut ? asset.uncut : asset.mesh)->parts.size());
}

std::vector<Surface> withPaintedSurfaces(std::vector<Surface> surfaces, const MeshAsset& from) {
    const std::vector<Surface> own = surfaces;
    for (const Surface& painted : std::span(from.surfaces).subspan(ownPartCount(from))) {
        if (painted.cutFrom >= 0) {
            const auto place = std::min(size_t(painted.cutFrom), own.size() - 1);
            const QString& name = from.surfaces[size_t(painted.cutFrom)].name;
            const auto named = std::ranges::find(own, name, &Surface::name);
            const size_t root = own[place].name == name || named == own.end() ? place : size_t(named - own.begin());
            Surface& surface = surfaces.emplace_back(own[root]);
            surface.name = painted.name;
            surface.cutFrom = own[root].cutFrom < 0 ? int(root) : own[root].cutFrom;
            surface.plainBorder = painted.plainBorder;
        }
    }
    return surfaces;
}

MeshAsset recutAlike(const MeshAsset& from, MeshAsset& to) {
    if (from.uncut) {
        const Mesh& cut = *from.mesh;
        Mesh mesh = *to.mesh;
        widenSkin(mesh.skin, cut.skin.perVertex);
        std::vector<vec4> baked = to.bakedDirections.toVector();
        for (const VertexBlend& blend : blendsOfNewVertices(cut, *from.uncut)) {
            appendBlend(mesh, blend);
            baked.push_back(blendedDirection(baked, blend));
        }
        mesh.triangles = cut.triangles;
        mesh.parts = cut.parts;
        to.uncut = std::exchange(to.mesh, std::make_shared<const Mesh>(std::move(mesh)));
        to.directions = to.bakedDirections = DirectionField(baked);
        to.surfaces = withPaintedSurfaces(to.surfaces, from);
    }
    MeshAsset moved = from;
    moved.mesh = to.mesh;
    moved.lines = withGradientsOn(*to.mesh, from.lines);
    return moved;
}

MeshAsset recutByNearest(const MeshAsset& from, MeshAsset& to, float reach, const Progress& progress) {
    std::vector<uint32_t> triangles(to.mesh->triangles.size());
    std::iota(triangles.begin(), triangles.end(), 0);
    // The faces need room for the old lines, even where they have none of their own yet.
    const bool hasLines = !to.lines.empty();
    to.lines.triangles.grow(triangles.size());
    Resampler resampler(from, to, reach, triangles);
    resampler.refine(progress);
    resampler.cut();
    resampler.takeParts(to.surfaces.size());
    to = resampler.piece().result();
    to.lines = hasLines ? to.lines : LineField();
    to.surfaces = withPaintedSurfaces(to.surfaces, from);
    if (to.mesh->parts.size() < to.surfaces.size()) {
        Mesh mesh = *to.mesh;
        mesh.parts.resize(to.surfaces.size(), {uint32_t(mesh.triangles.size()), 0});
        to.mesh = std::make_shared<const Mesh>(std::move(mesh));
    }
    resampler.takePaint();
    MeshAsset moved = resampler.piece().result();
    moved.mesh = to.mesh;
    moved.lines = from.lines.empty()
                      ? LineField()
                      : withGradientsOn(*to.mesh, {moved.lines.triangles, from.lines.period, from.lines.hasCross});
    return moved;
}

} // namespace burin
