#include "core/form/rounding.h"

#include "core/form/curved_patches.h"
#include "core/mesh/nearest_surface.h"
#include "core/mesh/weld.h"

#include <unordered_map>

namespace burin {
namespace {

/// A mesh is divided no further than this, which keeps the work within a few frames' time.
constexpr size_t mostRoundedTriangles = 120'000;
/// An edge is halved while its middle lies this far from the curve, in diagonals.
constexpr double allowedSag = 3e-4;

/// Paint may have cut the mesh's triangles, but its curve is that of the whole ones.
std::vector<Rounder::Piece> placesOnUncut(const Mesh& mesh, const Mesh& uncut, float diagonal) {
    std::vector<Rounder::Piece> places(mesh.triangles.size());
    const std::optional<NearestSurface> search = &mesh != &uncut ? std::optional<NearestSurface>(uncut) : std::nullopt;
    for (uint32_t triangle = 0; triangle < places.size(); ++triangle) {
        places[triangle].triangle = search ? 0 : triangle;
        const vec3 middle = interpolate(mesh, mesh.positions, {triangle, vec3(1.0F / 3)});
        if (const std::optional<SurfacePoint> found = search ? search->find(middle, diagonal) : std::nullopt) {
            places[triangle].triangle = found->triangle;
            for (int corner = 0; corner < 3; ++corner) {
                const vec3 position = mesh.positions[mesh.triangles[triangle][corner]];
                places[triangle].corners[corner] = nearestOnTriangle(uncut, found->triangle, position).barycentric;
            }
        }
    }
    return places;
}

class Divider {
public:
    Divider(const Mesh& mesh, const Mesh& uncut, float degrees)
        : m_mesh(mesh), m_patches(uncut, degrees), m_diagonal(float(boundsOf(mesh.positions).diagonal())),
          m_places(placesOnUncut(mesh, uncut, m_diagonal)) {
        widenSkin(m_mesh.skin, 4);
        const Welding welding = weldByPosition(mesh.positions);
        m_pointOfVertex = welding.pointOfVertex;
        m_offsets.resize(welding.pointCount, vec3(0));
        size_t turned = 0;
        for (uint32_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
            m_result.pieces.push_back({triangle});
            for (int corner = 0; corner < 3; ++corner) {
                const uint32_t vertex = mesh.triangles[triangle][corner];
                const SurfacePoint point = onPatch(triangle, mat3(1)[corner]);
                m_offsets[m_pointOfVertex[vertex]] = m_patches.offsetAt(point);
                m_mesh.normals[vertex] = m_patches.normalAt(point);
                turned += glm::dot(m_mesh.normals[vertex], mesh.normals[vertex]) < 0.99F ? 1 : 0;
            }
        }
        m_result.hasNewNormals = turned > uncut.triangles.size() / 2;
    }

    Rounder::Division divide() {
        constexpr int mostRounds = 4;
        for (int round = 0; round < mostRounds && m_mesh.triangles.size() * 4 <= mostRoundedTriangles; ++round) {
            halveBowedEdges();
        }
        for (size_t vertex = 0; vertex < m_mesh.positions.size(); ++vertex) {
            m_mesh.positions[vertex] += m_result.offsets.emplace_back(m_offsets[m_pointOfVertex[vertex]]);
        }
        m_result.mesh = std::make_shared<const Mesh>(std::move(m_mesh));
        return std::move(m_result);
    }

private:
    static constexpr uint32_t unsplit = std::numeric_limits<uint32_t>::max();

    struct Corner {
        uint32_t vertex = unsplit;
        vec3 place{0}; ///< In the triangle that is being divided.
    };

    static uint64_t edgeKey(uint32_t a, uint32_t b) { return uint64_t(std::min(a, b)) << 32 | std::max(a, b); }

    SurfacePoint onPatch(uint32_t triangle, vec3 place) const {
        return {m_places[triangle].triangle, m_places[triangle].corners * place};
    }

    /// The first triangle to meet an edge decides for all, also across a seam.
    Corner middleOf(uint32_t triangle, const Corner& from, const Corner& to) {
        const vec3 place = (from.place + to.place) / 2.0F;
        const uint32_t start = m_pointOfVertex[from.vertex];
        const uint32_t end = m_pointOfVertex[to.vertex];
        const auto [point, isNewEdge] = m_middlePoints.try_emplace(edgeKey(start, end), unsplit);
        if (isNewEdge) {
            const vec3 offset = m_patches.offsetAt(onPatch(triangle, place));
            if (glm::distance(offset, (m_offsets[start] + m_offsets[end]) / 2.0F) > allowedSag * m_diagonal) {
                point->second = uint32_t(m_offsets.size());
                m_offsets.push_back(offset);
            }
        }
        if (point->second == unsplit) {
            return {};
        }
        const auto [vertex, isNew] = m_middleVertices.try_emplace(edgeKey(from.vertex, to.vertex), 0);
        if (isNew) {
            m_result.newVertices.push_back(VertexBlend::between(from.vertex, to.vertex, 0.5F));
            vertex->second = appendBlend(m_mesh, m_result.newVertices.back());
            m_pointOfVertex.push_back(point->second);
        }
        return {vertex->second, place};
    }

    void addPiece(uint32_t triangle, const Corner& a, const Corner& b, const Corner& c) {
        m_mesh.triangles.emplace_back(a.vertex, b.vertex, c.vertex);
        m_result.pieces.push_back({triangle, {a.place, b.place, c.place}});
    }

    /// Walks round the rim, cutting off each old corner that has a new neighbour; what is left is a triangle.
    void split(uvec3 vertices, const Rounder::Piece& piece) {
        std::vector<std::pair<Corner, bool>> rim;
        for (int side = 0; side < 3; ++side) {
            const Corner from{vertices[side], piece.corners[side]};
            rim.emplace_back(from, false);
            const Corner middle =
                middleOf(piece.triangle, from, {vertices[(side + 1) % 3], piece.corners[(side + 1) % 3]});
            if (middle.vertex != unsplit) {
                rim.emplace_back(middle, true);
            }
        }
        for (int newNeighbours = 2; newNeighbours > 0; --newNeighbours) {
            for (size_t at = 0; at < rim.size() && rim.size() > 3; ++at) {
                const auto& before = rim[(at + rim.size() - 1) % rim.size()];
                const auto& after = rim[(at + 1) % rim.size()];
                if (!rim[at].second && int(before.second) + int(after.second) == newNeighbours) {
                    addPiece(piece.triangle, before.first, rim[at].first, after.first);
                    rim.erase(rim.begin() + ptrdiff_t(at));
                }
            }
        }
        addPiece(piece.triangle, rim[0].first, rim[1].first, rim[2].first);
    }

    void halveBowedEdges() {
        const std::vector<uvec3> triangles = std::exchange(m_mesh.triangles, {});
        const std::vector<Rounder::Piece> pieces = std::exchange(m_result.pieces, {});
        for (MeshPart& part : m_mesh.parts) {
            const auto first = uint32_t(m_mesh.triangles.size());
            for (size_t index = part.firstTriangle; index < part.firstTriangle + part.triangleCount; ++index) {
                split(triangles[index], pieces[index]);
            }
            part = {first, uint32_t(m_mesh.triangles.size()) - first};
        }
    }

    Mesh m_mesh;
    CurvedPatches m_patches;
    float m_diagonal;
    std::vector<Rounder::Piece> m_places; ///< Of the triangles that are being divided, on the patches.
    std::vector<uint32_t> m_pointOfVertex;
    std::vector<vec3> m_offsets; ///< Of the points.
    std::unordered_map<uint64_t, uint32_t> m_middlePoints;
    std::unordered_map<uint64_t, uint32_t> m_middleVertices;
    Rounder::Division m_result;
};

template <class T, class Blend>
PagedArray<T> onNewVertices(const PagedArray<T>& field, const Rounder::Division& division, const Blend& blended) {
    std::vector<T> values = field.toVector();
    for (size_t index = 0; index < division.newVertices.size() && !field.empty(); ++index) {
        values.push_back(blended(values, division.newVertices[index]));
    }
    return PagedArray<T>(values);
}

/// How the line coordinate changes as the surface is moved off its triangle, so that rings stay in their planes.
float coordinateChange(vec3 gradient, vec3 direction, vec3 offset) {
    const float along = glm::dot(gradient, direction);
    const float squared = glm::dot(gradient, gradient);
    return glm::dot(offset, direction) * squared * along / std::max({along * along, 0.2F * squared, 1e-20F});
}

LineField onPieces(LineField lines, const DirectionField& directions, const Rounder::Division& division) {
    std::vector<LineTriangle> triangles(lines.empty() ? 0 : division.pieces.size());
    for (size_t index = 0; index < triangles.size(); ++index) {
        const LineTriangle& whole = lines.triangles[division.pieces[index].triangle];
        for (int corner = 0; corner < 3; ++corner) {
            const vec3 at = division.pieces[index].corners[corner];
            const auto blended = [&](auto member) {
                return whole[0].*member * at.x + whole[1].*member * at.y + whole[2].*member * at.z;
            };
            triangles[index][corner] = {blended(&LineCorner::coordinates), blended(&LineCorner::lineGradient),
                                        blended(&LineCorner::crossGradient), blended(&LineCorner::overlap)};
            if (const uint32_t vertex = division.mesh->triangles[index][corner]; !directions.empty()) {
                LineCorner& moved = triangles[index][corner];
                moved.coordinates.x +=
                    coordinateChange(moved.lineGradient, directions[vertex], division.offsets[vertex]);
            }
        }
    }
    lines.triangles = PagedArray<LineTriangle>(triangles);
    return lines;
}

PagedArray<vec4> reliefOn(const MeshAsset& asset, const Rounder::Division& division) {
    if (!division.hasNewNormals) {
        return onNewVertices(asset.relief.values, division,
                             [](const auto& all, const VertexBlend& blend) { return blend.of(all); });
    }
    // Facets have no relief, but those that are bowed are now round.
    const std::vector<vec3>& normals = division.mesh->normals;
    std::vector<vec4> values(normals.size(), vec4(0));
    for (const uvec3 corners : division.mesh->triangles) {
        if (glm::distance(normals[corners.x], normals[corners.y]) +
                glm::distance(normals[corners.x], normals[corners.z]) >
            1e-3F) {
            for (const uint32_t vertex : {corners.x, corners.y, corners.z}) {
                values[vertex] = vec4(normals[vertex], 0);
            }
        }
    }
    return PagedArray<vec4>(values);
}

} // namespace

const MeshAsset& Rounder::rounded(const MeshAsset& asset, const ParamSet& object) {
    const auto degrees = float(object.number("object.roundAngle"));
    const Mesh& uncut = asset.uncut ? *asset.uncut : *asset.mesh;
    if (asset.mesh->triangles.empty() || asset.mesh->triangles.size() > mostRoundedTriangles) {
        return asset; // NOLINT(bugprone-return-const-ref-from-parameter): the header says so.
    }
    const bool isNewShape = std::exchange(m_degrees, degrees) != degrees || asset.mesh != m_source.mesh;
    if (!isNewShape && asset == m_source) {
        return m_rounded;
    }
    if (isNewShape) {
        m_division = Divider(*asset.mesh, uncut, degrees).divide();
    }
    const auto direction = [](const auto& all, const VertexBlend& blend) { return blendedDirection(all, blend); };
    const auto paint = [](const std::vector<VertexPaint>& all, const VertexBlend& blend) {
        VertexPaint middle = all[blend.vertices.x];
        middle.tone = (middle.tone + all[blend.vertices.y].tone) / 2;
        return middle;
    };
    m_source = m_rounded = asset;
    m_rounded.mesh = m_division.mesh;
    m_rounded.uncut = nullptr;
    m_rounded.prop.reset();
    m_rounded.directions = onNewVertices(asset.directions, m_division, direction);
    m_rounded.bakedDirections = onNewVertices(asset.bakedDirections, m_division, direction);
    m_rounded.paint = onNewVertices(asset.paint, m_division, paint);
    m_rounded.lines = onPieces(asset.lines, m_rounded.directions, m_division);
    m_rounded.relief = asset.hasRelief() ? ReliefField{m_division.mesh, reliefOn(asset, m_division)} : ReliefField();
    return m_rounded;
}

std::optional<double> roundAngleOf(const Node& object) {
    return object.params.text("object.round") != u"off" ? std::optional(object.params.number("object.roundAngle"))
                                                        : std::nullopt;
}

void roundForExport(Scene& scene) {
    std::map<std::pair<Id, double>, Id> roundedMeshes;
    for (const Id object : objectsOf(scene)) {
        Node& node = scene.nodes.at(object);
        if (node.params.text("object.round") == u"exported") {
            Id& rounded = roundedMeshes[{node.mesh, node.params.number("object.roundAngle")}];
            rounded = rounded != noId
                          ? rounded
                          : scene.add(MeshAsset(Rounder().rounded(scene.meshes.at(node.mesh), node.params)));
            node.mesh = rounded;
            node.params.reset("object.round");
        }
    }
}

} // namespace burin
