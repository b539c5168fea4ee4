#include "core/direction/moments.h"

#include <Eigen/Eigenvalues>

namespace burin {

PrincipalAxes principalAxes(const dmat3& symmetric) {
    Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> solver;
    solver.computeDirect(Eigen::Map<const Eigen::Matrix3d>(&symmetric[0][0]));
    if (!solver.eigenvectors().allFinite()) {
        return {};
    }
    PrincipalAxes result;
    for (int rank = 0; rank < 3; ++rank) {
        const auto axis = solver.eigenvectors().col(2 - rank);
        result.values[rank] = solver.eigenvalues()[2 - rank];
        result.axes[rank] = {axis.x(), axis.y(), axis.z()};
    }
    return result;
}

} // namespace burin
