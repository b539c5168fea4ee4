#pragma once

#include "core/direction/surface_graph.h"

namespace burin {

/// Spreads values over a surface graph: finds the x with the least Σ area·stiffness·|x − target|² + ∫|∇x|².
/// A stiffness of 1/r² blurs over a distance of about r.
class Diffusion {
public:
    explicit Diffusion(const SurfaceGraph& graph);
    ~Diffusion();
    Diffusion(const Diffusion&) = delete;
    Diffusion& operator=(const Diffusion&) = delete;

    /// One positive value for each cell. Across links where `signs` oppose, values count as their negatives.
    void setStiffness(const std::vector<float>& stiffness, const std::vector<vec3>& signs = {});

    /// Each cell's value is any plain struct of floats.
    template <class T>
    std::vector<T> spread(std::vector<T> targets) const {
        static_assert(std::is_trivially_copyable_v<T> && sizeof(T) % sizeof(float) == 0);
        spreadChannels(reinterpret_cast<float*>(targets.data()), sizeof(T) / sizeof(float));
        return targets;
    }

private:
    void spreadChannels(float* values, size_t channels) const;

    struct Solver;
    const SurfaceGraph& m_graph;
    std::unique_ptr<Solver> m_solver;
};

/// Directions blurred, whatever their signs, over about `radius` or the width of `leastCells` cells if that is more.
/// Those that are zero are filled in from around them, and stay zero only where their whole piece is.
std::vector<vec3> smoothDirections(const SurfaceGraph& graph, std::vector<vec3> directions, float radius,
                                   float leastCells = 0);

} // namespace burin
