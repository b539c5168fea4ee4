#include "render/passes/part_table.h"

#include "core/params/line_weights.h"

#include <set>

namespace burin {

void uploadPartTable(const PassContext& context, gl::Texture& table) {
    using enum LineKind;
    using Entry = std::array<vec4, 6>;
    constexpr int rowLength = 256;
    const ParamSet& look = context.scene.look;
    const std::set<Id> selected(context.frame.overlays.selected.begin(), context.frame.overlays.selected.end());
    const int rows = (context.list.partCount + rowLength - 1) / rowLength;
    std::vector<Entry> entries(size_t(rows) * rowLength, Entry{});
    // In the layer of the glass, all else only hides it.
    const bool isForGlass = std::ranges::any_of(context.list.batches, &Batch::isGlass);
    for (const Batch& batch : context.list.batches) {
        for (const Instance& instance : batch.instances) {
            const ParamSet& params = context.scene.nodes.at(instance.object).params;
            const double whole = batch.isGlass == isForGlass ? params.number("object.outline") : 0;
            const auto weight = [&](LineKind kind) { return whole * kindWeight(kind, look, params); };
            const dmat4 viewFromUploaded = context.view.viewpoint.viewFromWorld * instance.worldFromUploaded;
            const bool isFlattened = !(std::abs(glm::determinant(viewFromUploaded)) > 1e-30);
            const mat4 rowsToMesh = isFlattened ? dmat4(1) : glm::transpose(glm::inverse(viewFromUploaded));
            entries[instance.partId] = {vec4(weight(Outer), weight(Inner), weight(Border),
                                             look.number("outline.crease") * params.number("object.crease")),
                                        vec4(weight(Edge), weight(Step), weight(Intersection), weight(Material)),
                                        vec4(instance.object, selected.contains(instance.object) ? 1 : 0, 0, 0),
                                        rowsToMesh[0],
                                        rowsToMesh[1],
                                        rowsToMesh[2]};
        }
    }
    table.resize({rowLength * int(Entry().size()), rows}, entries.data());
}

} // namespace burin
