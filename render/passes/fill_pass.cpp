#include "render/passes/fill_pass.h"

#include "core/strokes/techniques.h"
#include "render/geometry/surface_maps.h"

namespace burin {

bool FillPass::run(const PassContext& context, const gl::Texture& depth) {
    const auto isFilled = [](const Batch& batch) { return hasFill(*batch.material); };
    if (context.frame.pass != Pass::Ink || std::ranges::none_of(context.list.batches, isFilled)) {
        return false;
    }
    m_colors.resize(depth.size());
    context.framebuffer.drawInto({&m_colors}, &depth);
    clearColor(0, vec4(0));
    const auto program = [&](const Batch& batch) {
        return isFilled(batch) ? gl::ProgramKey{.fragment = "surface/fill.frag",
                                                .defines = mapDefines(*batch.surface) << "LIGHT_COUNT 0"}
                               : gl::ProgramKey();
    };
    context.drawVisible({program});
    return true;
}

} // namespace burin
