#pragma once

#include "core/import/draft/model_draft.h"

namespace burin {

/// A Transform cannot shear, but two can: each sheared node that no clip moves gets a parent that supplies the rest.
void restoreShears(ModelDraft& draft);

} // namespace burin
