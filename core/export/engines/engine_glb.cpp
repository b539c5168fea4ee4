#include "core/export/engines/engine_glb.h"

#include "core/export/mesh/glb_writer.h"
#include "core/lines/line_space.h"
#include "core/mesh/corners.h"

#include <glm/gtc/color_space.hpp>

namespace burin {
namespace {

uint32_t stepsOf(double value, uint32_t most) {
    return std::isfinite(value) ? uint32_t(std::clamp(std::round(value), 0.0, double(most))) : 0;
}

uint32_t signedBits(double value) {
    return stepsOf(31 + 31 * std::copysign(std::sqrt(std::abs(value)), value), 62);
}

/// Its direction on an unfolded octahedron, and the logarithm of its length.
uint32_t gradientBits(dvec3 gradient) {
    const double sum = std::abs(gradient.x) + std::abs(gradient.y) + std::abs(gradient.z);
    dvec2 folded = sum > 0 ? dvec2(gradient) / sum : dvec2(0);
    if (gradient.z < 0) {
        folded = {std::copysign(1 - std::abs(folded.y), folded.x), std::copysign(1 - std::abs(folded.x), folded.y)};
    }
    return stepsOf(31 + 31 * folded.x, 62) | stepsOf(31 + 31 * folded.y, 62) << 6 |
           stepsOf(16 * (std::log2(glm::length(gradient)) + 5), 127) << 12;
}

/// The model's own vertex colours in linear light, or none.
std::vector<vec4> tintsOf(const MeshAsset& asset) {
    for (const Surface& surface : asset.surfaces) {
        if (surface.tint != VertexTint::None && (surface.tintSet > 0 || asset.bake.source != DirectionSource::Colors)) {
            std::vector<vec4> tints = colorsOfSet(*asset.mesh, surface.tintSet);
            for (vec4& tint : tints) {
                tint = glm::clamp(tint, 0.0F, 1.0F);
                tint = surface.tint == VertexTint::Srgb ? glm::convertSRGBToLinear(tint) : tint;
            }
            return tints;
        }
    }
    return {};
}

class WordPacker {
public:
    WordPacker(const MeshAsset& asset, const EngineMesh& facts)
        : m_asset(asset), m_facts(facts), m_space(*asset.mesh),
          m_level(stepsOf(16 * (std::log2(facts.diagonal) + 16), 511)) {
        for (size_t triangle = 0; triangle < asset.lines.triangles.size(); ++triangle) {
            m_overlaps = m_overlaps || std::ranges::any_of(asset.lines.triangles[triangle],
                                                           [](const LineCorner& each) { return each.overlap.z > 0; });
        }
    }

    /// From set 2 on.
    int setCount() const {
        return m_overlaps ? 6 : (m_facts.columns.empty() && m_facts.sheets.empty() && m_facts.layers.empty() ? 4 : 5);
    }

    std::array<vec2, 6> setsAt(size_t corner, dvec2 periods) const {
        const uint32_t vertex = vertexOfCorner(*m_asset.mesh, corner);
        const LineCorner& lines = m_asset.lines.triangles[corner / 3][corner % 3];
        const dvec3 normal(m_asset.mesh->normals[vertex]);
        const auto alongSurface = [&](dvec3 vector) { return vector - normal * glm::dot(vector, normal); };
        const dvec2 unit = periods * glm::exp2(glm::floor(0.5 - glm::log2(periods / m_space.diagonal)));
        const dvec4 relief = m_asset.relief.values.empty() ? dvec4(0) : dvec4(m_asset.relief.values[vertex]);
        const dvec3 lean = alongSurface(relief) / 2.0;
        const dvec3 rest = (dvec3(m_asset.mesh->positions[vertex]) - m_space.center) / m_space.diagonal;
        const dvec2 occlusion = m_facts.occlusion.empty() ? vec2(0) : m_facts.occlusion[vertex];
        const Columns columns = m_facts.columns.empty() ? Columns() : m_facts.columns[vertex];
        const float sheet = m_facts.sheets.empty() ? 0 : m_facts.sheets[vertex];
        const double painted = m_asset.paint.empty() ? 0 : m_asset.paint[vertex].tone;
        const uint32_t tones =
            stepsOf(31 * std::sqrt(occlusion.x), 31) | stepsOf(31 * std::sqrt(occlusion.y), 31) << 5 |
            stepsOf(31 * glm::dot(dvec3(relief), normal), 31) << 10 | stepsOf(31 + 31 * painted, 63) << 15;
        const auto placeWord = [&](int axis) {
            return float(stepsOf(65'536 + 131'070 * rest[axis], 131'071) << 7 | (tones >> (7 * axis) & 127));
        };
        const dvec2 second = glm::clamp(glm::round(dvec2(lines.overlap) / unit * 65'536.0), -131'070.0, 131'070.0);
        const uint32_t line = gradientBits(alongSurface(lines.lineGradient) * m_space.diagonal / unit.x);
        const uint32_t cross = gradientBits(alongSurface(lines.crossGradient) * m_space.diagonal / unit.y);
        return {vec2(dvec2(lines.coordinates) / unit),
                vec2(placeWord(0), placeWord(1)),
                vec2(placeWord(2), line | (m_level & 15) << 19 | uint32_t(setCount() > 4) << 23),
                vec2(cross | (m_level >> 4) << 19, signedBits(lean.x) | signedBits(lean.y) << 6 |
                                                       signedBits(lean.z) << 12 | signedBits(relief.w) << 18),
                vec2(columns.front << 2 | uint32_t(columns.hasBack) << 1 | uint32_t(m_overlaps),
                     8 * sheet + float(m_facts.layers.empty() ? 0 : m_facts.layers[corner / 3])),
                vec2(128.0 * second + dvec2(stepsOf(127 * lines.overlap.z, 127), 0))};
    }

private:
    const MeshAsset& m_asset;
    const EngineMesh& m_facts;
    LineSpace m_space;
    uint32_t m_level;
    bool m_overlaps = false;
};

void addRibbonCorners(const Mesh& mesh, const std::vector<RibbonVertex>& ribbons,
                      std::vector<CornerAttribute>& attributes) {
    for (size_t corner = size_t(mesh.parts.back().firstTriangle) * 3; corner < mesh.triangles.size() * 3; ++corner) {
        const RibbonVertex& own = ribbons[vertexOfCorner(mesh, corner) + ribbons.size() - mesh.positions.size()];
        const std::array values{vec4(1),      vec4(0),
                                own.measures, vec4(own.measures.z, own.measures.w, 0, 0),
                                own.surface,  vec4(own.surface.z, own.surface.w, 0, 0),
                                vec4(0),      vec4(0)};
        for (size_t index = 0; index < attributes.size(); ++index) {
            const vec4 value = index + 1 < attributes.size() ? values.at(index) : vec4(own.along, 1);
            std::copy_n(&value.x, attributes[index].width, std::back_inserter(attributes[index].values));
        }
    }
}

std::vector<CornerAttribute> attributesOf(const MeshAsset& asset, const EngineMesh& facts) {
    const Mesh& mesh = *asset.mesh;
    const WordPacker packer(asset, facts);
    const std::vector<vec4> tints = tintsOf(asset);
    const std::vector<vec2> secondUvs = uvsOfSet(mesh, std::max(secondUvSetOf(asset.surfaces), 1U));
    std::vector<CornerAttribute> attributes{{"COLOR_0", 4}};
    for (int set = 1; set < 2 + packer.setCount(); ++set) {
        attributes.push_back({"TEXCOORD_" + QString::number(set), 2});
    }
    for (size_t part = 0; part < facts.periods.size(); ++part) {
        const bool isTinted = !tints.empty() && asset.surfaces[part].tint != VertexTint::None;
        const size_t first = size_t(mesh.parts[part].firstTriangle) * 3;
        for (size_t corner = first; corner < first + size_t(mesh.parts[part].triangleCount) * 3; ++corner) {
            const uint32_t vertex = vertexOfCorner(mesh, corner);
            const vec4 tint = isTinted ? tints[vertex] : vec4(1);
            const float mask = std::clamp(asset.directions[vertex].w, 0.0F, 1.0F);
            attributes[0].values.insert(attributes[0].values.end(), {tint.r, tint.g, tint.b, mask});
            const std::array sets = packer.setsAt(corner, facts.periods[part]);
            for (size_t set = 1; set < attributes.size(); ++set) {
                const vec2 value = set > 1 ? sets.at(set - 2) : (secondUvs.empty() ? vec2(0) : secondUvs[vertex]);
                attributes[set].values.insert(attributes[set].values.end(), {value.x, value.y});
            }
        }
    }
    // Ribbons come last.
    if (!facts.ribbons.empty()) {
        attributes.push_back({"TANGENT", 4, std::vector<float>(attributes[0].values.size()), mesh.parts.size() - 1});
        addRibbonCorners(mesh, facts.ribbons, attributes);
    }
    return attributes;
}

} // namespace

QByteArray encodeEngineGlb(const EngineScene& scene, const Progress& progress) {
    const auto attributes = [&](Id mesh, const MeshAsset& asset) { return attributesOf(asset, scene.meshes.at(mesh)); };
    return encodeGlb(scene.scene, {.isWhole = false, .attributes = attributes}, progress);
}

} // namespace burin
