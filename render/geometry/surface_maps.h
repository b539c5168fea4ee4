#pragma once

#include "core/scene/surface.h"
#include "render/geometry/image_textures.h"
#include "render/gl/program.h"

/// A Surface for shaders/surface/fragment.glsl and maps.glsl.
namespace burin {

/// What a shader that shades this surface must define: one name for its texture, its tint and each of its maps.
QStringList mapDefines(const Surface& surface);

/// Sets its uniforms, and uploads those pictures that the program reads.
void applyMaps(const gl::Program& program, const Surface& surface, ImageTextures& textures);

} // namespace burin
