#pragma once

#include "core/params/param_set.h"
#include "core/params/styles.h"

namespace burin {

inline bool styleIs(const ParamSet& material, StyleTrait trait) {
    return styleHas(material.text("material.style"), trait);
}

} // namespace burin
