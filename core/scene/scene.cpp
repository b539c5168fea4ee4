#include "core/scene/scene.h"

namespace burin {

std::vector<Id> objectsOf(const Scene& scene) {
    std::vector<Id> objects;
    for (const auto& [id, node] : scene.nodes) {
        if (node.mesh != noId) {
            objects.push_back(id);
        }
    }
    return objects;
}

std::map<Id, std::vector<Id>> childrenByParent(const Scene& scene) {
    std::map<Id, std::vector<Id>> children;
    for (const auto& [id, node] : scene.nodes) {
        children[node.parent].push_back(id);
    }
    return children;
}

bool isShown(const Scene& scene, Id node) {
    while (node != noId && scene.nodes.at(node).visible) {
        node = scene.nodes.at(node).parent;
    }
    return node == noId;
}

const Material& materialOf(const Scene& scene, const Node& node, size_t part) {
    static const Material defaults;
    const auto found =
        part < node.materials.size() ? scene.materials.find(node.materials[part]) : scene.materials.end();
    return found != scene.materials.end() ? found->second : defaults;
}

size_t triangleCount(const Scene& scene) {
    size_t count = 0;
    for (const Id object : objectsOf(scene)) {
        count += scene.meshes.at(scene.nodes.at(object).mesh).mesh->triangles.size();
    }
    return count;
}

const Clip* findClip(const Scene& scene, const QString& name) {
    const auto found = std::ranges::find(scene.clips, name, &Clip::name);
    return found != scene.clips.end() ? found->get() : nullptr;
}

const View* findView(const Scene& scene, const QString& name) {
    const auto found = std::ranges::find(scene.views, name, &View::name);
    return found != scene.views.end() ? &*found : nullptr;
}

} // namespace burin
