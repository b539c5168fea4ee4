#include "core/import/gltf/gltf_meshes.h"

#include "core/import/draft/vertices.h"
#include "core/import/gltf/compression.h"
#include "core/import/gltf/gltf_carried.h"
#include "core/scene/carried_json.h"

#include <QRegularExpression>

#include <algorithm>
#include <cstring>

namespace burin {
namespace {

enum GltfMode { TriangleList = 4, TriangleStrip = 5, TriangleFan = 6 };

int modeOf(const QJsonObject& primitive) {
    return primitive[u"mode"].toInt(TriangleList);
}

bool isSurface(const QJsonObject& primitive) {
    return modeOf(primitive) >= TriangleList && modeOf(primitive) <= TriangleFan &&
           !primitive[u"attributes"][u"POSITION"].isUndefined();
}

std::vector<uvec3> assembleTriangles(const std::vector<uint32_t>& indices, int mode) {
    std::vector<uvec3> triangles;
    for (size_t last = 2; last < indices.size(); last += mode == TriangleList ? 3 : 1) {
        uvec3 triangle(indices[mode == TriangleFan ? 0 : last - 2], indices[last - 1], indices[last]);
        if (mode == TriangleStrip && last % 2 == 1) {
            std::swap(triangle.x, triangle.y);
        }
        // Strips are stitched together by repeating an index.
        if (mode == TriangleList ||
            (triangle.x != triangle.y && triangle.y != triangle.z && triangle.x != triangle.z)) {
            triangles.push_back(triangle);
        }
    }
    return triangles;
}

template <class Vector>
std::vector<Vector> asVectors(const std::vector<float>& numbers) {
    std::vector<Vector> vectors(numbers.size() / Vector::length());
    if (!vectors.empty()) {
        std::memcpy(static_cast<void*>(vectors.data()), numbers.data(), vectors.size() * sizeof(Vector));
    }
    return vectors;
}

class PrimitiveReader {
public:
    PrimitiveReader(GltfFile& file, const QJsonObject& primitive) : m_file(file), m_primitive(primitive) {
        const QJsonObject packed = gltfExtension(primitive, "KHR_draco_mesh_compression");
        if (!packed.isEmpty()) {
            m_draco.emplace(file.view(packed[u"bufferView"]));
            m_dracoIds = packed[u"attributes"].toObject();
        }
    }

    Mesh read(const QJsonArray& morphNames) {
        Mesh mesh{.positions = asVectors<vec3>(attribute("POSITION", 3)),
                  .normals = asVectors<vec3>(attribute("NORMAL", 3)),
                  .uvs = asVectors<vec2>(attribute("TEXCOORD_0", 2)),
                  .colors = asVectors<vec4>(attribute("COLOR_0", 4, 1))};
        mesh.triangles =
            assembleTriangles(indices(mesh.positions.size()), m_draco ? TriangleList : modeOf(m_primitive));
        mesh.channels = furtherChannels();
        mesh.skin = influences(mesh.positions.size());
        for (const QJsonValue target : m_primitive[u"targets"].toArray()) {
            const auto number = qsizetype(mesh.morphs.size());
            mesh.morphs.push_back({morphNames.at(number).toString(QString("Morph %1").arg(number + 1)).toStdString(),
                                   asVectors<vec3>(m_file.floats(target[u"POSITION"], 3)),
                                   asVectors<vec3>(m_file.floats(target[u"NORMAL"], 3))});
        }
        return mesh;
    }

    bool holdsLines() const { return m_primitive[u"extras"][u"burin"][u"linePeriod"].toDouble() > 0; }

    /// Adds the lines of a primitive that Burin wrote. A mesh keeps them only if all its primitives bring theirs.
    void addLines(const Mesh& piece, MeshDraft& draft) {
        const QJsonValue extras = m_primitive[u"extras"][u"burin"];
        const vec2 period(extras[u"linePeriod"].toDouble(), extras[u"crossPeriod"].toDouble());
        if (period.x <= 0 || period.y <= 0 || (!draft.lineCoordinates.empty() && period != draft.linePeriod)) {
            return;
        }
        draft.linePeriod = period;
        const std::vector<vec2> values = asVectors<vec2>(attribute("TEXCOORD_1", 2));
        for (const uvec3 corners : piece.triangles) {
            if (std::max({corners.x, corners.y, corners.z}) < values.size()) {
                draft.lineCoordinates.push_back({values[corners.x], values[corners.y], values[corners.z]});
            }
        }
    }

private:
    std::vector<VertexChannel> furtherChannels() {
        constexpr size_t mostChannels = 32;
        static const QRegularExpression further("^(?:TEXCOORD_([1-9]\\d?)|COLOR_[1-9]\\d?|TANGENT|_\\w+)$");
        static const QStringList types{"SCALAR", "VEC2", "VEC3", "VEC4"};
        std::vector<VertexChannel> channels;
        const QJsonObject attributes = m_primitive[u"attributes"].toObject();
        for (const QString& name : attributes.keys()) {
            const QRegularExpressionMatch match = further.match(name);
            const uint32_t uvSet = match.captured(1).toUInt();
            if (!match.hasMatch() || (uvSet == 1 && holdsLines()) || channels.size() == mostChannels) {
                continue;
            }
            const QString type = m_file.entry("accessors", attributes[name]).value(u"type").toString();
            if (types.contains(type)) {
                channels.push_back({uvSet > 1 && holdsLines() ? uvSetName(uvSet - 1) : name.toStdString(),
                                    uint32_t(types.indexOf(type) + 1), asVectors<vec4>(attribute(name, 4, 1))});
            }
        }
        return channels;
    }

    std::vector<float> attribute(const QString& name, size_t width, float fill = 0) {
        const QJsonValue index = m_primitive[u"attributes"][name];
        if (!m_draco || !m_dracoIds.contains(name) || index.isUndefined()) {
            return m_file.floats(index, width, fill);
        }
        const QJsonObject accessor = m_file.entry("accessors", index);
        const double unit =
            accessor[u"normalized"].toBool() ? scalarUnit(gltfScalarType(accessor[u"componentType"])) : 1;
        return m_draco->floats(m_dracoIds.value(name).toInt(), width, fill, unit);
    }

    std::vector<uint32_t> indices(size_t vertexCount) {
        if (m_draco) {
            return m_draco->indices();
        }
        if (m_primitive.contains(u"indices")) {
            return m_file.indices(m_primitive[u"indices"]);
        }
        std::vector<uint32_t> inOrder(vertexCount);
        std::iota(inOrder.begin(), inOrder.end(), 0);
        return inOrder;
    }

    SkinWeights influences(size_t vertexCount) {
        constexpr uint32_t mostSets = 16;
        SkinWeights skin;
        for (uint32_t set = 0; set < mostSets; ++set) {
            const std::vector<float> joints = attribute("JOINTS_" + QString::number(set), 4);
            const std::vector<float> weights = attribute("WEIGHTS_" + QString::number(set), 4);
            if (joints.size() != vertexCount * 4 || weights.size() != joints.size()) {
                break;
            }
            resizeInfluences(skin, vertexCount, set * 4 + 4);
            for (size_t entry = 0; entry < joints.size(); ++entry) {
                const size_t place = entry / 4 * skin.perVertex + set * 4 + entry % 4;
                skin.joints[place] = indexFromNumber<uint16_t>(joints[entry]);
                skin.weights[place] = weights[entry];
            }
        }
        return skin;
    }

    GltfFile& m_file;
    const QJsonObject m_primitive;
    std::optional<DracoMesh> m_draco;
    QJsonObject m_dracoIds;
};

} // namespace

double declaredGltfTriangles(const GltfFile& file, const QJsonObject& mesh) {
    double triangles = 0;
    for (const QJsonValue value : mesh[u"primitives"].toArray()) {
        if (const QJsonObject primitive = value.toObject(); isSurface(primitive)) {
            const QJsonValue counted =
                primitive.contains(u"indices") ? value[u"indices"] : value[u"attributes"][u"POSITION"];
            const auto corners = double(gltfElementCount(file.entry("accessors", counted)));
            triangles += modeOf(primitive) == TriangleList ? corners / 3 : std::max(corners - 2, 0.0);
        }
    }
    return triangles;
}

MeshDraft GltfMeshReader::read(const QJsonObject& mesh) {
    MeshDraft draft{.name = mesh[u"name"].toString(), .carried = {carriedText(gltfMembers(mesh, {"extras"}))}};
    for (const QJsonValue value : mesh[u"primitives"].toArray()) {
        if (const QJsonObject primitive = value.toObject(); isSurface(primitive)) {
            PrimitiveReader reader(m_file, primitive);
            Mesh piece = reader.read(mesh[u"extras"][u"targetNames"].toArray());
            reader.addLines(piece, draft);
            Surface surface = m_surfaces.surfaceOf(value[u"material"].toInt(-1), reader.holdsLines());
            QJsonObject extras = value[u"extras"].toObject();
            const QString painted = extras.take(u"burin")[u"material"].toString();
            if (!extras.isEmpty() || !painted.isEmpty()) {
                QJsonObject carried = jsonOf(surface.carried);
                QJsonObject own = painted.isEmpty() ? QJsonObject() : QJsonObject{{"painted", painted}};
                own.insert("extras", extras.isEmpty() ? QJsonValue(QJsonValue::Undefined) : extras);
                carried["primitive"] = own;
                surface.carried.json = carriedText(carried);
            }
            surface.cutFrom = value[u"extras"][u"burin"][u"cutFrom"].toInt(-1);
            surface.plainBorder = value[u"extras"][u"burin"][u"plainBorder"].toBool();
            draft.addPart(std::move(piece), std::move(surface));
        } else {
            m_draft.warn("its points and lines are left out, since only surfaces can be hatched.");
        }
    }
    return draft;
}

} // namespace burin
