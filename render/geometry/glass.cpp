#include "render/geometry/glass.h"

#include <set>

namespace burin {

std::optional<DrawList> takeOutGlass(DrawList& list, const Scene& scene) {
    const auto isClear = [&](const Instance& each) {
        return scene.nodes.at(each.object).params.toggle("object.glass");
    };
    std::vector<Batch> panes;
    std::set<const GpuMesh*> opened;
    for (Batch& batch : list.batches) {
        if (batch.surface->isGlass() && std::ranges::any_of(batch.instances, isClear)) {
            Batch& pane = panes.emplace_back(batch);
            pane.isGlass = true;
            std::erase_if(pane.instances, std::not_fn(isClear));
            std::erase_if(batch.instances, isClear);
            opened.insert(batch.mesh);
        }
    }
    if (panes.empty()) {
        return std::nullopt;
    }
    std::erase_if(list.batches, [](const Batch& batch) { return batch.instances.empty(); });
    for (Batch& batch : list.batches) {
        batch.isSealed = batch.isSealed && !opened.contains(batch.mesh);
    }
    DrawList whole = list;
    for (Batch& pane : panes) {
        // Where two parts touch, the later one's outline is drawn.
        for (Instance& instance : pane.instances) {
            instance.partId = whole.partCount <= DrawList::mostPartIds ? whole.partCount++ : instance.partId;
        }
        whole.batches.push_back(std::move(pane));
    }
    return whole;
}

bool holdsGlassOf(const DrawList& list, const std::vector<Id>& objects) {
    return std::ranges::any_of(list.batches, [&](const Batch& batch) {
        return batch.isGlass &&
               std::ranges::find_first_of(batch.instances, objects, {}, &Instance::object) != batch.instances.end();
    });
}

} // namespace burin
