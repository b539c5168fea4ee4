#pragma once

#include "app/bench/measure.h"

namespace burin::bench {

struct Benchmark {
    QString name;
    /// `model` is the user's file, or empty for a generated one.
    std::vector<Row> (*run)(const QString& model, const Progress&);
};

/// The one that reads the peak of memory comes first, before any other can raise it.
const std::vector<Benchmark>& benchmarks();

} // namespace burin::bench
