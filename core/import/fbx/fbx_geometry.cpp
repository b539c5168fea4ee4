#include "core/import/fbx/fbx_geometry.h"

#include "core/import/draft/faults.h"
#include "core/import/draft/vertices.h"
#include "core/mesh/triangulate.h"

namespace burin {
namespace {

struct FbxCorner {
    size_t point;
    size_t face;
    size_t index; ///< Among the corners of all faces.
};

/// An attribute, which the file gives for each point, face or corner, directly or through indices.
class FbxLayer {
public:
    FbxLayer(const FbxRecord& element, std::string_view values, std::string_view indices, size_t width)
        : m_values(element[values].array<double>()), m_width(width) {
        const std::string_view mapping = element["MappingInformationType"].text();
        m_key = mapping == "ByPolygonVertex" ? &FbxCorner::index
                : mapping == "ByPolygon"     ? &FbxCorner::face
                : mapping == "AllSame"       ? nullptr
                                             : &FbxCorner::point;
        if (element["ReferenceInformationType"].text() != "Direct") {
            m_indices = element[indices].array<int64_t>();
        }
    }

    bool empty() const { return m_values.empty(); }

    vec4 at(const FbxCorner& corner, vec4 fallback) const {
        size_t entry = m_key != nullptr ? corner.*m_key : 0;
        if (!m_indices.empty()) {
            entry = entry < m_indices.size() ? size_t(m_indices[entry]) : m_values.size();
        }
        for (size_t component = 0; component < m_width && entry < m_values.size() / m_width; ++component) {
            fallback[int(component)] = float(m_values[entry * m_width + component]);
        }
        return fallback;
    }

private:
    std::vector<double> m_values;
    std::vector<int64_t> m_indices;
    size_t m_width;
    size_t FbxCorner::* m_key;
};

std::vector<const FbxRecord*> fbxLayerElements(const FbxObject& geometry, std::string_view name) {
    constexpr size_t mostSets = 8;
    std::vector<const FbxRecord*> elements;
    for (const FbxRecord& child : geometry.record->children) {
        if (child.name == name && elements.size() < mostSets) {
            elements.push_back(&child);
        }
    }
    return elements;
}

class FbxFaceReader {
public:
    explicit FbxFaceReader(const FbxObject& geometry)
        : m_points(geometry["Vertices"].array<double>()),
          m_normals(geometry["LayerElementNormal"], "Normals", "NormalsIndex", 3),
          m_materials(geometry["LayerElementMaterial"], "Materials", "no indices", 1) {
        for (const FbxRecord* element : fbxLayerElements(geometry, "LayerElementUV")) {
            m_uvs.emplace_back(*element, "UV", "UVIndex", 2);
        }
        for (const FbxRecord* element : fbxLayerElements(geometry, "LayerElementColor")) {
            m_colors.emplace_back(*element, "Colors", "ColorIndex", 4);
        }
        std::erase_if(m_colors, [](const FbxLayer& layer) { return layer.empty(); });
    }

    size_t pointCount() const { return m_points.size() / 3; }

    /// False for a face that names a point which does not exist.
    bool addFace(const std::vector<FbxCorner>& corners, size_t surfaceCount) {
        m_facePoints.clear();
        for (const FbxCorner& corner : corners) {
            if (corner.point >= pointCount()) {
                return false;
            }
            m_facePoints.emplace_back(m_points[corner.point * 3], m_points[corner.point * 3 + 1],
                                      m_points[corner.point * 3 + 2]);
        }
        const float material = m_materials.at(corners[0], vec4(0)).x;
        const auto [entry, isNew] =
            pieces.try_emplace(material > 0 && material < float(surfaceCount) ? size_t(material) : 0);
        Mesh& piece = entry->second;
        if (isNew) {
            addChannels(piece);
        }
        triangulateFace(m_facePoints, m_faceTriangles);
        for (const uvec3 triangle : m_faceTriangles) {
            piece.triangles.push_back(triangle + uint32_t(piece.positions.size()));
        }
        for (size_t index = 0; index < corners.size(); ++index) {
            piece.positions.emplace_back(m_facePoints[index]);
            addAttributes(corners[index], piece);
        }
        return true;
    }

    /// By surface. Their last channel numbers the points, in two halves that floats hold exactly.
    std::map<size_t, Mesh> pieces;

private:
    void addChannels(Mesh& piece) const {
        for (uint32_t set = 1; set < m_uvs.size(); ++set) {
            piece.channels.push_back({uvSetName(set), 2});
        }
        for (uint32_t set = 1; set < m_colors.size(); ++set) {
            piece.channels.push_back({colorSetName(set), 4});
        }
        piece.channels.push_back({"point", 2});
    }

    void addAttributes(const FbxCorner& corner, Mesh& piece) const {
        piece.normals.emplace_back(m_normals.at(corner, vec4(0)));
        auto channel = piece.channels.begin();
        for (const FbxLayer& layer : m_uvs) {
            const vec4 uv = layer.at(corner, vec4(0)) * vec4(1, -1, 0, 0) + vec4(0, 1, 0, 0);
            if (&layer == m_uvs.data()) {
                piece.uvs.emplace_back(uv);
            } else {
                (channel++)->values.push_back(uv);
            }
        }
        for (const FbxLayer& layer : m_colors) {
            (&layer == m_colors.data() ? piece.colors : (channel++)->values).push_back(layer.at(corner, vec4(1)));
        }
        channel->values.emplace_back(corner.point >> 16U, corner.point & 0xFFFFU, 0, 0);
    }

    std::vector<double> m_points;
    FbxLayer m_normals;
    FbxLayer m_materials;
    std::vector<FbxLayer> m_uvs;
    std::vector<FbxLayer> m_colors;
    std::vector<dvec3> m_facePoints;
    std::vector<uvec3> m_faceTriangles;
};

} // namespace

std::vector<std::string_view> fbxUvSetNames(const FbxObject& geometry) {
    std::vector<std::string_view> names;
    for (const FbxRecord* element : fbxLayerElements(geometry, "LayerElementUV")) {
        names.push_back((*element)["Name"].text());
    }
    return names;
}

FbxMesh readFbxGeometry(const FbxObject& geometry, const std::vector<Surface>& surfaces) {
    const std::vector<int64_t> indices = geometry["PolygonVertexIndex"].array<int64_t>();
    // The last corner of each face is stored as its complement.
    const auto faces = std::ranges::count_if(indices, [](int64_t index) { return index < 0; });
    requireTriangleLimit(double(indices.size()) - 2 * double(faces));
    FbxFaceReader reader(geometry);
    FbxMesh result{.draft = {.name = geometry.name}, .pointCount = reader.pointCount()};
    std::vector<FbxCorner> corners;
    for (size_t index = 0, face = 0; index < indices.size(); ++index) {
        corners.push_back({size_t(indices[index] < 0 ? ~indices[index] : indices[index]), face, index});
        if (indices[index] < 0 || index + 1 == indices.size()) {
            result.badFaces += corners.size() < 3 || reader.addFace(corners, surfaces.size()) ? 0 : 1;
            corners.clear();
            ++face;
        }
    }
    for (auto& [surface, piece] : reader.pieces) {
        joinIdenticalVertices(piece);
        result.draft.addPart(std::move(piece), surfaces[surface]);
    }
    if (std::vector<VertexChannel>& channels = result.draft.mesh.channels; !channels.empty()) {
        for (const vec4 halves : channels.back().values) {
            result.points.push_back(uint32_t(halves.x) << 16U | uint32_t(halves.y));
        }
        channels.pop_back();
    }
    return result;
}

} // namespace burin
