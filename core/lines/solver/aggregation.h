#pragma once

#include "core/lines/solver/sparse_matrix.h"

namespace burin {

/// How the rows of a matrix merge into those of a smaller one.
struct Aggregation {
    std::vector<uint32_t> coarseRow;   ///< `noIndex` for a row that needs no coarse correction.
    std::vector<uint32_t> coarseEntry; ///< For each entry of `values`; `noIndex` unless it joins two coarse rows.
};

/// Merges rows in groups of about four along their strongest couplings, and lays out `coarse` to hold the result.
Aggregation aggregateRows(const SparseMatrix& fine, SparseMatrix& coarse);

/// Fills `coarse` with the sums of the entries that merge.
void sumAggregates(const SparseMatrix& fine, const Aggregation& aggregation, SparseMatrix& coarse);

} // namespace burin
