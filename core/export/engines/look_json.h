#pragma once

#include "core/export/engines/engine_scene.h"

#include <QJsonValue>

namespace burin {

/// A parameter as its uniform takes it: a choice is its index, and a colour three sRGB numbers.
QJsonValue uniformValue(const Param& row, const ParamValue& value);

/// `look.json`: all that the GLB does not say. The engines' scripts read it, so names never become code.
QByteArray encodeLook(const EngineScene& scene);

} // namespace burin
