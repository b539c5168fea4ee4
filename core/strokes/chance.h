#pragma once

#include "core/base/math.h"

namespace burin {

/// Mixes all bits of a key.
constexpr uint32_t scrambled(uint32_t key) {
    key = (key ^ key >> 16) * 0x7feb352dU;
    key = (key ^ key >> 15) * 0x846ca68bU;
    return key ^ key >> 16;
}

/// From 0 up to 1.
constexpr float unitOf(uint32_t bits) {
    return float(bits >> 8) / float(1 << 24);
}

/// Random numbers that are the same with every compiler, unlike those of the standard distributions.
class Chance {
public:
    explicit Chance(uint32_t seed) : m_state(scrambled(seed)) {}

    float next() { return unitOf(scrambled(m_state += 0x9e3779b9U)); }
    float between(float low, float high) { return low + (high - low) * next(); }

private:
    uint32_t m_state;
};

} // namespace burin
