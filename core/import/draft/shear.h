#pragma once

#include "core/import/draft/model_draft.h"

namespace burin {

bool isSheared(const dmat3& axes);
/// The rotation V for which the columns of `axes * V` are perpendicular, by one-sided Jacobi sweeps.
dmat3 squaringRotation(const dmat3& axes);

/// A Transform cannot shear, but two can: each sheared node that no clip moves gets a parent that supplies the rest.
void restoreShears(ModelDraft& draft);

} // namespace burin
