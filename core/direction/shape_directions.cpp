#include "core/direction/shape_directions.h"

#include "core/direction/moments.h"

namespace burin {

std::vector<vec3> directionsFromShape(const Mesh& mesh, float, vec3 up, const Progress&) {
    Moments spread;
    for (const vec3 position : mesh.positions) {
        spread.add(position - mesh.positions.front(), 1);
    }
    const PrincipalAxes axes = principalAxes(spread.covariance());
    return std::vector<vec3>(mesh.positions.size(), axes.values[0] > 2 * axes.values[1] ? vec3(axes.axes[0]) : up);
}

} // namespace burin
