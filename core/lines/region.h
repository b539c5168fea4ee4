#pragma once

#include "core/lines/line_surface.h"

#include <unordered_map>

namespace burin {

/// The triangles around a change, and a collar of others that holds them in place.
struct Region {
    std::vector<uint32_t> triangles; ///< The free ones first, then the collar: all others that touch them.
    size_t freeCount = 0;
    std::vector<uint32_t> points;    ///< Those of the free triangles.
    std::vector<bool> touchesCollar; ///< For each of `triangles`.
    std::unordered_map<uint32_t, uint32_t> places;

    uint32_t placeOf(uint32_t triangle) const {
        const auto found = places.find(triangle);
        return found == places.end() ? noIndex : found->second;
    }
};

/// Spreads over the surface, so that it does not leap to a neighbouring finger.
Region regionAround(const LineSurface& surface, std::span<const uint32_t> vertices, float reach);

} // namespace burin
