#include "core/export/mesh/z_up.h"

#include "core/direction/axes.h"

namespace burin {
namespace {

vec3 zUp(vec3 vector) {
    return toAxes(vector, Axes::Blender);
}

void turnVectors(std::vector<vec3>& vectors) {
    std::ranges::transform(vectors, vectors.begin(), zUp);
}

void turnMesh(MeshAsset& asset) {
    Mesh mesh = *asset.mesh;
    turnVectors(mesh.positions);
    turnVectors(mesh.normals);
    for (MorphTarget& morph : mesh.morphs) {
        turnVectors(morph.positionOffsets);
        turnVectors(morph.normalOffsets);
    }
    asset.mesh = std::make_shared<const Mesh>(std::move(mesh));
    std::vector<vec4> directions = asset.directions.toVector();
    for (vec4& direction : directions) {
        direction = {zUp(vec3(direction)), direction.w};
    }
    asset.directions = DirectionField(directions);
}

ClipRef turnedClip(Clip clip) {
    for (Channel& channel : clip.channels) {
        const size_t width = channel.property == AnimatedProperty::Rotation ? 4 : 3;
        for (size_t first = 0; first < channel.values.size() && channel.property != AnimatedProperty::MorphWeights;
             first += width) {
            std::swap(channel.values[first + 1], channel.values[first + 2]);
            channel.values[first + 1] *= channel.property == AnimatedProperty::Scale ? 1.0F : -1.0F;
        }
    }
    return std::make_shared<const Clip>(std::move(clip));
}

} // namespace

Scene turnedToZUp(Scene scene) {
    const dmat3 turn(zUp({1, 0, 0}), zUp({0, 1, 0}), zUp({0, 0, 1}));
    for (auto& [id, node] : scene.nodes) {
        auto& [translation, rotation, scale] = node.transform;
        translation = turn * translation;
        rotation = dquat(rotation.w, turn * dvec3(rotation.x, rotation.y, rotation.z));
        std::swap(scale.y, scale.z);
    }
    for (auto& [id, asset] : scene.meshes) {
        turnMesh(asset);
    }
    for (auto& [id, skin] : scene.skins) {
        for (dmat4& matrix : skin.jointFromMesh) {
            matrix = dmat4(turn) * matrix * dmat4(glm::transpose(turn));
        }
    }
    for (ClipRef& clip : scene.clips) {
        clip = turnedClip(*clip);
    }
    return scene;
}

} // namespace burin
