#include "core/export/mesh/glb_geometry.h"

#include "core/direction/color_directions.h"
#include "core/export/mesh/exportable_scene.h"
#include "core/mesh/corners.h"
#include "core/mesh/paint_attributes.h"

#include <glm/gtc/color_space.hpp>

#include <span>

namespace burin {
namespace {

constexpr GlbBuilder::Use forVertices = GlbBuilder::Use::Vertices;

CornerAttribute lineAttribute(const LineField& lines) {
    CornerAttribute attribute{"TEXCOORD_1", 2};
    attribute.values.reserve(lines.triangles.size() * 6);
    for (size_t triangle = 0; triangle < lines.triangles.size(); ++triangle) {
        for (const LineCorner& corner : lines.triangles[triangle]) {
            attribute.values.insert(attribute.values.end(), {corner.coordinates.x, corner.coordinates.y});
        }
    }
    return attribute;
}

void addPaintAttributes(const MeshAsset& asset, std::vector<CornerAttribute>& attributes) {
    CornerAttribute paint{paintAttributeName, 4};
    CornerAttribute overlap{overlapAttributeName, 3};
    CornerAttribute relief{reliefAttributeName, 4};
    const bool isCut = asset.uncut || !asset.paint.empty() ||
                       std::ranges::any_of(asset.surfaces, [](const Surface& each) { return each.cutFrom >= 0; });
    for (size_t corner = 0; corner < asset.mesh->triangles.size() * 3; ++corner) {
        if (!asset.paint.empty()) {
            const VertexPaint& own = asset.paint[vertexOfCorner(*asset.mesh, corner)];
            paint.values.insert(paint.values.end(), {own.tone, own.locked, own.brushed, own.guided});
        }
        if (isCut && asset.hasRelief()) {
            const vec4 own = asset.relief.values[vertexOfCorner(*asset.mesh, corner)];
            relief.values.insert(relief.values.end(), {own.x, own.y, own.z, own.w});
        }
        if (const vec3 own = asset.lines.triangles[corner / 3][corner % 3].overlap; own != vec3(0)) {
            overlap.values.resize(asset.mesh->triangles.size() * 9);
            std::copy_n(&own.x, 3, &overlap.values[corner * 3]);
        }
    }
    for (CornerAttribute* attribute : {&paint, &overlap, &relief}) {
        if (!attribute->values.empty()) {
            attributes.push_back(std::move(*attribute));
        }
    }
}

std::span<const float> valueAtCorner(const CornerAttribute& attribute, uint32_t corner) {
    return std::span(attribute.values).subspan(size_t(corner) * attribute.width, attribute.width);
}

/// The vertices of one part, in the mesh's order, each as often as its corners differ.
struct SplitPart {
    std::vector<uint32_t> vertices;
    std::vector<uint32_t> corners; ///< For each of the vertices, one corner that uses it.
    std::vector<uint32_t> indices;
};

SplitPart splitPart(const Mesh& mesh, MeshPart part, const std::vector<CornerAttribute>& attributes) {
    constexpr size_t mostCompared = 32;
    const uint32_t firstCorner = part.firstTriangle * 3;
    std::vector<std::pair<uint32_t, uint32_t>> uses;
    uses.reserve(size_t(part.triangleCount) * 3);
    for (uint32_t corner = firstCorner; corner < firstCorner + part.triangleCount * 3; ++corner) {
        uses.emplace_back(atCorner(mesh.triangles, corner), corner);
    }
    std::ranges::sort(uses);

    SplitPart split{.indices = std::vector<uint32_t>(uses.size())};
    const auto agree = [&](uint32_t left, uint32_t right) {
        return std::ranges::all_of(attributes, [&](const CornerAttribute& attribute) {
            return std::ranges::equal(valueAtCorner(attribute, left), valueAtCorner(attribute, right));
        });
    };
    for (const auto& [vertex, corner] : uses) {
        size_t copy = split.vertices.size();
        for (size_t earlier = copy;
             earlier > 0 && split.vertices[earlier - 1] == vertex && copy - earlier < mostCompared; --earlier) {
            if (agree(split.corners[earlier - 1], corner)) {
                copy = earlier - 1;
                break;
            }
        }
        if (copy == split.vertices.size()) {
            split.vertices.push_back(vertex);
            split.corners.push_back(corner);
        }
        split.indices[corner - firstCorner] = uint32_t(copy);
    }
    return split;
}

template <class ValueOf>
int addVertexValues(GlbBuilder& glb, const SplitPart& split, ValueOf valueOf, bool bounded = false) {
    constexpr int width = decltype(valueOf(0))::length();
    std::vector<float> numbers;
    numbers.reserve(split.vertices.size() * width);
    for (const uint32_t vertex : split.vertices) {
        const auto value = valueOf(vertex);
        for (int component = 0; component < width; ++component) {
            numbers.push_back(value[component]);
        }
    }
    return glb.addFloats(numbers, width, forVertices, bounded);
}

void addInfluences(GlbBuilder& glb, const SkinWeights& skin, const SplitPart& split, QJsonObject& accessors) {
    for (uint32_t first = 0; first < skin.perVertex; first += 4) {
        std::vector<uint16_t> joints;
        std::vector<float> weights;
        for (const uint32_t vertex : split.vertices) {
            for (uint32_t slot = first; slot < first + 4; ++slot) {
                const size_t entry = size_t(vertex) * skin.perVertex + slot;
                weights.push_back(slot < skin.perVertex ? skin.weights[entry] : 0);
                joints.push_back(weights.back() > 0 ? skin.joints[entry] : 0);
            }
        }
        accessors["JOINTS_" + QString::number(first / 4)] = glb.addJoints(joints);
        accessors["WEIGHTS_" + QString::number(first / 4)] = glb.addFloats(weights, 4, forVertices);
    }
}

QJsonArray addMorphTargets(GlbBuilder& glb, const Mesh& mesh, const SplitPart& split) {
    QJsonArray targets;
    for (const MorphTarget& morph : mesh.morphs) {
        QJsonObject target;
        target["POSITION"] = addVertexValues(glb, split, [&](uint32_t at) { return morph.positionOffsets[at]; }, true);
        if (!morph.normalOffsets.empty()) {
            target["NORMAL"] = addVertexValues(glb, split, [&](uint32_t at) { return morph.normalOffsets[at]; });
        }
        targets.append(target);
    }
    return targets;
}

QJsonObject addVertexAttributes(GlbBuilder& glb, const MeshAsset& asset, const SplitPart& split) {
    const Mesh& mesh = *asset.mesh;
    const auto add = [&](auto valueOf) { return addVertexValues(glb, split, valueOf); };
    return {{"POSITION", addVertexValues(
                             glb, split, [&](uint32_t at) { return mesh.positions[at]; }, true)},
            {"NORMAL", add([&](uint32_t at) { return normalizeOr(mesh.normals[at], {0, 1, 0}); })},
            // glTF allows no second UV set without a first.
            {"TEXCOORD_0", add([&](uint32_t at) { return mesh.uvs.empty() ? vec2(0) : mesh.uvs[at]; })}};
}

/// The mesh's further channels, moved up where the lines and the directions take their places.
std::vector<VertexChannel> channelsBesideOurs(const MeshAsset& asset) {
    const Mesh& mesh = *asset.mesh;
    const auto tinted =
        std::ranges::find_if(asset.surfaces, [](const Surface& each) { return each.tint != VertexTint::None; });
    const bool isTinted = tinted != asset.surfaces.end();
    const bool keepsColors = !mesh.colors.empty() && asset.bake.source != DirectionSource::Colors &&
                             ((isTinted && tinted->tintSet == 0) || !detectColorEncoding({&mesh}));
    std::vector<VertexChannel> channels;
    for (uint32_t set = 1; findChannel(mesh, uvSetName(set)) != nullptr; ++set) {
        channels.push_back({uvSetName(set + 1), 2, findChannel(mesh, uvSetName(set))->values});
    }
    for (uint32_t set = keepsColors ? 0 : 1; !colorsOfSet(mesh, set).empty(); ++set) {
        const bool isSrgb = isTinted && tinted->tint == VertexTint::Srgb && tinted->tintSet == set;
        channels.push_back({colorSetName(keepsColors ? set + 1 : set), 4, colorsOfSet(mesh, set)});
        for (vec4& color : channels.back().values) {
            color = glm::clamp(isSrgb ? glm::convertSRGBToLinear(glm::max(color, 0.0F)) : color, 0.0F, 1.0F);
        }
    }
    std::ranges::copy_if(mesh.channels, std::back_inserter(channels), [](const VertexChannel& channel) {
        return channel.name == "TANGENT" || channel.name.starts_with('_');
    });
    return channels;
}

void addChannel(GlbBuilder& glb, const VertexChannel& channel, const SplitPart& split, QJsonObject& accessors) {
    const bool isTangent = channel.name == "TANGENT";
    // Only other parts of the mesh have them.
    if (isTangent && std::ranges::all_of(split.vertices, [&](uint32_t at) { return channel.values[at] == vec4(0); })) {
        return;
    }
    const int width = isTangent ? 4 : int(channel.width);
    std::vector<float> numbers;
    for (const uint32_t vertex : split.vertices) {
        vec4 value = channel.values[vertex];
        value = isTangent ? vec4(normalizeOr(value, {1, 0, 0}), value.w < 0 ? -1 : 1) : value;
        for (int component = 0; component < width; ++component) {
            numbers.push_back(value[component]);
        }
    }
    accessors[QString::fromStdString(channel.name)] = glb.addFloats(numbers, width, forVertices);
}

} // namespace

std::vector<QJsonObject> addGlbGeometry(GlbBuilder& glb, const MeshAsset& asset, bool skinned,
                                        const GlbOptions& options, std::vector<CornerAttribute> attributes) {
    const Mesh& mesh = *asset.mesh;
    if (options.isWhole) {
        attributes.push_back(lineAttribute(asset.lines));
        addPaintAttributes(asset, attributes);
    }
    const std::vector<VertexChannel> channels =
        options.isWhole ? channelsBesideOurs(asset) : std::vector<VertexChannel>();
    std::vector<QJsonObject> primitives;
    for (const MeshPart& part : mesh.parts) {
        QJsonObject& primitive = primitives.emplace_back();
        if (part.triangleCount == 0) {
            continue;
        }
        const SplitPart split = splitPart(mesh, part, attributes);
        QJsonObject accessors = addVertexAttributes(glb, asset, split);
        if (options.isWhole) {
            accessors["COLOR_0"] = addVertexValues(
                glb, split, [&](uint32_t at) { return colorOfDirection(asset.directions[at], options.axes); });
        }
        for (const VertexChannel& channel : channels) {
            addChannel(glb, channel, split, accessors);
        }
        for (const CornerAttribute& attribute : attributes) {
            if (primitives.size() <= attribute.firstPart) {
                continue;
            }
            std::vector<float> numbers;
            for (const uint32_t corner : split.corners) {
                std::ranges::copy(valueAtCorner(attribute, corner), std::back_inserter(numbers));
            }
            accessors[attribute.name] = glb.addFloats(numbers, attribute.width, forVertices);
        }
        if (skinned) {
            addInfluences(glb, mesh.skin, split, accessors);
        }
        primitive = {{"attributes", accessors}, {"indices", glb.addIndices(split.indices, split.vertices.size())}};
        if (!mesh.morphs.empty()) {
            primitive["targets"] = addMorphTargets(glb, mesh, split);
        }
    }
    return primitives;
}

} // namespace burin
