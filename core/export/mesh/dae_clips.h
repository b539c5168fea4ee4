#pragma once

#include "core/base/progress.h"
#include "core/export/mesh/dae_xml.h"
#include "core/scene/scene.h"

namespace burin {

/// The libraries of animations and clips: matrices in seconds, each clip from 0. Morph keys are left out.
void writeDaeClips(DaeXml& xml, const Scene& scene, const Progress& progress);

} // namespace burin
