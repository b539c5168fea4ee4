#pragma once

#include "core/scene/scene.h"

namespace burin {

/// A step's label followed by what it changed: objects, or else materials or views. "Comb · Head".
QString stepName(const QString& label, const Scene& before, const Scene& after);

} // namespace burin
