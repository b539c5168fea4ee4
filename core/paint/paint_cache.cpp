#include "core/paint/paint_cache.h"

#include "core/editing/node_sets.h"

namespace burin {

bool isPaintable(const Scene& scene, Id object) {
    const MeshAsset& asset = scene.meshes.at(scene.nodes.at(object).mesh);
    return isShown(scene, object) && !isLocked(scene, object) && !asset.mesh->triangles.empty() &&
           !asset.directions.empty();
}

template <class Placed, class Shape>
std::vector<Placed> PaintCache::mirror(const Scene& scene, const Placed& placed, const Shape& shape,
                                       SymmetryAxes axes) {
    std::vector<Placed> all{placed};
    if (mirrorsAny(axes)) {
        const Symmetry& symmetry =
            m_symmetries.try_emplace(placed.object, scene, *m_surfaces, placed.object).first->second;
        std::ranges::copy_if(symmetry.imagesOf(shape, axes), std::back_inserter(all),
                             [&](const Placed& image) { return isPaintable(scene, image.object); });
    }
    return all;
}

std::vector<Dab> PaintCache::withImages(const Scene& scene, const Dab& dab, SymmetryAxes axes) {
    return mirror(scene, dab, dab, axes);
}

std::vector<PlacedGuide> PaintCache::withImages(const Scene& scene, const PlacedGuide& guide, SymmetryAxes axes) {
    return mirror(scene, guide, guide.guide, axes);
}

bool PaintCache::isReady(const Scene& scene, Id object, SymmetryAxes axes) const {
    const bool needsModel = mirrorsAny(axes) && !m_symmetries.contains(object);
    return std::ranges::all_of(needsModel ? Symmetry::modelOf(scene, object) : std::vector{object}, [&](Id member) {
        return m_surfaces->isReady(scene.meshes.at(scene.nodes.at(member).mesh).mesh);
    });
}

void PaintCache::follow(const Scene& before, const Scene& scene) {
    const bool sameMeshes = std::ranges::equal(before.meshes, scene.meshes, [](const auto& left, const auto& right) {
        return left.first == right.first && left.second.mesh == right.second.mesh;
    });
    if (!sameMeshes) {
        m_surfaces->keepOnlyThoseOf(scene);
    }
    if (!sameMeshes || before.nodes != scene.nodes) {
        m_symmetries.clear();
    }
}

} // namespace burin
