#include "core/export/engines/uniforms.h"

#include "core/lines/line_space.h"
#include "core/params/param_table.h"
#include "core/shading/shader_source.h"

#include <QRegularExpression>
#include <QSet>
#include <glm/gtc/color_space.hpp>

namespace burin {
namespace {

Numbers numbersOf(dvec3 value) {
    return {value.x, value.y, value.z};
}

Numbers numbersOf(dvec3 value, double last) {
    return {value.x, value.y, value.z, last};
}

Numbers numbersOf(const Param& row, const ParamValue& value) {
    if (const auto* choice = std::get_if<QString>(&value)) {
        return {double(row.choices.indexOf(*choice))};
    }
    if (const auto* triple = std::get_if<dvec3>(&value)) {
        return numbersOf(*triple);
    }
    return {row.type == ParamType::Toggle ? double(std::get<bool>(value)) : std::get<double>(value)};
}

std::vector<Param> engineOnlyRows() {
    using namespace param;
    std::vector<Param> rows;
    addGroup(
        rows, "Mesh",
        {toggle("mesh.stored", true, "Stored lines", "Uses the lines that Burin stored in a mesh, if it has any."),
         vector("mesh.axis", {0, 1, 0}, -1, 1, "Axis", "What the lines of any other mesh ring, in its own space."),
         number("mesh.size", 2, 0.01, 100, "Size",
                "The length in metres that patterns and a fixed frequency count across, on such a mesh."),
         number("mesh.bakedSize", 1, 0, 1000, "Baked size",
                "The diagonal of a mesh from burin bake, in its own units. With it, no cut in its lines shows."),
         color("mesh.color", dvec3(1), "Colour", "The model's colour, which darkens the tone as a texture does.")});
    addGroup(rows, "Light",
             {number("light.sceneLights", 1, 0, 8, "Game's lights", "Multiplies all the light of the game."),
              number("light.sceneAmbient", 1, 0, 4, "Game's ambient light", "Multiplies its ambient light.")});
    addGroup(rows, "Outlines",
             {number("outline.boldest", 1, 1, 4, "Boldest weight", "The largest outline weight that any object has.")});
    addGroup(rows, "Ink and paper", {toggle("outline.paper", false, "Paper", "Draws the page in place of the sky.")});
    return rows;
}

std::vector<Uniform> allUniforms() {
    std::vector<Param> rows = paramTable();
    std::ranges::copy(engineOnlyRows(), std::back_inserter(rows));
    std::vector<Uniform> uniforms;
    for (const Param& row : rows) {
        if (const QString type = uniformType(row); !type.isEmpty()) {
            // An inspector shows each group once.
            const auto last = std::find_if(uniforms.rbegin(), uniforms.rend(),
                                           [&](const Uniform& each) { return each.group == row.group; });
            uniforms.insert(last == uniforms.rend() ? uniforms.end() : last.base(), {uniformName(row),
                                                                                     type,
                                                                                     numbersOf(row, row.defaultValue),
                                                                                     row.group,
                                                                                     row.label,
                                                                                     row.help,
                                                                                     {row.minimum, row.maximum},
                                                                                     row.choices,
                                                                                     row.type == ParamType::Color,
                                                                                     row.type == ParamType::Integer});
        }
    }
    const UniformValues hidden{
        {"part_lines", {1 / 64.0, 1 / 64.0, 0, -1}}, // Both periods, the fixed spacing and the pattern space.
        {"part_size", {1, 1, 1, 0}},                 // How each axis is stretched, and the diagonal.
        {"part_finish", {1, 0, 1, 0}},               // Roughness, metalness, and the strengths of two maps.
        {"part_emission", {0, 0, 0, 0}},             // W is 1 for a picture.
        {"part_shadow", {1, 0, 0, 0}},               // Whether it takes shadows, the alpha cutoff, and its nudge.
        {"scene_subject", {0, 0, 0, 1}},             // Its middle and its depth.
        {"scene_poses", {1, 1, 1, 0}},               // The size of the table of occlusion, and its number of poses.
        {"part_rest", {0, 0, 0, 0}},                 // The middle of the mesh, and the inverse of its diagonal.
        {"stroke_size", {1, 1, 0, 0}},
        {"stroke_facts", {1, 1, 1, 0}},
    };
    for (const auto& [name, value] : hidden) {
        uniforms.push_back({name, "vec4", value});
    }
    uniforms.push_back({.name = "scene_pose", .type = "float", .value = {-1}, .range = {-1, 4096}});
    for (const QString map : {"base", "normal", "occlusion", "finish", "emission"}) {
        uniforms.push_back({"part_" + map + "Axes", "vec4", {1, 0, 0, 1}});
        uniforms.push_back({"part_" + map + "Shift", "vec4", {0, 0, 0, 0}});
    }
    return uniforms;
}

const std::vector<Uniform>& uniformTable() {
    static const std::vector<Uniform> table = allUniforms();
    return table;
}

UniformValues valuesOf(const ParamSet& params, ParamScope scope) {
    UniformValues values;
    for (const Param& row : paramTable()) {
        const bool ofOneLight =
            row.key.startsWith(u"light") && findParam(lightKey(1, row.key.section('.', 1))) != nullptr;
        if (row.scope() == scope && !ofOneLight && !uniformType(row).isEmpty()) {
            values[uniformName(row)] = numbersOf(row, params.value(row.key));
        }
    }
    return values;
}

void putMapping(UniformValues& values, const QString& map, const UvMapping& mapping) {
    const glm::mat3x2& matrix = mapping.pictureFromUv;
    values["part_" + map + "Axes"] = {matrix[0].x, matrix[0].y, matrix[1].x, matrix[1].y};
    values["part_" + map + "Shift"] = {matrix[2].x, matrix[2].y, double(mapping.uvSet > 0),
                                       double(int(mapping.wrapU) + 4 * int(mapping.wrapV))};
}

dvec3 srgbOfLinear(vec3 color) {
    return glm::convertLinearToSRGB(color);
}

} // namespace

std::vector<Uniform> uniformsIn(const QString& text) {
    static const QRegularExpression name(R"(\b[a-z0-9]+_\w+)");
    QSet<QString> read;
    for (QRegularExpressionMatchIterator matches = name.globalMatch(text); matches.hasNext();) {
        read << matches.next().captured();
    }
    std::vector<Uniform> uniforms;
    std::ranges::copy_if(uniformTable(), std::back_inserter(uniforms),
                         [&](const Uniform& each) { return read.contains(each.name); });
    return uniforms;
}

UniformValues lookValues(const EngineScene& scene) {
    UniformValues values = valuesOf(scene.scene.look, ParamScope::Look);
    double boldest = 1;
    for (const EnginePart& part : scene.parts) {
        const ParamSet& object = scene.scene.nodes.at(part.object).params;
        const double crease = object.number("object.crease") * scene.scene.look.number("outline.crease");
        boldest = std::max(boldest, object.number("object.outline") * std::max(crease, 1.0));
    }
    values["outline_boldest"] = {boldest};
    values["scene_poses"] = {double(scene.posedOcclusion.width()), double(scene.posedOcclusion.height()),
                             double(scene.poseCount), 0};
    values["scene_subject"] = numbersOf(scene.subject.center(), std::max(0.7 * scene.subject.diagonal(), 1e-9));
    return values;
}

UniformValues materialValues(const EngineScene& scene, const QString& material) {
    UniformValues values = valuesOf(scene.materials.at(material), ParamScope::Material);
    const auto part = std::ranges::find_if(scene.parts, [&](const EnginePart& each) {
        return each.material == material && each.kind != EnginePart::Kind::Ribbons;
    });
    const Mesh& mesh = *scene.scene.meshes.at(scene.scene.nodes.at(part->object).mesh).mesh;
    values["mesh_bakedSize"] = {std::max(boundsOf(mesh.positions).diagonal(), 1e-9)};
    if (const auto found = scene.atlases.find(material); found != scene.atlases.end()) {
        const StrokeAtlas& atlas = found->second;
        values["stroke_size"] = {double(atlas.pixels.width()), double(atlas.pixels.height()), 0, 0};
        values["stroke_facts"] = numbersOf(atlas.facts, atlas.facts.w);
    }
    return values;
}

UniformValues partValues(const EngineScene& scene, const EnginePart& part) {
    const Node& node = scene.scene.nodes.at(part.object);
    const Surface& surface = part.surface;
    const SurfaceMap& bumps = surface.normalMap ? surface.normalMap : surface.bumpMap;
    const LineSpace space(*scene.scene.meshes.at(node.mesh).mesh);
    UniformValues values{
        {"part_rest", numbersOf(space.center, 1 / space.diagonal)},
        {"mesh_color", numbersOf(srgbOfLinear(surface.baseColor))},
        {"part_lines",
         numbersOf({part.periods, std::isfinite(part.fixedSpacing) ? part.fixedSpacing : 0}, int(part.patternSpace))},
        {"part_size", numbersOf(part.stretch, scene.meshes.at(node.mesh).diagonal)},
        {"part_finish", {surface.roughness, surface.metalness, surface.occlusion, bumps ? surface.reliefScale : 0}},
        {"part_emission",
         numbersOf(srgbOfLinear(surface.emission), double(surface.texture && node.params.toggle("object.picture")))},
        {"part_shadow",
         {double(node.params.toggle("object.receiveShadow")), surface.holes() ? surface.alphaCutoff : 0,
          double(part.rank % 16), 0}},
    };
    putMapping(values, "base", surface.texture ? surface.textureMapping : surface.holes().mapping);
    putMapping(values, "normal", bumps.mapping);
    putMapping(values, "occlusion", surface.occlusionMap.mapping);
    putMapping(values, "finish", (surface.roughnessMap ? surface.roughnessMap : surface.metalnessMap).mapping);
    putMapping(values, "emission", surface.emissionMap.mapping);
    for (const Uniform& uniform : uniformTable()) {
        if (valueIn(values, uniform) == uniform.value) {
            values.erase(uniform.name);
        }
    }
    return values;
}

const Uniform& uniformNamed(const QString& name) {
    return *std::ranges::find(uniformTable(), name, &Uniform::name);
}

const Numbers& valueIn(const UniformValues& values, const Uniform& uniform) {
    const auto found = values.find(uniform.name);
    return found != values.end() ? found->second : uniform.value;
}

} // namespace burin
