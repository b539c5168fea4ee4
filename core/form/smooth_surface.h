#pragma once

#include "core/lines/solver/multigrid.h"
#include "core/mesh/mesh.h"

namespace burin {

/// For each vertex a point, which it shares with those at its place whose normals lie within `degrees` of its own.
struct SmoothPoints {
    SmoothPoints(const Mesh& mesh, float degrees);

    std::vector<uint32_t> ofVertex;
    std::vector<vec3> normals;
};

/// A mesh joined across its UV seams and parted along its hard edges, on which values can be smoothed. Lengths count
/// in diagonals of the mesh.
class SmoothSurface {
public:
    explicit SmoothSurface(const Mesh& mesh);

    size_t size() const { return m_areas.size(); }
    uint32_t pointOf(size_t vertex) const { return m_points.ofVertex[vertex]; }
    const std::vector<double>& areas() const { return m_areas; }
    /// The mean length of a triangle's side.
    double usualSide() const { return m_usualSide; }

    /// Twice the mean curvature at each point, positive where the surface is convex.
    std::vector<double> curvatures() const;
    /// What smoothing over `length` takes away from the values.
    std::vector<double> detailOf(const std::vector<double>& values, double length);
    std::vector<vec3> gradientsOf(const std::vector<double>& values) const;
    /// From 1 down to 0 at the corners of planes and of long triangles, across which a value would show as a wedge.
    std::vector<float> trust() const;
    /// 0 on planes, and 1 on curved surfaces, with their chance flat spots.
    std::vector<float> roundness();

private:
    struct Face {
        uvec3 points;
        mat3 slopes; ///< For each corner, the gradient of the function that is 1 there and 0 at the others.
        float area;
        float longestSide;
        vec3 normal;
    };

    /// From 0 where the normals at its corners are its own, to 1.
    float curvedness(const Face& face) const;

    SmoothPoints m_points;
    double m_usualSide = 0;
    std::vector<Face> m_faces;
    std::vector<double> m_areas;
    std::vector<double> m_degrees; ///< The diagonal of the Laplacian, whose other entries the solver keeps.
    Multigrid m_solver;
};

} // namespace burin
