#pragma once

#include "core/import/draft/model_draft.h"

namespace burin {

/// Reads FBX or DAE bytes through Assimp, which gets to open no file. Nodes and meshes keep Assimp's names.
void readWithAssimp(const QByteArray& bytes, const char* suffix, ModelDraft& draft, const Progress& progress);

} // namespace burin
