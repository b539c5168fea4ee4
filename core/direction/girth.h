#pragma once

#include "core/direction/surface_graph.h"

namespace burin {

/// Slices a surface graph with planes. For one thread at a time.
class GirthGauge {
public:
    explicit GirthGauge(const SurfaceGraph& graph)
        : m_graph(graph), m_visits(graph.cells.size()), m_pending(graph.cells.size() + 1) {}

    /// How far from a cell the surface leads along the plane through it, across `axis`. Around a limb that is its
    /// thickness; from the rim of a cup or a hat it is the size of the whole. Stops once past `limit`.
    float reachAcross(uint32_t cell, vec3 axis, float limit);

private:
    const SurfaceGraph& m_graph;
    std::vector<uint32_t> m_visits;                       ///< For each cell, the last slice that came by.
    std::vector<std::pair<uint32_t, uint32_t>> m_pending; ///< A stack of links that cross the plane.
    uint32_t m_slice = 0;
};

} // namespace burin
