#pragma once

#include "core/shading/shader_source.h"

namespace burin::gl {

/// The whole GLSL 3.30 text of one stage. `style` is the file that the include "style.glsl" stands for.
ShaderSource stageSource(const QString& path, const QStringList& defines, const QString& style);

} // namespace burin::gl
