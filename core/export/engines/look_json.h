#pragma once

#include "core/export/engines/uniforms.h"

#include <QJsonObject>

namespace burin {

QJsonObject jsonOfValues(const UniformValues& values);

/// `look.json`: all that the GLB does not say. The engines' scripts read it, so names never become code.
QJsonObject lookOf(const EngineScene& scene);

} // namespace burin
