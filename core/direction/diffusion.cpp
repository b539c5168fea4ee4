#include "core/direction/diffusion.h"

#include <Eigen/SparseCholesky>

namespace burin {

struct Diffusion::Solver {
    Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factors;
    std::vector<double> pulls; ///< Area times stiffness.
    bool analysed = false;
};

Diffusion::Diffusion(const SurfaceGraph& graph) : m_graph(graph), m_solver(std::make_unique<Solver>()) {}

Diffusion::~Diffusion() = default;

void Diffusion::setStiffness(const std::vector<float>& stiffness, const std::vector<vec3>& signs) {
    const auto count = Eigen::Index(m_graph.cells.size());
    std::vector<Eigen::Triplet<double>> entries;
    entries.reserve(m_graph.cells.size() + m_graph.links.size());
    m_solver->pulls.clear();
    for (int cell = 0; cell < count; ++cell) {
        m_solver->pulls.push_back(double(m_graph.cells[cell].area) * stiffness[cell]);
        double diagonal = m_solver->pulls.back();
        for (const uint32_t end : m_graph.linkEnds[cell]) {
            diagonal += m_graph.links[end / 2].weight;
        }
        entries.emplace_back(cell, cell, diagonal);
    }
    for (const SurfaceGraph::Link& link : m_graph.links) {
        const bool opposed = !signs.empty() && glm::dot(signs[link.from], signs[link.to]) < 0;
        entries.emplace_back(int(link.to), int(link.from), opposed ? link.weight : -link.weight);
    }
    Eigen::SparseMatrix<double> matrix(count, count);
    matrix.setFromTriplets(entries.begin(), entries.end());
    if (!std::exchange(m_solver->analysed, true)) {
        m_solver->factors.analyzePattern(matrix);
    }
    m_solver->factors.factorize(matrix);
}

// Eigen would walk the factor once for each channel; walking it once for all of them is several times as fast.
void Diffusion::spreadChannels(float* values, size_t channels) const {
    using Entry = Eigen::SparseMatrix<double>::InnerIterator;
    const Eigen::SparseMatrix<double>& lower = m_solver->factors.matrixL().nestedExpression();
    const Eigen::VectorXd diagonal = m_solver->factors.vectorD();
    const auto& rowOfCell = m_solver->factors.permutationP().indices();
    const auto width = Eigen::Index(channels);
    Eigen::Map<Eigen::MatrixXf> cells(values, width, lower.cols());
    Eigen::MatrixXd rows(width, lower.cols());
    const auto subtract = [&](Eigen::Index from, Eigen::Index source, double factor) {
        rows.col(from) -= rows.col(source) * factor;
    };

    for (Eigen::Index cell = 0; cell < lower.cols(); ++cell) {
        rows.col(rowOfCell[cell]) = cells.col(cell).cast<double>() * m_solver->pulls[cell];
    }
    for (Eigen::Index row = 0; row < lower.cols(); ++row) {
        for (Entry entry(lower, row); entry; ++entry) {
            subtract(entry.row(), row, entry.value());
        }
    }
    for (Eigen::Index row = lower.cols() - 1; row >= 0; --row) {
        rows.col(row) /= diagonal[row];
        for (Entry entry(lower, row); entry; ++entry) {
            subtract(row, entry.row(), entry.value());
        }
    }
    for (Eigen::Index cell = 0; cell < lower.cols(); ++cell) {
        cells.col(cell) = rows.col(rowOfCell[cell]).cast<float>();
    }
}

std::vector<vec3> smoothDirections(const SurfaceGraph& graph, std::vector<vec3> directions, float radius,
                                   float leastCells) {
    std::vector<float> stiffness(directions.size(), 1e-2F);
    std::vector<uint32_t> reached;
    for (uint32_t cell = 0; cell < directions.size(); ++cell) {
        if (directions[cell] != vec3(0)) {
            const float reach = std::max({radius, std::sqrt(graph.cells[cell].area) * leastCells, 1e-3F});
            stiffness[cell] = 1 / (reach * reach);
            reached.push_back(cell);
        }
    }
    // The nearest known direction settles each gap's sign.
    for (size_t next = 0; next < reached.size(); ++next) {
        for (const uint32_t end : graph.linkEnds[reached[next]]) {
            if (const uint32_t other = graph.cellAcross(end); directions[other] == vec3(0)) {
                directions[other] = directions[reached[next]];
                reached.push_back(other);
            }
        }
    }
    Diffusion diffusion(graph);
    diffusion.setStiffness(stiffness, directions);
    const std::vector<vec3> smooth = diffusion.spread(directions);
    std::ranges::transform(smooth, directions, directions.begin(), normalizeOr);
    return directions;
}

} // namespace burin
