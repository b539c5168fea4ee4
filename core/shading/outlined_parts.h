#pragma once

#include "core/scene/surface.h"

namespace burin {

/// The part as which outlines see a part. One that is painted without an inked border is one with what it was cut from.
inline size_t outlinedPartOf(const std::vector<Surface>& surfaces, size_t part) {
    return part < surfaces.size() && surfaces[part].plainBorder ? std::min(size_t(surfaces[part].cutFrom), part) : part;
}

} // namespace burin
