#include "core/cutting/workpiece.h"

#include <unordered_map>

namespace burin {
namespace {

constexpr uint32_t unnumbered = std::numeric_limits<uint32_t>::max();

uint64_t pairKey(uint32_t first, uint32_t second) {
    return uint64_t(std::min(first, second)) << 32 | std::max(first, second);
}

/// Exact where both ends agree.
template <class T>
T partWay(T from, T to, float along) {
    return from + (to - from) * along;
}

vec4 directionBetween(vec4 from, vec4 to, float along) {
    const vec3 start(from);
    const vec3 end = alignedWith(to, from);
    return {start == end ? start : normalizeOr(partWay(start, end, along), start), partWay(from.w, to.w, along)};
}

Workpiece::Coat coatBetween(const Workpiece::Coat& from, const Workpiece::Coat& to, float along) {
    return {directionBetween(from.direction, to.direction, along),
            {partWay(from.paint.tone, to.paint.tone, along), std::min(from.paint.locked, to.paint.locked),
             std::max(from.paint.brushed, to.paint.brushed), std::max(from.paint.guided, to.paint.guided)}};
}

LineCorner cornerBetween(const LineCorner& from, const LineCorner& to, float along) {
    return {partWay(from.coordinates, to.coordinates, along), partWay(from.lineGradient, to.lineGradient, along),
            partWay(from.crossGradient, to.crossGradient, along), partWay(from.overlap, to.overlap, along)};
}

} // namespace

VertexPaint paintOf(const MeshAsset& asset, size_t vertex) {
    if (!asset.paint.empty()) {
        return asset.paint[vertex];
    }
    const bool turned =
        !asset.bakedDirections.empty() && vec3(asset.directions[vertex]) != vec3(asset.bakedDirections[vertex]);
    return {.brushed = turned ? 1.0F : 0.0F};
}

bool isLockedTriangle(const MeshAsset& asset, size_t triangle) {
    return !asset.paint.empty() && asset.paint[asset.mesh->triangles[triangle].x].locked > 0.5F;
}

uint32_t partOfTriangle(const Mesh& mesh, size_t triangle) {
    const auto later = std::ranges::upper_bound(mesh.parts, triangle, {}, &MeshPart::firstTriangle);
    return uint32_t(later - mesh.parts.begin() - 1);
}

Workpiece::Workpiece(const MeshAsset& asset, const Adjacency& adjacency, std::span<const uint32_t> triangles)
    : m_source(asset) {
    const Mesh& mesh = *asset.mesh;
    std::vector<bool> taken(mesh.triangles.size());
    std::vector<uint32_t> ownVertex(mesh.positions.size(), unnumbered);
    std::vector<uint32_t> ownPoint(adjacency.welding.pointCount, unnumbered);
    std::vector<uint32_t> meshPoints;
    const auto takeVertex = [&](uint32_t vertex) {
        if (ownVertex[vertex] == unnumbered) {
            const uint32_t point = adjacency.welding.pointOfVertex[vertex];
            if (ownPoint[point] == unnumbered) {
                ownPoint[point] = uint32_t(m_points.size());
                m_points.push_back(mesh.positions[vertex]);
                meshPoints.push_back(point);
            }
            const Coat coat{asset.directions[vertex], paintOf(asset, vertex)};
            const vec4 baked = asset.bakedDirections.empty() ? coat.direction : asset.bakedDirections[vertex];
            ownVertex[vertex] = uint32_t(vertices.size());
            vertices.push_back({ownPoint[point], baked, coat, coat});
            m_sources.push_back(vertex);
        }
        return ownVertex[vertex];
    };
    const auto take = [&](uint32_t triangle, bool open) {
        if (!taken[triangle]) {
            taken[triangle] = true;
            const uvec3 corners = mesh.triangles[triangle];
            const LineTriangle lines = asset.lines.empty() ? LineTriangle() : asset.lines.triangles[triangle];
            faces.push_back({.vertices = {takeVertex(corners.x), takeVertex(corners.y), takeVertex(corners.z)},
                             .origin = triangle,
                             .part = partOfTriangle(mesh, triangle),
                             .open = open,
                             .lines = lines,
                             .linesBefore = lines});
        }
    };
    for (const uint32_t triangle : triangles) {
        take(triangle, true);
    }
    for (const uint32_t point : std::vector(meshPoints)) {
        for (const uint32_t corner : adjacency.cornersOfPoint[point]) {
            take(corner / 3, false);
        }
    }
    m_mesh = withVertices(mesh, m_sources, {});
    // Well above what welding joins, and what floats can tell apart.
    const Bounds bounds = boundsOf(mesh.positions);
    m_leastSnap = float(std::max(1e-5 * bounds.diagonal(), 1e-6 * glm::length(bounds.center())));
}

std::vector<vec3> Workpiece::pointNormals() const {
    std::vector<vec3> sums(m_points.size(), vec3(0));
    std::vector<vec3> any(m_points.size(), vec3(0, 1, 0));
    for (size_t vertex = 0; vertex < vertices.size(); ++vertex) {
        sums[vertices[vertex].point] += any[vertices[vertex].point] = m_mesh.normals[vertex];
    }
    for (size_t point = 0; point < sums.size(); ++point) {
        // The two faces of a sheet cancel.
        sums[point] = glm::length(sums[point]) > 0.05F ? glm::normalize(sums[point]) : any[point];
    }
    return sums;
}

Mesh Workpiece::shape() const {
    Mesh mesh{.normals = m_mesh.normals, .parts = {{0, uint32_t(faces.size())}}};
    for (const Vertex& vertex : vertices) {
        mesh.positions.push_back(m_points[vertex.point]);
    }
    for (const Face& face : faces) {
        mesh.triangles.push_back(face.vertices);
    }
    return mesh;
}

uint32_t Workpiece::addVertex(uint32_t from, uint32_t to, float along, uint32_t point) {
    m_blends.push_back(VertexBlend::between(from, to, along));
    const Vertex start = vertices[from];
    const Vertex end = vertices[to];
    vertices.push_back({point, directionBetween(start.baked, end.baked, along), coatBetween(start.now, end.now, along),
                        coatBetween(start.before, end.before, along)});
    return appendBlend(m_mesh, m_blends.back());
}

uint32_t Workpiece::copyOf(uint32_t vertex) {
    return addVertex(vertex, vertex, 0, vertices[vertex].point);
}

struct Workpiece::Splitter {
    struct Split {
        float along; ///< From the lower point.
        uint32_t point;
    };

    uint32_t pointAt(const Face& face, int corner) const { return piece.vertices[face.vertices[corner % 3]].point; }

    void plan(uint32_t from, uint32_t to, float along) {
        const auto [low, high] = std::minmax(from, to);
        const Split split{from == low ? along : 1 - along, uint32_t(piece.m_points.size())};
        splits.emplace(pairKey(from, to), split);
        piece.m_points.push_back(partWay(piece.m_points[low], piece.m_points[high], split.along));
    }

    /// The longest side first, which keeps the pieces well shaped.
    void split(const Face& face) {
        const Split* chosen = nullptr;
        int side = 0;
        float longest = -1;
        for (int candidate = 0; candidate < 3; ++candidate) {
            const uint32_t from = pointAt(face, candidate);
            const uint32_t to = pointAt(face, candidate + 1);
            const auto found = splits.find(pairKey(from, to));
            if (const float length = glm::distance(piece.m_points[from], piece.m_points[to]);
                found != splits.end() && length > longest) {
                longest = length;
                side = candidate;
                chosen = &found->second;
            }
        }
        if (chosen == nullptr) {
            done.push_back(face);
            return;
        }
        const bool rises = pointAt(face, side) < pointAt(face, side + 1);
        const int low = rises ? side : (side + 1) % 3;
        const int high = rises ? (side + 1) % 3 : side;
        const auto [middle, isNew] = middles.try_emplace(pairKey(face.vertices[low], face.vertices[high]));
        if (isNew) {
            middle->second = piece.addVertex(face.vertices[low], face.vertices[high], chosen->along, chosen->point);
        }
        const uint32_t vertex = middle->second;
        for (const int moved : {high, low}) {
            Face half = face;
            half.vertices[moved] = vertex;
            for (const auto lines : {&Face::lines, &Face::linesBefore}) {
                (half.*lines)[moved] = cornerBetween((face.*lines)[low], (face.*lines)[high], chosen->along);
            }
            split(half);
        }
    }

    Workpiece& piece;
    std::unordered_map<uint64_t, Split> splits;     ///< By points, so that both sides of a seam split alike.
    std::unordered_map<uint64_t, uint32_t> middles; ///< By vertices.
    std::vector<Face> done;
};

bool Workpiece::splitSides(const std::function<float(const Face&, uint32_t, uint32_t)>& where) {
    Splitter splitter{*this};
    for (const Face& face : faces) {
        for (int side = 0; side < 3 && face.open; ++side) {
            const uint32_t from = splitter.pointAt(face, side);
            const uint32_t to = splitter.pointAt(face, side + 1);
            if (from != to && !splitter.splits.contains(pairKey(from, to))) {
                if (const float along = where(face, face.vertices[side], face.vertices[(side + 1) % 3]); along > 0) {
                    splitter.plan(from, to, along);
                }
            }
        }
    }
    if (splitter.splits.empty()) {
        return false;
    }
    constexpr uint32_t roomForBlends = 4;
    widenSkin(m_mesh.skin, roomForBlends);
    splitter.done.reserve(faces.size() + 2 * splitter.splits.size());
    for (const Face& face : faces) {
        splitter.split(face);
    }
    faces = std::move(splitter.done);
    return true;
}

void Workpiece::refine(const std::function<bool(const Face&, uint32_t, uint32_t)>& isLong, const Progress& progress) {
    constexpr int mostRounds = 24;
    constexpr size_t mostNewFaces = 300'000;
    const size_t most = faces.size() + mostNewFaces;
    // A side between older points has been judged already.
    uint32_t judged = 0;
    const auto where = [&](const Face& face, uint32_t from, uint32_t to) {
        const bool isNew = std::max(vertices[from].point, vertices[to].point) >= judged;
        const bool hasRoom = glm::distance(positionOf(from), positionOf(to)) > 8 * m_leastSnap;
        return isNew && hasRoom && isLong(face, from, to) ? 0.5F : 0.0F;
    };
    for (int round = 0; round < mostRounds && faces.size() < most; ++round) {
        progress.report(float(round) / mostRounds);
        const auto count = uint32_t(m_points.size());
        if (!splitSides(where)) {
            break;
        }
        judged = count;
    }
}

void Workpiece::cutAlong(const std::function<float(const Face&, int)>& field, float snap, Flag flag) {
    std::vector<float> values(vertices.size(), -std::numeric_limits<float>::max());
    for (Face& face : faces) {
        face.*flag = face.open;
        for (int corner = 0; corner < 3 && face.*flag; ++corner) {
            const float value = field(face, corner);
            face.*flag = !std::isnan(value);
            values[face.vertices[corner]] = std::max(values[face.vertices[corner]], value);
        }
    }
    const auto crosses = [&](uint32_t from, uint32_t to) {
        return std::min(values[from], values[to]) < 0 && std::max(values[from], values[to]) > 0;
    };
    const auto crossing = [&](uint32_t from, uint32_t to) { return values[from] / (values[from] - values[to]); };
    std::vector<uint32_t> onCut;
    for (const Face& face : faces) {
        for (int side = 0; side < 3 && face.*flag; ++side) {
            const uint32_t from = face.vertices[side];
            const uint32_t to = face.vertices[(side + 1) % 3];
            const float along = crosses(from, to) ? crossing(from, to) : -1;
            const float length = glm::distance(positionOf(from), positionOf(to));
            if (along >= 0 && std::min(along, 1 - along) * length < std::max({snap, m_leastSnap, 0.01F * length})) {
                onCut.push_back(along < 0.5F ? from : to);
            }
        }
    }
    for (const uint32_t vertex : onCut) {
        values[vertex] = 0;
    }
    splitSides([&](const Face& face, uint32_t from, uint32_t to) {
        return face.*flag && crosses(from, to) ? crossing(from, to) : 0;
    });
    while (values.size() < vertices.size()) {
        const VertexBlend& parents = parentsOf(uint32_t(values.size()));
        values.push_back(crosses(parents.vertices.x, parents.vertices.y) ? 0 : parents.of(values));
    }
    for (Face& face : faces) {
        face.*flag = face.*flag && values[face.vertices.x] + values[face.vertices.y] + values[face.vertices.z] > 0;
    }
}

void Workpiece::separate(Flag flag) {
    std::vector<uint32_t> groups;
    groups.reserve(faces.size());
    for (const Face& face : faces) {
        groups.push_back(face.*flag ? 1 : 0);
    }
    separate(groups);
}

void Workpiece::separate(const std::vector<uint32_t>& groups) {
    // The lowest group keeps the vertex, since faces beyond the piece may use it too.
    std::vector<uint32_t> owners(vertices.size(), unnumbered);
    for (size_t corner = 0; corner < faces.size() * 3; ++corner) {
        uint32_t& owner = owners[faces[corner / 3].vertices[int(corner % 3)]];
        owner = std::min(owner, groups[corner / 3]);
    }
    std::unordered_map<uint64_t, uint32_t> copies;
    for (size_t corner = 0; corner < faces.size() * 3; ++corner) {
        if (uint32_t& vertex = faces[corner / 3].vertices[int(corner % 3)]; owners[vertex] != groups[corner / 3]) {
            const auto [copy, isNew] = copies.try_emplace(uint64_t(groups[corner / 3]) << 32 | vertex);
            vertex = copy->second = isNew ? copyOf(vertex) : copy->second;
        }
    }
}

void Workpiece::keepAsBefore() {
    for (Vertex& vertex : vertices) {
        vertex.before = vertex.now;
    }
    for (Face& face : faces) {
        face.linesBefore = face.lines;
    }
}

void Workpiece::forVertices(Flag flag, const std::function<void(const Face&, uint32_t)>& visit) const {
    std::vector<bool> visited(vertices.size());
    for (const Face& face : faces) {
        for (int corner = 0; corner < 3 && face.*flag; ++corner) {
            if (const uint32_t vertex = face.vertices[corner]; !visited[vertex]) {
                visited[vertex] = true;
                visit(face, vertex);
            }
        }
    }
}

} // namespace burin
