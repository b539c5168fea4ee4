#include "core/export/engines/engine_glb.h"

#include "core/export/mesh/glb_writer.h"
#include "core/mesh/corners.h"

namespace burin {
namespace {

/// Whole numbers that a float holds exactly. `unpackedPaint` in hatch/overlap.glsl reads them.
vec2 packedPaint(vec3 overlap, float tone, double diagonal) {
    constexpr double largest = 131'070;
    const dvec2 high = glm::clamp(glm::round(dvec2(overlap) / diagonal * 65'536.0), -largest, largest);
    const double tones = std::round(tone * 63);
    return 128.0 * high + dvec2(std::round(std::clamp(overlap.z, 0.0F, 1.0F) * 127), tones < 0 ? tones + 128 : tones);
}

std::vector<CornerAttribute> namedAttributes(const MeshAsset& asset) {
    const Mesh& mesh = *asset.mesh;
    const Bounds bounds = boundsOf(mesh.positions);
    const double diagonal = bounds.diagonal() > 0 ? bounds.diagonal() : 1;
    std::vector<CornerAttribute> attributes{{"_LINE", 4}, {"_CROSS", 4}, {"_REST", 4}};
    for (size_t corner = 0; corner < mesh.triangles.size() * 3; ++corner) {
        const uint32_t vertex = atCorner(mesh.triangles, corner);
        const LineCorner& lines = asset.lines.triangles[corner / 3][corner % 3];
        const vec4 rest((dvec3(mesh.positions[vertex]) - bounds.center()) / diagonal, diagonal);
        const vec2 paint = packedPaint(lines.overlap, asset.paint.empty() ? 0 : asset.paint[vertex].tone, diagonal);
        const std::array values{vec4(lines.lineGradient, paint.x), vec4(lines.crossGradient, paint.y), rest};
        for (size_t index = 0; index < values.size(); ++index) {
            const vec4 value = values.at(index);
            attributes[index].values.insert(attributes[index].values.end(), {value.x, value.y, value.z, value.w});
        }
    }
    return attributes;
}

UvMapping drawnMapping(const Surface& surface) {
    return surface.texture ? surface.textureMapping : surface.holes().mapping;
}

/// The engines' shaders read their one texture at the first UV set, as it is.
CornerAttribute textureCoordinates(const MeshAsset& asset) {
    const Mesh& mesh = *asset.mesh;
    CornerAttribute attribute{"TEXCOORD_0", 2};
    for (size_t part = 0; part < mesh.parts.size(); ++part) {
        const UvMapping mapping = drawnMapping(asset.surfaces[part]);
        const std::vector<vec2> uvs = uvsOfSet(mesh, mapping.uvSet);
        const size_t first = size_t(mesh.parts[part].firstTriangle) * 3;
        for (size_t corner = first; corner < first + size_t(mesh.parts[part].triangleCount) * 3; ++corner) {
            const vec2 place =
                mapping.pictureFromUv * vec3(uvs.empty() ? vec2(0) : uvs[atCorner(mesh.triangles, corner)], 1);
            attribute.values.insert(attribute.values.end(), {place.x, place.y});
        }
    }
    return attribute;
}

std::vector<CornerAttribute> asUvSets(const std::vector<CornerAttribute>& named) {
    std::vector<CornerAttribute> sets;
    for (size_t set = 0; set < 2 * named.size(); ++set) {
        CornerAttribute& half = sets.emplace_back(CornerAttribute{"TEXCOORD_" + QString::number(set + 2), 2});
        const std::vector<float>& values = named[set / 2].values;
        for (size_t first = 2 * (set % 2); first < values.size(); first += 4) {
            half.values.insert(half.values.end(), {values[first], values[first + 1]});
        }
    }
    return sets;
}

} // namespace

QByteArray encodeEngineGlb(const EngineScene& scene, AttributeForm form, const Progress& progress) {
    const auto attributes = [form](Id, const MeshAsset& asset) {
        std::vector<CornerAttribute> all =
            form == AttributeForm::Named ? namedAttributes(asset) : asUvSets(namedAttributes(asset));
        if (std::ranges::any_of(asset.surfaces,
                                [](const Surface& each) { return drawnMapping(each) != UvMapping(); })) {
            all.push_back(textureCoordinates(asset));
        }
        return all;
    };
    return encodeGlb(scene.scene, {.isWhole = false, .attributes = attributes}, progress);
}

} // namespace burin
