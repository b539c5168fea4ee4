#include "core/import/gltf/gltf_meshes.h"

#include <QUrl>

namespace burin {
namespace {

glm::mat3x2 uvTransformOf(const QJsonObject& transform) {
    const vec2 scale = gltfVector(transform[u"scale"], vec2(1));
    const auto angle = float(transform[u"rotation"].toDouble());
    return {vec2(std::cos(angle), -std::sin(angle)) * scale.x, vec2(std::sin(angle), std::cos(angle)) * scale.y,
            gltfVector(transform[u"offset"], vec2(0))};
}

/// Whether the texture lies on UV set 0 as the piece now has it. Float UVs are never changed, since a bake promises to
/// keep them; quantised ones only get their meaning from the transform.
bool fitUvsToTexture(const GltfFile& file, const QJsonObject& primitive, const QJsonObject& use, Mesh& piece) {
    const QJsonObject transform = gltfExtension(use, "KHR_texture_transform");
    if (piece.uvs.empty() || transform[u"texCoord"].toInt(use[u"texCoord"].toInt()) != 0) {
        return false;
    }
    const glm::mat3x2 matrix = uvTransformOf(transform);
    const QJsonObject accessor = file.entry("accessors", primitive[u"attributes"][u"TEXCOORD_0"]);
    if (gltfScalarType(accessor[u"componentType"]) == ScalarType::Float) {
        return matrix == glm::mat3x2(1);
    }
    for (vec2& uv : piece.uvs) {
        uv = matrix * vec3(uv, 1);
    }
    return true;
}

} // namespace

ImageRef GltfMeshReader::imageOf(const QJsonObject& texture) {
    const int index = texture[u"source"].toInt(gltfExtension(texture, "EXT_texture_webp")[u"source"].toInt(-1));
    const auto [entry, isNew] = m_images.try_emplace(index);
    if (!isNew) {
        return entry->second;
    }
    const QJsonObject image = m_file.list("images").at(index).toObject();
    const QString uri = image[u"uri"].toString();
    const QString name = image[u"name"].toString(QString("Texture %1").arg(index + 1));
    if (!uri.isEmpty()) {
        return entry->second = uri.startsWith("data:") ? m_textures.embedded(name, dataOfUri(uri))
                                                       : m_textures.linked(QUrl::fromPercentEncoding(uri.toUtf8()));
    }
    const QByteArrayView bytes = image.contains(u"bufferView") ? m_file.view(image[u"bufferView"]) : QByteArrayView();
    return entry->second = m_textures.embedded(name, bytes.toByteArray());
}

Surface GltfMeshReader::surfaceOf(const QJsonObject& primitive, Mesh& piece) {
    const int index = primitive[u"material"].toInt(-1);
    const QJsonObject material = m_file.list("materials").at(index).toObject();
    QString& name = m_materialNames[index];
    if (name.isEmpty()) {
        name = m_namePool.take(material[u"name"].toString(), index < 0 ? "Default" : "Material");
    }
    const QJsonObject glossy = gltfExtension(material, "KHR_materials_pbrSpecularGlossiness");
    const QJsonObject model = glossy.isEmpty() ? material[u"pbrMetallicRoughness"].toObject() : glossy;
    const QString color = glossy.isEmpty() ? "baseColor" : "diffuse";
    Surface surface{.name = name, .baseColor = gltfVector(model[color + "Factor"], vec4(1))};

    const QJsonObject use = model[color + "Texture"].toObject();
    if (!use.isEmpty() && fitUvsToTexture(m_file, primitive, use, piece)) {
        surface.texture = imageOf(m_file.list("textures").at(use[u"index"].toInt(-1)).toObject());
    } else if (!use.isEmpty() && !piece.uvs.empty()) {
        m_draft.warn("the texture of \"" + name + "\" is left out, since it is transformed or uses a second UV set.");
    }
    // Ink cannot blend, so a blended texture is cut out too.
    if (material[u"alphaMode"].toString("OPAQUE") != "OPAQUE") {
        surface.alphaCutoff = float(material[u"alphaCutoff"].toDouble(0.5));
    }
    return surface;
}

} // namespace burin
