#pragma once

#include "core/import/draft/model_draft.h"

namespace burin {

/// The wanted materials from the libraries that an OBJ file names. One that no library has is plain white.
std::vector<Surface> readMtlSurfaces(ModelDraft& draft, const QStringList& libraries, const QStringList& wanted);

} // namespace burin
