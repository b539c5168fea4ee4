#pragma once

#include "app/bench/measure.h"

/// Rows that are measured on whole runs of `burin render`, each in a process of its own, so that it has its own peak of
/// memory. Where the system does not tell that, the rows of memory are left out.
namespace burin::bench {

std::vector<Row> vectorMemory(const QString& model, const Progress& progress);
/// Ten times the objects, and ten times the strokes.
std::vector<Row> growth(const QString& model, const Progress& progress);

} // namespace burin::bench
