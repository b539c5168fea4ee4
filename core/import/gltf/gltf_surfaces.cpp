#include "core/import/gltf/gltf_surfaces.h"

#include "core/import/draft/surfaces.h"
#include "core/scene/carried_json.h"

#include <QUrl>

namespace burin {
namespace {

Wrap gltfWrap(const QJsonValue& mode) {
    return mode.toInt() == 33071 ? Wrap::Clamp : mode.toInt() == 33648 ? Wrap::Mirror : Wrap::Repeat;
}

UvMapping gltfMapping(const QJsonObject& use) {
    const QJsonObject transform = gltfExtension(use, "KHR_texture_transform");
    const vec2 scale = gltfVector(transform[u"scale"], vec2(1));
    const auto angle = float(transform[u"rotation"].toDouble());
    const QJsonValue sampler = use[u"index"][u"sampler"];
    return {uint32_t(std::max(transform[u"texCoord"].toInt(use[u"texCoord"].toInt()), 0)),
            {vec2(std::cos(angle), -std::sin(angle)) * scale.x, vec2(std::sin(angle), std::cos(angle)) * scale.y,
             gltfVector(transform[u"offset"], vec2(0))},
            gltfWrap(sampler[u"wrapS"]),
            gltfWrap(sampler[u"wrapT"])};
}

void readGltfAlpha(const QJsonObject& material, Surface& surface) {
    const QString mode = material[u"alphaMode"].toString();
    const float alpha = surface.baseColor.a;
    if (mode == u"MASK") {
        const auto cutoff = float(material[u"alphaCutoff"].toDouble(0.5));
        surface.opacity = alpha < cutoff ? 0 : 1;
        surface.alphaCutoff = alpha > 0 ? cutoff / alpha : 0;
    } else if (mode == u"BLEND") {
        surface.opacity = alpha;
        surface.alphaCutoff = 0.5F;
        settleBlendedAlpha(surface);
    }
}

} // namespace

ImageRef GltfSurfaceReader::imageAt(int index) {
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

Carried GltfSurfaceReader::carriedMaterial(const QJsonObject& material, bool afterLines) {
    Carried carried;
    const auto carryImage = [&](int source) {
        const ImageRef image = imageAt(source);
        if (image) {
            carried.images.push_back(image);
        }
        return image ? int(carried.images.size()) - 1 : -1;
    };
    carried.json = carriedText(withTextureUses(material, [&](QJsonObject use) {
        QJsonObject texture =
            withTextureSources(m_file.list("textures").at(use.value(u"index").toInt(-1)).toObject(), carryImage);
        if (texture.isEmpty()) {
            return texture;
        }
        if (texture.contains(u"sampler")) {
            texture["sampler"] = m_file.list("samplers").at(texture.value(u"sampler").toInt(-1)).toObject();
        }
        use["index"] = texture;
        return withUvSet(use, [&](int set) { return afterLines && set > 1 ? set - 1 : set; });
    }));
    return carried;
}

SurfaceMap GltfSurfaceReader::mapOf(const QJsonValue& use, const Carried& carried, uint32_t channel) {
    // The plain source comes last, and so wins.
    ImageRef best;
    withTextureSources(use[u"index"].toObject(), [&](int source) {
        const ImageRef& image = carried.images.at(size_t(source));
        best = best && image->isKtx2() ? best : image;
        return source;
    });
    return {m_textures.drawable(best), gltfMapping(use.toObject()), channel};
}

const Surface& GltfSurfaceReader::surfaceOf(int index, bool afterLines) {
    const auto [entry, isNew] = m_surfaces.try_emplace({index, afterLines});
    Surface& surface = entry->second;
    if (!isNew) {
        return surface;
    }
    const QJsonObject given = m_file.list("materials").at(index).toObject();
    QString& name = m_names[index];
    if (name.isEmpty()) {
        name = m_namePool.take(given[u"name"].toString(), index < 0 ? "Default" : "Material");
    }
    surface.name = name;
    surface.carried = carriedMaterial(given, afterLines);
    const QJsonObject material = jsonOf(surface.carried);
    const auto map = [&](const QJsonValue& use, uint32_t channel = 0) { return mapOf(use, surface.carried, channel); };

    const QJsonObject glossy = gltfExtension(material, "KHR_materials_pbrSpecularGlossiness");
    const QJsonObject model = glossy.isEmpty() ? material[u"pbrMetallicRoughness"].toObject() : glossy;
    const QString color = glossy.isEmpty() ? "baseColor" : "diffuse";
    surface.baseColor = gltfVector(model[color + "Factor"], vec4(1));
    const SurfaceMap texture = map(model[color + "Texture"]);
    surface.texture = texture.image;
    surface.textureMapping = texture.mapping;
    if (glossy.isEmpty()) {
        surface.roughnessMap = map(model[u"metallicRoughnessTexture"], 1);
        surface.metalnessMap = map(model[u"metallicRoughnessTexture"], 2);
        surface.roughness = float(model[u"roughnessFactor"].toDouble(1));
        surface.metalness = float(model[u"metallicFactor"].toDouble(index < 0 ? 0 : 1));
    } else {
        surface.roughnessMap = map(model[u"specularGlossinessTexture"], 3);
        surface.roughnessMap.inverted = true;
        surface.roughness = surface.roughnessMap ? 1 : 1 - float(model[u"glossinessFactor"].toDouble(1));
    }
    surface.normalMap = map(material[u"normalTexture"]);
    surface.reliefScale = float(material[u"normalTexture"][u"scale"].toDouble(1));
    surface.occlusionMap = map(material[u"occlusionTexture"]);
    surface.occlusion = float(material[u"occlusionTexture"][u"strength"].toDouble(1));
    surface.emissionMap = map(material[u"emissiveTexture"]);
    // Without the map that says where it glows, all of it would.
    if (surface.emissionMap || !given.contains(u"emissiveTexture")) {
        const QJsonObject strength = gltfExtension(material, "KHR_materials_emissive_strength");
        surface.emission =
            gltfVector(material[u"emissiveFactor"], vec3(0)) * float(strength[u"emissiveStrength"].toDouble(1));
    }
    surface.transmission =
        float(gltfExtension(material, "KHR_materials_transmission").value(u"transmissionFactor").toDouble());
    readGltfAlpha(material, surface);
    return surface;
}

} // namespace burin
