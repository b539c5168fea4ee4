#include "core/import/gltf/compression.h"

#include "core/base/limits.h"
#include "core/import/gltf/gltf_file.h"

#include <draco/compression/decode.h>
#include <meshoptimizer.h>

namespace burin {
namespace {

/// The library asserts all of this.
bool isValidMeshopt(const QString& mode, const QString& filter, size_t count, size_t stride) {
    if (mode != "ATTRIBUTES") {
        return (stride == 2 || stride == 4) && filter == "NONE" &&
               (mode == "INDICES" || (mode == "TRIANGLES" && count % 3 == 0));
    }
    return stride > 0 && stride <= 256 && stride % 4 == 0 &&
           (filter == "NONE" || filter == "EXPONENTIAL" || (filter == "OCTAHEDRAL" && stride <= 8) ||
            (filter == "QUATERNION" && stride == 8));
}

Error undecodable(const QString& method) {
    const QString remedy = method == u"meshopt" ? "with EXT_meshopt_compression (gltfpack -cc), or " : "";
    return Error("its " + method + " data is damaged, or of a newer kind than Burin reads. Export the model " + remedy +
                 "without compression.");
}

} // namespace

QByteArray decodeMeshopt(QByteArrayView packed, const QJsonObject& extension) {
    constexpr size_t bestRatio = 1024;
    const size_t count = gltfElementCount(extension);
    const size_t stride = gltfSize(extension[u"byteStride"]);
    const QString mode = extension[u"mode"].toString();
    const QString filter = extension[u"filter"].toString("NONE");
    if (!isValidMeshopt(mode, filter, count, stride) ||
        count * stride > std::min(size_t(packed.size()) * bestRatio, size_t(limits::fileBytes))) {
        throw undecodable("meshopt");
    }
    QByteArray bytes(qsizetype(count * stride), '\0');
    using Decoder = int (*)(void*, size_t, size_t, const unsigned char*, size_t);
    const Decoder decode = mode == "ATTRIBUTES"  ? Decoder(meshopt_decodeVertexBuffer)
                           : mode == "TRIANGLES" ? Decoder(meshopt_decodeIndexBuffer)
                                                 : Decoder(meshopt_decodeIndexSequence);
    if (decode(bytes.data(), count, stride, reinterpret_cast<const unsigned char*>(packed.data()), packed.size()) !=
        0) {
        throw undecodable("meshopt");
    }
    if (filter == "OCTAHEDRAL") {
        meshopt_decodeFilterOct(bytes.data(), count, stride);
    } else if (filter == "QUATERNION") {
        meshopt_decodeFilterQuat(bytes.data(), count, stride);
    } else if (filter == "EXPONENTIAL") {
        meshopt_decodeFilterExp(bytes.data(), count, stride);
    }
    return bytes;
}

DracoMesh::DracoMesh(QByteArrayView packed) {
    draco::DecoderBuffer buffer;
    buffer.Init(packed.data(), size_t(packed.size()));
    auto decoded = draco::Decoder().DecodeMeshFromBuffer(&buffer);
    if (!decoded.ok()) {
        throw undecodable("Draco");
    }
    m_mesh = std::move(decoded).value();
    requireTriangleLimit(std::max(double(m_mesh->num_faces()), double(m_mesh->num_points()) / 3));
}

std::vector<uint32_t> DracoMesh::indices() const {
    std::vector<uint32_t> indices;
    for (draco::FaceIndex face(0); face < m_mesh->num_faces(); ++face) {
        for (const draco::PointIndex& point : m_mesh->face(face)) {
            indices.push_back(point.value());
        }
    }
    return indices;
}

std::vector<float> DracoMesh::floats(int attributeId, size_t width, float fill, double unit) const {
    const draco::PointAttribute* attribute = m_mesh->GetAttributeByUniqueId(uint32_t(attributeId));
    if (attribute == nullptr) {
        throw undecodable("Draco");
    }
    const auto components = int8_t(std::min(size_t(attribute->num_components()), width));
    // Draco divides by the unit itself if its own copy of the flag is set.
    const auto divisor = float(attribute->normalized() ? 1 : unit);
    std::vector<float> values(m_mesh->num_points() * width, fill);
    for (draco::PointIndex point(0); point < m_mesh->num_points(); ++point) {
        float* value = &values[point.value() * width];
        const draco::AttributeValueIndex place = attribute->mapped_index(point);
        if (place.value() >= attribute->size() || !attribute->ConvertValue<float>(place, components, value)) {
            throw undecodable("Draco");
        }
        std::transform(value, value + components, value, [&](float number) { return number / divisor; });
    }
    return values;
}

} // namespace burin
