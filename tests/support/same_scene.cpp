#include "tests/support/same_scene.h"

namespace burin::test {
namespace {

template <class T>
void shareIfEqual(const std::shared_ptr<const T>& first, std::shared_ptr<const T>& second) {
    second = first && second && *first == *second ? first : second;
}

void shareIfEqual(const ImageRef& first, ImageRef& second) {
    second = first && second && first->name() == second->name() && first->pixels() == second->pixels() ? first : second;
}

void shareIfEqual(const ParamSet& first, ParamSet& second) {
    for (const QString& key : first.changed().keys()) {
        if (std::holds_alternative<ImageRef>(first.value(key))) {
            ImageRef image = second.image(key);
            shareIfEqual(first.image(key), image);
            second.set(key, image);
        }
    }
}

void shareIfEqual(const MeshAsset& first, MeshAsset& second) {
    shareIfEqual(first.mesh, second.mesh);
    shareIfEqual(first.relief.mesh, second.relief.mesh);
    shareIfEqual(first.uncut, second.uncut);
    for (size_t part = 0; part < std::min(first.surfaces.size(), second.surfaces.size()); ++part) {
        shareIfEqual(first.surfaces[part].texture, second.surfaces[part].texture);
        for (const SurfaceMapSlot& slot : surfaceMapSlots) {
            shareIfEqual((first.surfaces[part].*slot.map).image, (second.surfaces[part].*slot.map).image);
        }
        const std::vector<ImageRef>& carried = first.surfaces[part].carried.images;
        std::vector<ImageRef>& twins = second.surfaces[part].carried.images;
        for (size_t index = 0; index < std::min(carried.size(), twins.size()); ++index) {
            shareIfEqual(carried[index], twins[index]);
        }
    }
}

template <class Key, class T>
void shareIfEqual(const std::map<Key, T>& first, std::map<Key, T>& second) {
    for (auto& [key, value] : second) {
        if (first.contains(key)) {
            shareIfEqual(first.at(key), value);
        }
    }
}

} // namespace

bool isSameScene(const Scene& first, Scene second) {
    shareIfEqual(first.meshes, second.meshes);
    shareIfEqual(first.materials, second.materials);
    shareIfEqual(first.look, second.look);
    for (size_t clip = 0; clip < std::min(first.clips.size(), second.clips.size()); ++clip) {
        shareIfEqual(first.clips[clip], second.clips[clip]);
    }
    return first == second;
}

} // namespace burin::test
