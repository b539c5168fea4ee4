#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/cutting/workpiece.h"

namespace burin {
namespace {

/// Leaves a page that would not change shared.
template <class T>
void setIfOther(PagedArray<T>& values, size_t index, const T& value) {
    if (!(values[index] == value)) {
        values.set(index, value);
    }
}

/// What stands at one place of the new mesh: an old triangle, or a face.
struct Occupant {
    uint32_t index = std::numeric_limits<uint32_t>::max();
    bool isFace = false;

    bool isNone() const { return index == Occupant().index; }
};

/// Parts have to be runs. As few triangles as can be move for that, so that most pages of the lines stay shared.
std::vector<Occupant> arranged(const Mesh& mesh, const std::vector<Workpiece::Face>& faces,
                               std::vector<MeshPart>& parts) {
    std::vector<bool> isReplaced(mesh.triangles.size());
    for (const Workpiece::Face& face : faces) {
        parts.resize(std::max<size_t>(parts.size(), face.part + 1));
        ++parts[face.part].triangleCount;
        if (!isReplaced[face.origin]) {
            isReplaced[face.origin] = true;
            --parts[partOfTriangle(mesh, face.origin)].triangleCount;
        }
    }
    uint32_t total = 0;
    for (MeshPart& part : parts) {
        part.firstTriangle = std::exchange(total, total + part.triangleCount);
    }
    std::vector<Occupant> places(total);
    std::vector<std::vector<Occupant>> waiting(parts.size());
    const auto seat = [&](Occupant occupant, uint32_t part, uint32_t wanted) {
        if (wanted - parts[part].firstTriangle < parts[part].triangleCount && places[wanted].isNone()) {
            places[wanted] = occupant;
        } else {
            waiting[part].push_back(occupant);
        }
    };
    for (uint32_t part = 0, triangle = 0; part < mesh.parts.size(); ++part) {
        for (; triangle < mesh.parts[part].firstTriangle + mesh.parts[part].triangleCount; ++triangle) {
            if (!isReplaced[triangle]) {
                seat({triangle, false}, part, triangle);
            }
        }
    }
    for (uint32_t face = 0; face < faces.size(); ++face) {
        seat({face, true}, faces[face].part, faces[face].origin);
    }
    uint32_t vacant = 0;
    for (const std::vector<Occupant>& occupants : waiting) {
        for (const Occupant occupant : occupants) {
            while (!places[vacant].isNone()) {
                ++vacant;
            }
            places[vacant] = occupant;
        }
    }
    return places;
}

} // namespace

uint32_t Workpiece::vertexInResult(uint32_t vertex) const {
    return vertex < m_sources.size() ? m_sources[vertex]
                                     : uint32_t(m_source.mesh->positions.size() + vertex - m_sources.size());
}

void Workpiece::storeVertices(MeshAsset& asset) const {
    const size_t oldCount = m_source.mesh->positions.size();
    const bool gainsPaint =
        std::ranges::any_of(vertices, [](const Vertex& vertex) { return vertex.now.paint != VertexPaint(); });
    if (asset.paint.empty() && gainsPaint) {
        std::vector<VertexPaint> paint(oldCount);
        for (size_t vertex = 0; vertex < oldCount; ++vertex) {
            paint[vertex] = paintOf(m_source, vertex);
        }
        asset.paint = PaintField(paint);
    }
    if (asset.bakedDirections.empty()) {
        asset.bakedDirections = asset.directions;
    }
    const size_t count = oldCount + m_blends.size();
    asset.directions.grow(count);
    asset.bakedDirections.grow(count);
    asset.paint.grow(asset.paint.empty() ? 0 : count);
    for (uint32_t vertex = 0; vertex < vertices.size(); ++vertex) {
        setIfOther(asset.directions, vertexInResult(vertex), vertices[vertex].now.direction);
        setIfOther(asset.bakedDirections, vertexInResult(vertex), vertices[vertex].baked);
        if (!asset.paint.empty()) {
            setIfOther(asset.paint, vertexInResult(vertex), vertices[vertex].now.paint);
        }
    }
}

void Workpiece::storeShape(MeshAsset& asset) const {
    const Mesh& old = *m_source.mesh;
    auto mesh = std::make_shared<Mesh>(old);
    const std::vector<Occupant> places = arranged(old, faces, mesh->parts);
    if (int64_t(places.size()) > limits::triangles) {
        throw Error("The mesh would have more than 10 million triangles. Use a larger brush.");
    }
    widenSkin(mesh->skin, m_mesh.skin.perVertex);
    const bool hasRelief = m_source.hasRelief();
    asset.relief.values.grow(hasRelief ? old.positions.size() + m_blends.size() : 0);
    for (VertexBlend blend : m_blends) {
        blend.vertices = {vertexInResult(blend.vertices.x), vertexInResult(blend.vertices.y),
                          vertexInResult(blend.vertices.z)};
        const uint32_t vertex = appendBlend(*mesh, blend);
        if (hasRelief) {
            asset.relief.values.set(vertex, blend.of(asset.relief.values));
        }
    }
    for (uint32_t vertex = 0; vertex < m_mesh.colors.size(); ++vertex) {
        mesh->colors[vertexInResult(vertex)] = m_mesh.colors[vertex];
    }
    mesh->triangles.resize(places.size());
    PagedArray<LineTriangle>& lines = asset.lines.triangles;
    lines.grow(lines.empty() ? 0 : places.size());
    for (uint32_t place = 0; place < places.size(); ++place) {
        const auto [index, isFace] = places[place];
        if (!isFace && index == place) {
            continue;
        }
        const uvec3 corners = isFace ? faces[index].vertices : old.triangles[index];
        mesh->triangles[place] =
            isFace ? uvec3(vertexInResult(corners.x), vertexInResult(corners.y), vertexInResult(corners.z)) : corners;
        if (!lines.empty()) {
            setIfOther(lines, place, isFace ? faces[index].lines : m_source.lines.triangles[index]);
        }
    }
    asset.uncut = m_source.uncut ? m_source.uncut : m_source.mesh;
    asset.mesh = std::move(mesh);
    asset.relief = hasRelief ? ReliefField{asset.mesh, asset.relief.values} : ReliefField();
}

MeshAsset Workpiece::result() const {
    MeshAsset asset = m_source;
    storeVertices(asset);
    const auto hasMoved = [&](const Face& face) { return face.part != partOfTriangle(*asset.mesh, face.origin); };
    if (!m_blends.empty() || std::ranges::any_of(faces, hasMoved)) {
        storeShape(asset);
    } else if (!asset.lines.empty()) {
        for (const Face& face : faces) {
            setIfOther(asset.lines.triangles, face.origin, face.lines);
        }
    }
    return asset;
}

} // namespace burin
