#include "core/strokes/keep_drawings.h"

#include "core/base/text.h"
#include "core/params/param_table.h"
#include "core/strokes/techniques.h"

namespace burin {

void keepDrawings(Scene& scene, const Scene& before) {
    for (auto& [id, node] : scene.nodes) {
        for (size_t part = 0; part < node.materials.size() && before.nodes.contains(id); ++part) {
            const Material& former = materialOf(before, before.nodes.at(id), part);
            Material kept = materialOf(scene, node, part);
            if (!hasDrawing(former) || hasDrawing(kept)) {
                continue;
            }
            for (const Param& row : paramTable()) {
                if (row.group == paramRow("material.drawing").group) {
                    kept.set(row.key, former.value(row.key));
                }
            }
            node.materials[part] =
                uniqueName(node.materials[part].section(" on ", 0, 0) + " on " + node.name, [&](const QString& name) {
                    return scene.materials.contains(name) && scene.materials.at(name) != kept;
                });
            scene.materials[node.materials[part]] = kept;
        }
    }
}

} // namespace burin
