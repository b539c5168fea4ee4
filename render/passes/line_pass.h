#pragma once

#include "render/geometry/line_cache.h"
#include "render/passes/outline_pen.h"

#include <set>

namespace burin {

/// Puts a program in use that reads shaders/outline/line_point.glsl, and sets it up for a batch.
const gl::Program& useLineProgram(const PassContext& context, const GeometryPass& geometry, const gl::Texture& shading,
                                  gl::ProgramKey key, const LineBatch& batch);

/// The objects that the list outlines: in the layer of the glass, only those with glass.
std::set<Id> objectsInLayer(const DrawList& list);

/// Reads the geometry buffer and the shading. Draws the lines on surfaces into the target that is bound.
void drawSurfaceLines(const PassContext& context, const GeometryPass& geometry, const gl::Texture& shading,
                      const std::vector<LineBatch>& batches);

} // namespace burin
