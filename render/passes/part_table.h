#pragma once

#include "render/geometry/pass_context.h"

namespace burin {

/// Fills the table that shaders/outline/parts.glsl reads.
void uploadPartTable(const PassContext& context, gl::Texture& table);

} // namespace burin
