#include "core/import/draft/shear.h"

namespace burin {

bool isSheared(const dmat3& axes) {
    const auto leans = [](dvec3 a, dvec3 b) {
        return std::abs(glm::dot(a, b)) > 1e-3 * glm::length(a) * glm::length(b);
    };
    return leans(axes[0], axes[1]) || leans(axes[1], axes[2]) || leans(axes[2], axes[0]);
}

dmat3 squaringRotation(const dmat3& axes) {
    constexpr int steps = 30;
    dmat3 rotation(1);
    for (int step = 0; step < steps; ++step) {
        dvec3& first = rotation[step % 3];
        dvec3& second = rotation[(step + 1) % 3];
        const dvec3 a = axes * first;
        const dvec3 b = axes * second;
        const double ratio = 2 * glm::dot(a, b) / (glm::dot(a, a) - glm::dot(b, b));
        const double angle = std::isnan(ratio) ? 0 : std::atan(ratio) / 2;
        const dvec3 turned = std::cos(angle) * first + std::sin(angle) * second;
        second = std::cos(angle) * second - std::sin(angle) * first;
        first = turned;
    }
    return rotation;
}

void ModelDraft::place(Id node, const dmat4& matrix) {
    scene.nodes.at(node).transform = Transform::fromMatrix(matrix);
    shears.erase(node);
    if (isSheared(dmat3(matrix))) {
        shears[node] = matrix;
    }
}

void restoreShears(ModelDraft& draft) {
    for (const Clip& clip : draft.clips) {
        for (const Channel& channel : clip.channels) {
            draft.shears.erase(channel.property != AnimatedProperty::MorphWeights ? channel.node : noId);
        }
    }
    for (const auto& [id, matrix] : draft.shears) {
        if (const auto found = draft.scene.nodes.find(id); found != draft.scene.nodes.end()) {
            Node& node = found->second;
            const dmat3 rotation = squaringRotation(dmat3(matrix));
            node.parent = draft.scene.add(Node{"Shear", node.parent, Transform::fromMatrix(matrix * dmat4(rotation))});
            node.transform = {.rotation = glm::quat_cast(glm::transpose(rotation))};
        }
    }
}

} // namespace burin
