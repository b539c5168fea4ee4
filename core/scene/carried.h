#pragma once

#include "core/image/image.h"

#include <vector>

namespace burin {

/// What a model's file says about a thing and Burin does not change, so that a bake can hand it on.
struct Carried {
    /// Members of the thing's glTF object, as JSON. What they refer to by index stands in place of the index.
    QString json;
    std::vector<ImageRef> images; ///< A texture's `source` counts among these.
    bool operator==(const Carried&) const = default;
};

} // namespace burin
