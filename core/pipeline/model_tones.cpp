#include "core/pipeline/model_tones.h"

#include "core/scene/pose.h"

#include <glm/gtc/color_space.hpp>

namespace burin {
namespace {

struct Patch {
    float brightness;
    double area;
};

/// `uvs` are those of the set that the texture reads.
float brightnessOf(const Surface& surface, const Mesh& mesh, const std::vector<vec2>& uvs, uint32_t triangle) {
    const SurfacePoint middle{triangle, vec3(1.0F / 3)};
    vec3 color = glm::convertLinearToSRGB(vec3(surface.baseColor));
    if (const std::vector<vec4>& tints = colorsOfSet(mesh, surface.tintSet);
        surface.tint != VertexTint::None && !tints.empty()) {
        const vec3 tint = glm::clamp(vec3(interpolate(mesh, tints, middle)), 0.0F, 1.0F);
        color *= surface.tint == VertexTint::Linear ? glm::convertLinearToSRGB(tint) : tint;
    }
    if (surface.texture && !uvs.empty() && !surface.texture->pixels().isNull()) {
        const QImage& pixels = surface.texture->pixels();
        const vec2 uv = surface.textureMapping.placeOf(interpolate(mesh, uvs, middle));
        const QRgb texel = pixels.pixel(std::min(int(uv.x * float(pixels.width())), pixels.width() - 1),
                                        std::min(int(uv.y * float(pixels.height())), pixels.height() - 1));
        color *= vec3(qRed(texel), qGreen(texel), qBlue(texel)) / 255.0F;
    }
    return glm::dot(color, vec3(0.2126F, 0.7152F, 0.0722F));
}

std::vector<Patch> patchesOf(const Scene& scene) {
    constexpr uint32_t mostPerPart = 2000;
    const Pose pose = poseAt(scene);
    std::vector<Patch> patches;
    for (const Id object : objectsOf(scene)) {
        if (!isShown(scene, object)) {
            continue;
        }
        const MeshAsset& asset = scene.meshes.at(scene.nodes.at(object).mesh);
        // A backdrop adds its colours, but must not decide which of them is paper.
        const double weight = scene.nodes.at(object).params.toggle("object.backdrop") ? 0 : 1;
        std::map<uint32_t, std::vector<vec2>> uvSets;
        const double areaScale = weight * std::pow(std::abs(glm::determinant(pose.worldFromNode.at(object))), 2.0 / 3);
        for (size_t index = 0; index < asset.surfaces.size(); ++index) {
            const MeshPart part = asset.mesh->parts[index];
            const Surface& surface = asset.surfaces[index];
            const auto [uvs, isNew] = uvSets.try_emplace(surface.textureMapping.uvSet);
            if (isNew) {
                uvs->second = uvsOfSet(*asset.mesh, uvs->first);
            }
            const uint32_t stride = part.triangleCount / mostPerPart + 1;
            for (uint32_t offset = 0; offset < part.triangleCount && !surface.isGlass(); offset += stride) {
                const uint32_t triangle = part.firstTriangle + offset;
                patches.push_back({brightnessOf(surface, *asset.mesh, uvs->second, triangle),
                                   glm::length(dvec3(areaVector(*asset.mesh, triangle))) * areaScale * stride});
            }
        }
    }
    return patches;
}

/// Nothing if the scene is all of one brightness.
std::optional<double> whitePointOf(std::vector<Patch> patches) {
    constexpr double darkerShare = 0.6;
    std::ranges::sort(patches, {}, &Patch::brightness);
    if (patches.empty() || patches.back().brightness - patches.front().brightness < 0.02F) {
        return std::nullopt;
    }
    double remaining = 0;
    for (const Patch& patch : patches) {
        remaining += patch.area * darkerShare;
    }
    const auto white = std::find_if(patches.begin(), patches.end() - 1,
                                    [&](const Patch& patch) { return (remaining -= patch.area) <= 0; });
    return std::clamp(std::round(white->brightness * 100.0) / 100, 0.3, 1.0);
}

} // namespace

void giveInkersOutlines(ParamSet& look) {
    look.set("outline.rounded", 1.0).set("outline.step", 1.0).set("outline.withinMesh", true);
    look.set("outline.fold", 1.2).set("outline.ridge", 0.6).set("outline.texture", 0.8);
    look.set("outline.swell", 0.7).set("outline.taper", 1.0).set("outline.thinning", 1.0);
}

void giveModelling(Scene& scene) {
    giveInkersOutlines(scene.look);
    for (auto& [name, material] : scene.materials) {
        material.set("material.modelling", 1.0).set("material.style", QString("burin"));
        material.set("material.spacing", 4.8).set("material.wobble", 0.1);
    }
}

void fitPenToDetail(Scene& scene) {
    constexpr size_t manyObjects = 40;
    constexpr size_t manyTriangles = 50'000;
    if (objectsOf(scene).size() >= manyObjects && triangleCount(scene) >= manyTriangles) {
        scene.look.set("outline.width", 1.8);
        for (auto& [name, material] : scene.materials) {
            // Among so much, nearly everything is in some corner or shadow.
            material.set("material.spacing", 4.0).set("material.occlusion", 0.35).set("material.maps", 0.5);
            material.set("material.highlight", 0.22).set("material.bounce", 2.0).set("material.lozengeStart", 0.6);
        }
    }
}

Material fittedToModel(Material material, const Scene& scene) {
    if (material.number("material.texture") > 0 && material.number("material.textureWhite") == 1) {
        const std::optional<double> white = whitePointOf(patchesOf(scene));
        material.set(white ? NumberKey("material.textureWhite") : NumberKey("material.texture"), white.value_or(0));
    }
    return material;
}

void adoptModelTones(Scene& scene) {
    constexpr double strength = 0.9;
    constexpr float darkestUnpainted = 0.35F;
    const std::vector<Patch> patches = patchesOf(scene);
    // Programs give an unpainted model some gray, but nobody makes one this dark by chance.
    const bool isDark = !patches.empty() &&
                        std::ranges::all_of(patches, [](Patch patch) { return patch.brightness < darkestUnpainted; });
    if (const std::optional<double> white = whitePointOf(patches); white || isDark) {
        for (auto& [name, material] : scene.materials) {
            material.set("material.texture", strength).set("material.textureWhite", white.value_or(0.6));
        }
    }
}

} // namespace burin
