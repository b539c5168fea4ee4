#include "core/import/fbx/fbx_deformers.h"

#include <glm/gtc/type_ptr.hpp>

namespace burin {
namespace {

constexpr std::string_view fbxShapeValue = "DeformPercent";

std::vector<vec3> fbxShapeOffsets(const FbxObject& shape, std::string_view name, const FbxMesh& mesh) {
    const std::vector<int64_t> points = shape["Indexes"].array<int64_t>();
    const std::vector<double> numbers = shape[name].array<double>();
    std::vector<vec3> ofPoints(mesh.pointCount, vec3(0));
    for (size_t entry = 0; entry < std::min(points.size(), numbers.size() / 3); ++entry) {
        if (size_t(points[entry]) < ofPoints.size()) {
            ofPoints[size_t(points[entry])] = glm::make_vec3(&numbers[entry * 3]);
        }
    }
    std::vector<vec3> offsets;
    offsets.reserve(mesh.points.size());
    for (const uint32_t point : mesh.points) {
        offsets.push_back(ofPoints[point]);
    }
    return offsets;
}

/// The value lies between two of the shapes, or between one and the plain mesh at 0, or beyond them all.
void appendShapeWeights(const std::vector<double>& percents, double value, std::vector<float>& weights) {
    const size_t plain = percents.size();
    std::map<double, size_t> stops{{0, plain}};
    for (size_t shape = 0; shape < percents.size(); ++shape) {
        stops.emplace(percents[shape], shape);
    }
    std::vector<float> own(plain + 1);
    if (stops.size() > 1) {
        auto above = stops.upper_bound(value);
        above = above == stops.end() ? std::prev(above) : above == stops.begin() ? std::next(above) : above;
        const auto below = std::prev(above);
        own[above->second] = float((value - below->first) / (above->first - below->first));
        own[below->second] = 1 - own[above->second];
    }
    weights.insert(weights.end(), own.begin(), own.end() - 1);
}

} // namespace

Skin readFbxSkin(const FbxObject& geometry, const std::map<const FbxObject*, Id>& nodes, FbxMesh& mesh) {
    constexpr size_t mostInfluences = 64;
    constexpr size_t mostJoints = 65'000;
    Skin skin;
    const FbxObject* deformer = geometry.member("Deformer", "Skin");
    if (deformer == nullptr) {
        return skin;
    }
    std::vector<std::vector<std::pair<uint16_t, float>>> influences(mesh.pointCount);
    SkinWeights& result = mesh.draft.mesh.skin;
    for (const FbxObject* cluster : deformer->membersOf("Deformer", "Cluster")) {
        const auto bone = nodes.find(cluster->member("Model"));
        const std::vector<double> matrix = (*cluster)["Transform"].array<double>();
        if (bone == nodes.end() || matrix.size() != 16 || skin.joints.size() == mostJoints) {
            continue;
        }
        const std::vector<int64_t> points = (*cluster)["Indexes"].array<int64_t>();
        const std::vector<double> weights = (*cluster)["Weights"].array<double>();
        for (size_t entry = 0; entry < std::min(points.size(), weights.size()); ++entry) {
            const auto point = size_t(points[entry]);
            if (weights[entry] > 0 && point < influences.size() && influences[point].size() < mostInfluences) {
                influences[point].emplace_back(uint16_t(skin.joints.size()), float(weights[entry]));
                result.perVertex = std::max(result.perVertex, uint32_t(influences[point].size()));
            }
        }
        skin.joints.push_back(bone->second);
        skin.jointFromMesh.push_back(glm::make_mat4(matrix.data()));
    }
    for (const uint32_t point : mesh.points) {
        influences[point].resize(result.perVertex);
        for (const auto& [joint, weight] : influences[point]) {
            result.joints.push_back(joint);
            result.weights.push_back(weight);
        }
    }
    return skin;
}

std::optional<dmat4> fbxBindPlace(const FbxObject& geometry) {
    const FbxObject* deformer = geometry.member("Deformer", "Skin");
    const FbxObject* cluster = deformer != nullptr ? deformer->member("Deformer", "Cluster") : nullptr;
    if (cluster == nullptr) {
        return std::nullopt;
    }
    const std::vector<double> bone = (*cluster)["TransformLink"].array<double>();
    const std::vector<double> mesh = (*cluster)["Transform"].array<double>();
    return bone.size() == 16 && mesh.size() == 16
               ? std::optional(glm::make_mat4(bone.data()) * glm::make_mat4(mesh.data()))
               : std::nullopt;
}

std::vector<FbxShapeKey> readFbxShapeKeys(const FbxObject& geometry, FbxMesh& mesh) {
    std::vector<FbxShapeKey> keys;
    for (const FbxObject* deformer : geometry.membersOf("Deformer", "BlendShape")) {
        for (const FbxObject* channel : deformer->membersOf("Deformer", "BlendShapeChannel")) {
            const std::vector<const FbxObject*> shapes = channel->membersOf("Geometry", "Shape");
            std::vector<double> percents = (*channel)["FullWeights"].array<double>();
            // Blender writes a weight for each vertex there.
            if (percents.size() != shapes.size() ||
                !std::ranges::all_of(percents, [](double each) { return std::isfinite(each) && each != 0; })) {
                percents.clear();
                while (percents.size() < shapes.size()) {
                    percents.push_back(100.0 * double(percents.size() + 1) / double(shapes.size()));
                }
            }
            for (const FbxObject* shape : shapes) {
                MorphTarget morph{(shapes.size() == 1 ? channel->name : shape->name).toStdString(),
                                  fbxShapeOffsets(*shape, "Vertices", mesh), fbxShapeOffsets(*shape, "Normals", mesh)};
                if (std::ranges::all_of(morph.normalOffsets, [](vec3 offset) { return offset == vec3(0); })) {
                    morph.normalOffsets = {};
                }
                mesh.draft.mesh.morphs.push_back(std::move(morph));
            }
            keys.push_back({channel, std::move(percents)});
        }
    }
    return keys;
}

std::vector<float> fbxMorphWeights(const std::vector<FbxShapeKey>& keys, const FbxTake& take, double seconds) {
    std::vector<float> weights;
    for (const auto& [channel, percents] : keys) {
        const dvec3 still(channel->property(fbxShapeValue, true) != nullptr ? channel->number(fbxShapeValue)
                                                                            : (*channel)[fbxShapeValue].value().number);
        appendShapeWeights(percents, take.valueAt({channel, fbxShapeValue}, still, seconds).x, weights);
    }
    return weights;
}

Channel fbxMorphChannel(const std::vector<FbxShapeKey>& keys, const FbxTake& take, Id node) {
    std::vector<FbxProperty> properties;
    properties.reserve(keys.size());
    for (const FbxShapeKey& key : keys) {
        properties.emplace_back(key.channel, fbxShapeValue);
    }
    Channel channel{node, AnimatedProperty::MorphWeights};
    for (const double time : take.sampleTimes(properties)) {
        channel.times.push_back(float(time));
        std::ranges::copy(fbxMorphWeights(keys, take, time), std::back_inserter(channel.values));
    }
    return channel;
}

} // namespace burin
