#include "core/export/mesh/glb_materials.h"

#include "core/image/relief_maps.h"
#include "core/scene/carried_json.h"

namespace burin {
namespace {

int uvSetBesideLines(int set) {
    return set > 0 ? set + 1 : 0;
}

SurfaceMap channelOf(const ImageRef& image, uint32_t channel, bool inverted = false) {
    return {image, {}, channel, inverted};
}

QJsonObject textureTransformOf(const glm::mat3x2& matrix) {
    const float angle = std::atan2(-matrix[0].y, matrix[0].x);
    const vec2 scale(glm::length(matrix[0]), glm::dot(matrix[1], vec2(std::sin(angle), std::cos(angle))));
    return {{"offset", jsonNumbers(matrix[2])}, {"rotation", double(angle)}, {"scale", jsonNumbers(scale)}};
}

void putIfAny(QJsonObject& owner, const QString& key, QJsonObject use, const QString& factor = {}, float value = 1) {
    if (!use.isEmpty() && value != 1) {
        use[factor] = double(value);
    }
    if (!use.isEmpty()) {
        owner[key] = use;
    }
}

} // namespace

int GlbMaterialWriter::imageIndex(const ImageRef& image, const QJsonObject& extensions) {
    const QByteArray& bytes = image->encoded();
    const bool isWebp = bytes.mid(8, 4) == "WEBP" && extensions.contains(u"EXT_texture_webp");
    const QString type = bytes.startsWith("\xFF\xD8\xFF") ? "jpeg"
                         : bytes.startsWith("\x89PNG")    ? "png"
                         : image->isKtx2()                ? "ktx2"
                         : isWebp                         ? "webp"
                                                          : "";
    const auto [entry, isNew] = m_images.try_emplace({image, isWebp}, -1);
    if (isNew && (!type.isEmpty() || !image->pixels().isNull())) {
        entry->second =
            m_glb.add("images", {{"name", image->name()},
                                 {"bufferView", m_glb.addView(type.isEmpty() ? encodePng(image->pixels()) : bytes)},
                                 {"mimeType", "image/" + (type.isEmpty() ? "png" : type)}});
    }
    return entry->second;
}

/// −1 if none of its pictures can be written.
int GlbMaterialWriter::textureIndex(QJsonObject texture, const std::vector<ImageRef>& images) {
    const QJsonObject extensions = texture.value(u"extensions").toObject();
    texture = withTextureSources(texture, [&](int source) {
        return size_t(source) < images.size() && images[size_t(source)] ? imageIndex(images[size_t(source)], extensions)
                                                                        : -1;
    });
    if (texture.isEmpty()) {
        return -1;
    }
    if (!texture.contains(u"source")) {
        m_glb.require(texture.value(u"extensions").toObject().keys());
    }
    if (texture.contains(u"sampler")) {
        texture["sampler"] = m_glb.addOnce("samplers", texture.value(u"sampler").toObject());
    }
    return m_glb.addOnce("textures", texture);
}

QJsonObject GlbMaterialWriter::useOf(const ImageRef& image, const UvMapping& mapping) {
    constexpr std::array wrapModes{10497, 33071, 33648};
    QJsonObject texture{{"source", 0}};
    if (mapping.wrapU != Wrap::Repeat || mapping.wrapV != Wrap::Repeat) {
        texture["sampler"] =
            QJsonObject{{"wrapS", wrapModes.at(size_t(mapping.wrapU))}, {"wrapT", wrapModes.at(size_t(mapping.wrapV))}};
    }
    const int index = textureIndex(texture, {image});
    QJsonObject use{{"index", index}};
    if (mapping.uvSet > 0) {
        use["texCoord"] = uvSetBesideLines(int(mapping.uvSet));
    }
    if (mapping.pictureFromUv != glm::mat3x2(1)) {
        use["extensions"] = QJsonObject{{"KHR_texture_transform", textureTransformOf(mapping.pictureFromUv)}};
    }
    return index >= 0 ? use : QJsonObject();
}

/// A picture that has each of these numbers in its place, and white for those that are missing. Null if all are.
ImageRef GlbMaterialWriter::repacked(const std::array<SurfaceMap, 4>& channels) {
    ImageRef first;
    QSize size(1, 1);
    bool isInPlace = true;
    for (uint32_t channel = 0; channel < channels.size(); ++channel) {
        if (const SurfaceMap& map = channels.at(channel)) {
            first = first ? first : map.image;
            isInPlace = isInPlace && map.image == first && map.channel == channel && !map.inverted;
        }
    }
    const auto known = std::ranges::find(m_repacked, channels, [](const auto& entry) { return entry.first; });
    if (isInPlace || known != m_repacked.end()) {
        return isInPlace ? first : known->second;
    }
    for (const SurfaceMap& map : channels) {
        size = map ? size.expandedTo(map.image->pixels().size()) : size;
    }
    QImage packed(size, QImage::Format_RGBA8888);
    packed.fill(Qt::white);
    for (uint32_t channel = 0; channel < channels.size(); ++channel) {
        if (const SurfaceMap& map = channels.at(channel); map && !map.image->pixels().isNull()) {
            const QImage source = map.image->pixels().scaled(size).convertToFormat(QImage::Format_RGBA8888);
            const uchar* from = source.constBits() + map.channel;
            uchar* to = packed.bits() + channel;
            for (qsizetype offset = 0; offset < packed.sizeInBytes(); offset += 4) {
                to[offset] = map.inverted ? uchar(255 - from[offset]) : from[offset];
            }
        }
    }
    return m_repacked.emplace_back(channels, makeImage(first->name(), packed)).second;
}

QJsonObject GlbMaterialWriter::describe(const Surface& surface, bool whole) {
    QJsonObject material{{"doubleSided", true}};
    QJsonObject shading{{"metallicFactor", double(surface.metalness)}};
    const SurfaceMap holes = surface.holes();
    const UvMapping mapping = surface.texture ? surface.textureMapping : holes.mapping;
    const ImageRef& color = surface.texture;
    putIfAny(shading, "baseColorTexture",
             useOf(repacked({channelOf(color, 0), channelOf(color, 1), channelOf(color, 2), holes}), mapping));
    const bool blends = whole && surface.opacity < 1;
    if (blends || holes) {
        material["alphaMode"] = blends ? "BLEND" : "MASK";
    }
    if (!blends && holes) {
        material["alphaCutoff"] = double(surface.alphaCutoff);
    }
    const float alpha = blends ? surface.opacity : holes ? 1 : surface.baseColor.a;
    shading["baseColorFactor"] = jsonNumbers(glm::clamp(vec4(vec3(surface.baseColor), alpha), 0.0F, 1.0F));
    shading["roughnessFactor"] = double(surface.roughness);
    putIfAny(shading, "metallicRoughnessTexture",
             useOf(repacked({SurfaceMap(), surface.roughnessMap, surface.metalnessMap, SurfaceMap()}),
                   (surface.roughnessMap ? surface.roughnessMap : surface.metalnessMap).mapping));
    material["pbrMetallicRoughness"] = shading;
    addMaps(surface, material);
    return material;
}

void GlbMaterialWriter::addMaps(const Surface& surface, QJsonObject& material) {
    SurfaceMap normals = surface.normalMap;
    if (const ImageRef& heights = surface.bumpMap.image; !normals && heights && !heights->pixels().isNull()) {
        ImageRef& made = m_normalsOfHeights[heights];
        made = made ? made : makeImage(heights->name(), normalsOfHeights(heights->pixels()));
        normals = {made, surface.bumpMap.mapping};
    }
    const ImageRef upright = repacked({channelOf(normals.image, 0), channelOf(normals.image, 1, normals.inverted),
                                       channelOf(normals.image, 2), SurfaceMap()});
    putIfAny(material, "normalTexture", useOf(upright, normals.mapping), "scale", surface.reliefScale);
    putIfAny(material, "occlusionTexture", useOf(repacked({surface.occlusionMap}), surface.occlusionMap.mapping),
             "strength", surface.occlusion);
    putIfAny(material, "emissiveTexture", useOf(surface.emissionMap.image, surface.emissionMap.mapping));
    if (surface.emission != vec3(0)) {
        material["emissiveFactor"] = jsonNumbers(surface.emission);
    }
}

QJsonObject GlbMaterialWriter::plainMaterial(const Surface& surface) {
    return withTextureUses(describe(surface, false),
                           [](const QJsonObject& use) { return withUvSet(use, [](int /*set*/) { return 1; }); });
}

QJsonObject GlbMaterialWriter::wholeMaterial(const Surface& surface) {
    QJsonObject carried = jsonOf(surface.carried);
    carried.remove(u"primitive");
    if (!carried.isEmpty()) {
        return withTextureUses(carried, [&](QJsonObject use) {
            const int index = textureIndex(use.value(u"index").toObject(), surface.carried.images);
            use["index"] = index;
            return index >= 0 ? withUvSet(use, uvSetBesideLines) : QJsonObject();
        });
    }
    QJsonObject material = describe(surface, true);
    if (surface.transmission > 0) {
        material["extensions"] = QJsonObject{
            {"KHR_materials_transmission", QJsonObject{{"transmissionFactor", double(surface.transmission)}}}};
    }
    return material;
}

} // namespace burin
