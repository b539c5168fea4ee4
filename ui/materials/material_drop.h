#pragma once

#include "core/files/material_file.h"

class QMimeData;

namespace burin {

class Studio;

/// The caller owns the data.
QMimeData* materialDragData(const LibraryMaterial& material);

bool holdsMaterial(const QMimeData& data);
/// From the dock or from a file. Throws an Error if it cannot be read.
LibraryMaterial droppedMaterial(const QMimeData& data);

/// Lets a material, from the dock or from a file, be dropped on a part of an object.
void installMaterialDrop(Studio& studio);

} // namespace burin
