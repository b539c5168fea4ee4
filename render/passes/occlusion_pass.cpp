#include "render/passes/occlusion_pass.h"

#include "core/form/modelling.h"

namespace burin {
namespace {

std::vector<Occluder> occludersOf(const DrawList& list) {
    std::vector<Occluder> occluders;
    for (const Batch& batch : list.batches) {
        const auto triangles = batch.mesh->triangles().subspan(batch.part.firstTriangle, batch.part.triangleCount);
        for (const Instance& instance : batch.instances) {
            // A card of leaves or hair would shut out the sky with its holes too.
            occluders.push_back({batch.mesh->positions(), triangles, instance.worldFromUploaded, batch.isSealed,
                                 instance.castsShadow && !hasHoles(*batch.surface), instance.takesShadow});
            if (list.section && !batch.isCap) {
                occluders.back().section = *list.section;
            }
        }
    }
    return occluders;
}

} // namespace

bool OcclusionPass::isReadBy(const Material& material) {
    return isModelled(material) && material.number("material.occlusion") > 0;
}

void OcclusionPass::run(const PassContext& context) {
    if (std::ranges::none_of(context.list.batches, [](const Batch& batch) { return isReadBy(*batch.material); })) {
        return;
    }
    std::vector<Placement> casters = placementsOf(context.list, &Instance::castsShadow);
    std::vector<Placement> takers = placementsOf(context.list, &Instance::takesShadow);
    if (m_quality >= context.frame.quality && casters == m_casters && takers == m_takers) {
        return;
    }
    m_quality.reset();
    const OcclusionVolume volume = measureOcclusion(occludersOf(context.list), context.list.subject,
                                                    context.frame.quality == Quality::Final ? 150 : 80);
    m_cell = volume.cell;
    m_volumeFromWorld = glm::translate(glm::scale(dmat4(1), 1.0 / (dvec3(volume.size) * m_cell)), -volume.corner);

    gl::bindForUpload(GL_TEXTURE_3D, m_texture);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 2);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RG8, volume.size.x, volume.size.y, volume.size.z, 0, GL_RG, GL_UNSIGNED_BYTE,
                 volume.cells.data());
    glPixelStorei(GL_UNPACK_ALIGNMENT, 4);
    for (const GLenum filter : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER}) {
        glTexParameteri(GL_TEXTURE_3D, filter, GL_LINEAR);
    }
    for (const GLenum axis : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R}) {
        glTexParameteri(GL_TEXTURE_3D, axis, GL_CLAMP_TO_EDGE);
    }
    m_casters = std::move(casters);
    m_takers = std::move(takers);
    m_quality = context.frame.quality;
}

void OcclusionPass::apply(const PassContext& context, const gl::Program& program) const {
    program.set("occlusionVolume", GL_TEXTURE_3D, m_texture);
    program.set("volumeFromView", glm::mat4x3(m_volumeFromWorld * glm::inverse(context.view.viewpoint.viewFromWorld)));
    program.set("occlusionLift", OcclusionVolume::lift * m_cell / context.frame.camera.distance);
}

} // namespace burin
