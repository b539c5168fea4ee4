#pragma once

#include "app/bench/measure.h"

namespace burin::bench {

/// Opens a model in a real studio, works on it, imports it into a room, and measures for how long at most the window
/// did not answer. The user's settings are not touched.
std::vector<Row> measureHolds(const QString& model, const Progress& progress);

} // namespace burin::bench
