#pragma once

#include "core/export/vector/page.h"

#include <QImage>

namespace burin::vectors {

/// Traces a picture of the flat colour, which has one pixel for each of the survey's, into layers under all others.
/// Shapes in the paper's colour take the colour that lies under them. Returns false if there were more colours than
/// it keeps.
bool addFills(Page& page, const QImage& fills);

} // namespace burin::vectors
