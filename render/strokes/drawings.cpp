#include "render/strokes/drawings.h"

#include "core/strokes/drawing.h"
#include "render/strokes/stroke_textures.h"

namespace burin {
namespace {

/// Turns a flat mesh about its middle.
dmat4 turnedToCamera(const dmat4& worldFromMesh, const Bounds& bounds, const Camera& camera, bool staysUpright) {
    const dvec3 size = bounds.size();
    const int thinnest = size.y <= std::min(size.x, size.z) ? 1 : (size.z <= size.x ? 2 : 0);
    const dvec3 front = normalizeOr(vec3(worldFromMesh[thinnest]), {0, 0, 1});
    dquat turn = glm::angleAxis(glm::radians(camera.yaw) - std::atan2(front.x, front.z), dvec3(0, 1, 0));
    if (!staysUpright) {
        const double elevation = std::asin(std::clamp(front.y, -1.0, 1.0));
        turn = glm::angleAxis(elevation - glm::radians(camera.pitch), camera.axes()[0]) * turn;
    }
    const dvec3 middle = transformPoint(worldFromMesh, bounds.center());
    return glm::translate(glm::translate(dmat4(1), middle) * glm::mat4_cast(turn), -middle) * worldFromMesh;
}

} // namespace

void Drawings::place(DrawList& list, const Camera& camera) {
    m_surfaces.age();
    m_reliefs.age();
    for (Batch& batch : list.batches) {
        if (!hasDrawing(*batch.material)) {
            continue;
        }
        batch.surface = &surfaceOf(*batch.material);
        if (const QString& facing = batch.material->text("material.facing"); facing != u"fixed") {
            for (Instance& instance : batch.instances) {
                const Bounds& bounds = batch.mesh->bounds();
                instance.worldFromUploaded =
                    turnedToCamera(instance.worldFromUploaded, bounds, camera, facing == u"upright");
                list.bounds.add(bounds.transformed(instance.worldFromUploaded));
                list.subject.add(bounds.transformed(instance.worldFromUploaded));
            }
        }
    }
}

const Surface& Drawings::surfaceOf(const Material& material) {
    const ImageRef& drawing = material.image("material.drawing");
    return m_surfaces.get(drawing, [&] {
        return Surface{.texture = makeImage(drawing->name(), cutOutDrawing(drawing->pixels())), .alphaCutoff = 0.5F};
    });
}

const gl::Texture& Drawings::relief(const Material& material) {
    const ImageRef& map = material.image("material.normalMap");
    const bool mapped = map && !map->pixels().isNull();
    const QString form = mapped ? QString() : material.text("material.form");
    return m_reliefs.get({mapped ? map : material.image("material.drawing"), form}, [&] {
        const Relief made =
            mapped ? reliefOfNormalMap(map->pixels()) : reliefOf(surfaceOf(material).texture->pixels(), form);
        gl::Texture texture(smoothFloats);
        texture.resize(made.size, made.texels.data());
        return texture;
    });
}

} // namespace burin
