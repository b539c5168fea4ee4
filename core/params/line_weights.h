#pragma once

#include "core/params/line_kinds.h"
#include "core/params/param_set.h"

namespace burin {

/// The kind's own weights in the scene and the object, multiplied.
inline double kindWeight(LineKind kind, const ParamSet& look, const ParamSet& object) {
    return look.number(rowOf(kind).lookKey) * object.number(rowOf(kind).objectKey);
}

/// The width of an object's lines of this kind, as a multiple of `outline.width`.
inline double lineWeight(LineKind kind, const ParamSet& look, const ParamSet& object) {
    const double weight = kindWeight(kind, look, object) * object.number("object.outline");
    return rowOf(kind).isFine ? weight * look.number("outline.crease") * object.number("object.crease") : weight;
}

} // namespace burin
