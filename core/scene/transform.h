#pragma once

#include "core/base/math.h"

namespace burin {

struct Transform {
    dvec3 translation{0};
    dquat rotation{1, 0, 0, 0};
    dvec3 scale{1};

    dmat4 matrix() const;
    /// The nearest transform to an affine matrix: shear is dropped, and a mirror becomes a negative X scale.
    static Transform fromMatrix(const dmat4& matrix);
    bool operator==(const Transform&) const = default;
};

} // namespace burin
