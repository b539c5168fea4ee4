#include "core/import/fbx/fbx_surfaces.h"

#include "core/import/draft/model_text.h"
#include "core/import/draft/surfaces.h"

namespace burin {
namespace {

using FbxNames = std::initializer_list<std::string_view>;

/// Programs put their own name in front of their properties, as in "Maya|baseColor".
std::string_view withoutVendor(std::string_view property) {
    return property.substr(property.rfind('|') + 1);
}

std::optional<double> vendorNumber(const FbxObject& material, FbxNames names) {
    for (const FbxRecord& property : material["Properties70"].children) {
        if (std::ranges::contains(names, withoutVendor(property.text()))) {
            return material.number(property.text());
        }
    }
    return std::nullopt;
}

const FbxObject* fbxTextureFor(const FbxObject& material, FbxNames names) {
    for (const std::string_view name : names) {
        for (const auto& [member, property] : material.members) {
            const FbxObject* texture = member->type() == "LayeredTexture" ? member->member("Texture") : member;
            if (withoutVendor(property) == name && texture != nullptr && texture->type() == "Texture") {
                return texture;
            }
        }
    }
    return nullptr;
}

QString fbxFileName(const FbxObject& owner) {
    for (const std::string_view key : {"RelativeFilename", "FileName", "Filename"}) {
        if (!owner[key].text().empty()) {
            return nameFromBytes(owner[key].text());
        }
    }
    return {};
}

UvMapping fbxMapping(const FbxObject& texture, const std::vector<std::string_view>& uvSets) {
    const auto set = std::ranges::find(uvSets, texture.text("UVSet"));
    const auto wrap = [&](std::string_view key) { return texture.number(key) == 1 ? Wrap::Clamp : Wrap::Repeat; };
    return {set != uvSets.end() ? uint32_t(set - uvSets.begin()) : 0,
            pictureFromUpwardUv(vec2(texture.vector("Scaling", dvec3(1))), vec2(texture.vector("Translation")),
                                float(glm::radians(texture.vector("Rotation").z))),
            wrap("WrapModeU"), wrap("WrapModeV")};
}

} // namespace

FbxSurfaceReader::FbxSurfaceReader(const FbxDocument& document, ModelDraft& draft)
    : m_document(document), m_textures(draft) {
    for (const FbxObject* video : document.objectsOf("Video")) {
        if (!(*video)["Content"].text().empty()) {
            m_contents.emplace(fbxFileName(*video), &(*video)["Content"]);
        }
    }
}

ImageRef FbxSurfaceReader::imageOf(const FbxObject& texture) {
    const FbxObject* video = texture.member("Video");
    const QString own = fbxFileName(texture);
    const QString name =
        video != nullptr && (own.isEmpty() || m_contents.contains(fbxFileName(*video))) ? fbxFileName(*video) : own;
    if (!m_contents.contains(name)) {
        return name.isEmpty() ? nullptr : m_textures.linked(name);
    }
    const auto [entry, isNew] = m_embedded.try_emplace(name);
    if (isNew) {
        QByteArray bytes;
        for (const FbxValue& piece : m_contents.at(name)->values) {
            const QByteArray stored(piece.bytes.data(), qsizetype(piece.bytes.size()));
            bytes += m_document.isBinary() ? stored : QByteArray::fromBase64(stored);
        }
        entry->second = m_textures.embedded(QString(name).replace('\\', '/').section('/', -1), bytes);
    }
    return entry->second;
}

void FbxSurfaceReader::readFactors(const FbxObject& material, Surface& surface) const {
    const auto color = [&](const std::string& name, double fallback) {
        return vec3(material.vector(name + "Color", material.vector(name, dvec3(fallback))) *
                    material.number(name + "Factor", 1));
    };
    surface.baseColor = {color("Diffuse", 1), 1};
    surface.emission = color("Emissive", 0);
    const auto shininess = float(material.number("ShininessExponent", material.number("Shininess")));
    const bool isMatte = nameFromBytes(material["ShadingModel"].text()).toLower() == u"lambert";
    surface.roughness = isMatte ? 1 : roughnessOfPhong(shininess, color("Specular", 0));
    if (m_document.isFromBlender()) {
        surface.roughness = 1 - std::sqrt(std::max(shininess, 0.0F)) / 10;
        surface.metalness = float(material.number("ReflectionFactor"));
    }
    if (const std::optional<double> roughness = vendorNumber(material, {"specularRoughness", "roughness"})) {
        const bool isGloss = vendorNumber(material, {"roughness_inv"}).value_or(0) != 0;
        surface.roughness = float(isGloss ? 1 - *roughness : *roughness);
    }
    surface.metalness = float(vendorNumber(material, {"metalness", "metallic"}).value_or(surface.metalness));
    surface.transmission = float(vendorNumber(material, {"transmission", "transparency"}).value_or(0));
    const dvec3 clear = material.vector("TransparentColor") * material.number("TransparencyFactor");
    const bool statesOpacity = material.property("Opacity", true) != nullptr;
    const double opacity = statesOpacity ? material.number("Opacity") : 1 - (clear.r + clear.g + clear.b) / 3;
    // Exporters disagree on which way transparency runs, so only a stated opacity makes a surface vanish.
    surface.opacity = statesOpacity || opacity > 0 ? float(opacity) : 1;
    // In a renderer such a surface still reflects: it is how their users make glass.
    if (surface.isInvisible() && !m_document.isFromBlender() && !isMatte) {
        surface.opacity = surface.transmission = 1;
    }
}

const Surface& FbxSurfaceReader::surfaceOf(const FbxObject& material, const std::vector<std::string_view>& uvSets) {
    const auto [entry, isNew] = m_surfaces.try_emplace({&material, uvSets});
    Surface& surface = entry->second;
    if (!isNew) {
        return surface;
    }
    QString& name = m_names[&material];
    surface.name = name = name.isEmpty() ? m_namePool.take(material.name, "Material") : name;
    readFactors(material, surface);
    const auto map = [&](FbxNames names) {
        const FbxObject* texture = fbxTextureFor(material, names);
        return texture != nullptr ? SurfaceMap{m_textures.drawable(imageOf(*texture)), fbxMapping(*texture, uvSets)}
                                  : SurfaceMap();
    };
    const SurfaceMap texture = map({"DiffuseColor", "baseColor", "base_color_map", "TEX_color_map"});
    surface.texture = texture.image;
    surface.textureMapping = texture.mapping;
    surface.normalMap = map({"NormalMap", "normalCamera", "TEX_normal_map", "norm_map"});
    surface.bumpMap = map({"Bump", "bump_map"});
    if (const double scale = material.number("BumpFactor", 1); m_document.isFromBlender() && scale != 0) {
        surface.reliefScale = float(scale);
    }
    surface.occlusionMap = map({"TEX_ao_map", "ao_map", "AmbientColor"});
    surface.roughnessMap = map({"specularRoughness", "roughness_map", "TEX_roughness_map"});
    if (!surface.roughnessMap) {
        surface.roughnessMap = map({"ShininessExponent", "Shininess", "glossiness_map"});
        surface.roughnessMap.inverted = !m_document.isFromBlender();
    }
    surface.metalnessMap = map({"metalness", "metalness_map", "TEX_metallic_map"});
    if (m_document.isFromBlender()) {
        surface.metalnessMap = map({"ReflectionFactor"});
    }
    surface.emissionMap = map({"EmissiveColor", "emissionColor", "emit_color_map", "TEX_emissive_map"});
    surface.opacityMap = map({"TransparentColor", "TransparencyFactor", "opacity", "cutout_map", "opacity_map"});
    surface.transmission = surface.opacityMap ? 0 : surface.transmission;
    settleClassicSurface(surface);
    return surface;
}

} // namespace burin
