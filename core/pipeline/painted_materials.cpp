#include "core/pipeline/painted_materials.h"

#include "core/files/material_file.h"
#include "core/scene/carried_json.h"

namespace burin {

void adoptPaintedMaterials(Scene& scene, const QString& path, Warnings& warnings) {
    for (const Id object : objectsOf(scene)) {
        const Node& node = scene.nodes.at(object);
        const std::vector<Surface>& surfaces = scene.meshes.at(node.mesh).surfaces;
        for (size_t part = 0; part < std::min(surfaces.size(), node.materials.size()); ++part) {
            const QString text = jsonOf(surfaces[part].carried).value(u"primitive")[u"painted"].toString();
            if (text.isEmpty()) {
                continue;
            }
            try {
                scene.materials[node.materials[part]] = decodeMaterial(text.toUtf8(), path).material;
            } catch (const Error& error) {
                warnings << "A painted part has lost its material: " + error.message();
            }
        }
    }
}

} // namespace burin
