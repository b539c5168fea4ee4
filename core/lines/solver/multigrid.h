#pragma once

#include "core/lines/solver/aggregation.h"

namespace burin {

/// Solves positive definite systems in time linear in their size: conjugate gradients over aggregation multigrid with
/// a Krylov cycle, after Notay 2010, "An aggregation-based algebraic multigrid method".
class Multigrid {
public:
    /// Between solves its values may change, but not its layout.
    SparseMatrix& matrix() { return m_levels.front().matrix; }

    /// Builds the coarser levels to suit the matrix as it is now. Otherwise the first solve does.
    void coarsen();

    /// Stops once a step gains less energy than `absolute`, or than the share `relative` of all steps together.
    std::vector<double> solve(const std::vector<double>& right, double relative, double absolute);

private:
    struct Level {
        SparseMatrix matrix;
        Aggregation aggregation;
        std::vector<double> inverseDiagonal;
        std::vector<double> residual, solution, step, stepImage, previous, previousImage;
    };

    void prepare();
    void factorCoarsest();
    void solveCoarsest(Level& level) const;
    void precondition(size_t depth);
    static void sweepUp(Level& level);
    void correct(size_t depth);
    static void sweepDown(Level& level);
    void iterate(size_t depth, int mostSteps, double relative, double absolute);

    std::vector<Level> m_levels = std::vector<Level>(1);
    std::vector<double> m_factor; ///< The dense Cholesky factor of the coarsest matrix, if that is small.
    bool m_hasHierarchy = false;
};

} // namespace burin
