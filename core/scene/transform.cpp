#include "core/scene/transform.h"

namespace burin {

dmat4 Transform::matrix() const {
    return glm::scale(glm::translate(dmat4(1), translation) * glm::mat4_cast(rotation), scale);
}

Transform Transform::fromMatrix(const dmat4& matrix) {
    Transform result{.translation = dvec3(matrix[3])};
    dmat3 axes(matrix);
    const bool mirrored = glm::determinant(axes) < 0;
    for (int axis = 0; axis < 3; ++axis) {
        result.scale[axis] = glm::length(axes[axis]) * (mirrored && axis == 0 ? -1 : 1);
        axes[axis] = result.scale[axis] != 0 ? axes[axis] / result.scale[axis] : dvec3(0);
    }
    // A flattened axis has no direction of its own, so the other two supply it.
    for (int axis = 0; axis < 3; ++axis) {
        if (result.scale[axis] == 0) {
            axes[axis] = glm::cross(axes[(axis + 1) % 3], axes[(axis + 2) % 3]);
        }
    }
    if (glm::determinant(axes) > 1e-9) {
        result.rotation = glm::normalize(glm::quat_cast(axes));
    }
    return result;
}

} // namespace burin
