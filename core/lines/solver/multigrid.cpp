#include "core/lines/solver/multigrid.h"

#include <algorithm>
#include <cmath>

namespace burin {
namespace {

constexpr uint32_t denseSize = 48;

/// What lies left of the diagonal in one row, times the vector.
inline double rowTimes(const SparseMatrix& matrix, uint32_t row, const std::vector<double>& vector) {
    double sum = 0;
    for (uint32_t run = matrix.starts[row]; run < matrix.starts[row + 1]; run += SparseMatrix::runLength) {
        const auto term = [&](uint32_t entry) { return matrix.values[entry] * vector[matrix.columns[entry]]; };
        sum += (term(run) + term(run + 1)) + (term(run + 2) + term(run + 3));
    }
    return sum;
}

/// Adds the same entries, which by symmetry are the column above the diagonal, times a factor.
inline void addColumn(const SparseMatrix& matrix, uint32_t row, double factor, std::vector<double>& vector) {
    for (uint32_t run = matrix.starts[row]; run < matrix.starts[row + 1]; run += SparseMatrix::runLength) {
        const auto add = [&](uint32_t entry) { vector[matrix.columns[entry]] += matrix.values[entry] * factor; };
        add(run);
        add(run + 1);
        add(run + 2);
        add(run + 3);
    }
}

} // namespace

std::vector<double> Multigrid::solve(const std::vector<double>& right, double relative, double absolute) {
    prepare();
    m_levels.front().residual = right;
    iterate(0, 60, relative, absolute);
    return m_levels.front().solution;
}

void Multigrid::coarsen() {
    m_levels.resize(1);
    while (m_levels.back().matrix.size() > denseSize) {
        Level& fine = m_levels.back();
        Level coarse;
        fine.aggregation = aggregateRows(fine.matrix, coarse.matrix);
        if (coarse.matrix.size() >= 0.8 * fine.matrix.size()) {
            break;
        }
        sumAggregates(fine.matrix, fine.aggregation, coarse.matrix);
        m_levels.push_back(std::move(coarse));
    }
    m_hasHierarchy = true;
}

void Multigrid::prepare() {
    const bool isSummed = !m_hasHierarchy;
    if (!m_hasHierarchy) {
        coarsen();
    }
    for (size_t depth = 0; depth < m_levels.size(); ++depth) {
        Level& level = m_levels[depth];
        const uint32_t size = level.matrix.size();
        if (!isSummed && depth + 1 < m_levels.size()) {
            sumAggregates(level.matrix, level.aggregation, m_levels[depth + 1].matrix);
        }
        for (auto* vector : {&level.inverseDiagonal, &level.residual, &level.solution, &level.step, &level.stepImage,
                             &level.previous, &level.previousImage}) {
            vector->resize(size);
        }
        std::transform(level.matrix.diagonal.begin(), level.matrix.diagonal.end(), level.inverseDiagonal.begin(),
                       [](double value) { return value > 0 ? 1 / value : 0; });
    }
    factorCoarsest();
}

void Multigrid::factorCoarsest() {
    const SparseMatrix& matrix = m_levels.back().matrix;
    const size_t size = matrix.size();
    m_factor.assign(size <= denseSize ? size * size : 0, 0);
    for (size_t row = 0; row < size && size <= denseSize; ++row) {
        double* line = &m_factor[row * size];
        for (uint32_t entry = matrix.starts[row]; entry < matrix.starts[row + 1]; ++entry) {
            line[matrix.columns[entry]] = matrix.values[entry];
        }
        line[row] = matrix.diagonal[row];
        for (size_t column = 0; column <= row; ++column) {
            const double* other = &m_factor[column * size];
            double rest = line[column];
            for (size_t inner = 0; inner < column; ++inner) {
                rest -= line[inner] * other[inner];
            }
            // The diagonal is kept inverted. A zero there leaves out an unknown that nothing determines.
            const bool isPositive = rest > 1e-12 * std::abs(matrix.diagonal[row]);
            line[column] = column < row ? rest * other[column] : (isPositive ? 1 / std::sqrt(rest) : 0);
        }
    }
}

void Multigrid::solveCoarsest(Level& level) const {
    const size_t size = level.matrix.size();
    std::vector<double>& result = level.step;
    result = level.residual;
    for (size_t row = 0; row < size; ++row) {
        for (size_t column = 0; column < row; ++column) {
            result[row] -= m_factor[row * size + column] * result[column];
        }
        result[row] *= m_factor[row * size + row];
    }
    for (size_t row = size; row-- > 0;) {
        result[row] *= m_factor[row * size + row];
        for (size_t column = 0; column < row; ++column) {
            result[column] -= m_factor[row * size + column] * result[row];
        }
    }
    level.stepImage = level.residual;
}

/// From `residual`, finds `step` and its product with the matrix. The two Gauss-Seidel sweeps yield the residual
/// between them and that product on the way.
void Multigrid::precondition(size_t depth) {
    Level& level = m_levels[depth];
    if (level.matrix.size() <= denseSize) {
        solveCoarsest(level);
        return;
    }
    sweepUp(level);
    if (depth + 1 < m_levels.size()) {
        correct(depth);
    }
    sweepDown(level);
}

/// Leaves the remaining residual in `stepImage`.
void Multigrid::sweepUp(Level& level) {
    const SparseMatrix& matrix = level.matrix;
    for (uint32_t row = 0; row < matrix.size(); ++row) {
        const double rest = level.residual[row] - rowTimes(matrix, row, level.step);
        const double value = level.step[row] = rest * level.inverseDiagonal[row];
        level.stepImage[row] = 0;
        addColumn(matrix, row, -value, level.stepImage);
    }
}

void Multigrid::correct(size_t depth) {
    Level& level = m_levels[depth];
    Level& coarse = m_levels[depth + 1];
    const std::vector<uint32_t>& coarseRow = level.aggregation.coarseRow;
    std::fill(coarse.residual.begin(), coarse.residual.end(), 0);
    for (size_t row = 0; row < coarseRow.size(); ++row) {
        if (coarseRow[row] != noIndex) {
            coarse.residual[coarseRow[row]] += level.stepImage[row];
        }
    }
    // A second step is only cheap where the levels shrink fast.
    const bool twice = coarse.matrix.size() > denseSize && coarse.matrix.size() * 3 < level.matrix.size();
    iterate(depth + 1, twice ? 2 : 1, 0, 0);
    for (size_t row = 0; row < coarseRow.size(); ++row) {
        if (coarseRow[row] != noIndex) {
            level.step[row] += coarse.solution[coarseRow[row]];
        }
    }
}

void Multigrid::sweepDown(Level& level) {
    const SparseMatrix& matrix = level.matrix;
    std::vector<double>& image = level.stepImage;
    std::fill(image.begin(), image.end(), 0);
    for (uint32_t row = matrix.size(); row-- > 0;) {
        const double rest = level.residual[row] - image[row] - rowTimes(matrix, row, level.step);
        const double value = level.step[row] = rest * level.inverseDiagonal[row];
        image[row] += matrix.diagonal[row] * value;
        addColumn(matrix, row, value, image);
    }
    for (uint32_t row = 0; row < matrix.size(); ++row) {
        image[row] += rowTimes(matrix, row, level.step);
    }
}

/// Flexible conjugate gradients, from `residual` to `solution`.
void Multigrid::iterate(size_t depth, int mostSteps, double relative, double absolute) {
    Level& level = m_levels[depth];
    const size_t size = level.matrix.size();
    std::fill(level.solution.begin(), level.solution.end(), 0);
    double previousCurvature = 0;
    double gained = 0;
    for (int count = 0; count < mostSteps; ++count) {
        precondition(depth);
        double curvature = 0;
        double slope = 0;
        double overlap = 0;
        for (size_t row = 0; row < size; ++row) {
            curvature += level.step[row] * level.stepImage[row];
            slope += level.step[row] * level.residual[row];
            overlap += level.step[row] * level.previousImage[row];
        }
        const double carry = count == 0 ? 0 : -overlap / previousCurvature;
        curvature += carry * overlap;
        if (!(curvature > 0)) {
            return;
        }
        const double length = slope / curvature;
        for (size_t row = 0; row < size; ++row) {
            level.previous[row] = level.step[row] + carry * level.previous[row];
            level.previousImage[row] = level.stepImage[row] + carry * level.previousImage[row];
            level.solution[row] += length * level.previous[row];
            level.residual[row] -= length * level.previousImage[row];
        }
        previousCurvature = curvature;
        gained += length * slope;
        if (length * slope <= std::max(relative * gained, absolute)) {
            return;
        }
    }
}

} // namespace burin
