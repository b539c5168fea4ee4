#pragma once

#include "core/base/error.h"

#include <cstdint>

// The Errors of the readers give the cause and the remedy; importModel puts the path in front.
namespace burin {

Error damagedModel(const QString& detail);
Error modelWithoutTriangles();
Error modelOutOfMemory(const QString& path);

void requireTriangleLimit(double count);
void requireNodeDepthLimit(size_t depth);

} // namespace burin
