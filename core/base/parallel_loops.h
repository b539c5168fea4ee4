#pragma once

#include "core/base/parallel.h"

#include <numeric>
#include <vector>

namespace burin {

/// Loops shorter than this stay on the calling thread.
constexpr size_t lightGrain = 8192;

/// Calls `body(index)` for each index below `count`, on every core. It is meant for light work, such as one triangle's.
template <class Body>
void parallelEach(size_t count, const Body& body) {
    parallelFor(count, lightGrain, [&](size_t begin, size_t end) {
        for (size_t index = begin; index < end; ++index) {
            body(index);
        }
    });
}

/// The sum of `term(index)`. It rounds the same way on any number of cores.
template <class Term>
double parallelSum(size_t count, const Term& term) {
    std::vector<double> sums(count / lightGrain + 1);
    parallelFor(count, lightGrain, [&](size_t begin, size_t end) {
        double sum = 0;
        for (size_t index = begin; index < end; ++index) {
            sum += term(index);
        }
        sums[begin / lightGrain] = sum;
    });
    return std::accumulate(sums.begin(), sums.end(), 0.0);
}

} // namespace burin
