#pragma once

#include "core/export/mesh/glb_builder.h"
#include "core/scene/surface.h"

namespace burin {

/// Writes surfaces as glTF materials, and each picture, sampler and texture once.
class GlbMaterialWriter {
public:
    explicit GlbMaterialWriter(GlbBuilder& glb) : m_glb(glb) {}

    /// All of it: as its glTF file had it, or else as near as glTF can say. UV sets past the first move up by one, as
    /// the lines take the second.
    QJsonObject wholeMaterial(const Surface& surface);
    /// Opaque, with each map where glTF has it, for a mesh whose second UV set is the one that its maps read.
    QJsonObject plainMaterial(const Surface& surface);

private:
    QJsonObject describe(const Surface& surface, bool whole);
    void addMaps(const Surface& surface, QJsonObject& material);
    QJsonObject useOf(const ImageRef& image, const UvMapping& mapping);
    ImageRef repacked(const std::array<SurfaceMap, 4>& channels);
    int textureIndex(QJsonObject texture, const std::vector<ImageRef>& images);
    int imageIndex(const ImageRef& image, const QJsonObject& extensions);

    GlbBuilder& m_glb;
    std::map<std::pair<ImageRef, bool>, int> m_images;
    std::vector<std::pair<std::array<SurfaceMap, 4>, ImageRef>> m_repacked;
    std::map<ImageRef, ImageRef> m_normalsOfHeights;
};

} // namespace burin
