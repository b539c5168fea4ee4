#pragma once

#include <cstdint>

/// Input past these is refused at once, with a message that names the limit.
namespace burin::limits {

constexpr int64_t fileBytes = int64_t(2) << 30;
constexpr int64_t triangles = 10'000'000;
constexpr int pictureSide = 32'768;
constexpr int jsonDepth = 64;
constexpr int nodeDepth = 1'000;

} // namespace burin::limits
