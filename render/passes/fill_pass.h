#pragma once

#include "render/geometry/pass_context.h"

namespace burin {

/// Reads the surface pass's depth. Writes the flat colour that lies under the ink.
class FillPass {
public:
    /// Returns whether the frame has any. If not, it costs nothing.
    bool run(const PassContext& context, const gl::Texture& depth);

    /// Premultiplied, and as large as the depth.
    const gl::Texture& colors() const { return m_colors; }

private:
    gl::Texture m_colors{gl::rgba8};
};

} // namespace burin
