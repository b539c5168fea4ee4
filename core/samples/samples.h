#pragma once

#include "core/base/progress.h"
#include "core/scene/scene.h"

namespace burin {

struct Sample {
    QString name; ///< As in `sample:NAME`.
    QString description;
    /// Meshes that it leaves without directions or lines get them as a model's would.
    Scene (*build)(const Progress&);
};

/// The first is what the studio opens when it is given nothing.
const std::vector<Sample>& samples();

} // namespace burin
