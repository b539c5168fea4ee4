#pragma once

#include "core/import/assimp/dae_morphs.h"

namespace burin {

/// Reads DAE bytes through Assimp, which gets to open no file. Nodes and meshes keep Assimp's names.
void readWithAssimp(const QByteArray& bytes, const DaeMorphs& morphs, ModelDraft& draft, const Progress& progress);

} // namespace burin
