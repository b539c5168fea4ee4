#pragma once

#include "core/direction/surface_graph.h"

#include <optional>

namespace burin {

/// The axes of a connected piece as a whole.
struct PieceAxes {
    /// The direction where the surface asks for no other: the long axis, the axis of a turned piece, or else up.
    vec3 main{0, 1, 0};
    mat3 frame{1};        ///< The three square axes that its faces agree with best, in order of preference.
    bool boxy = false;    ///< Whether most of its area faces along those axes. If so, `main` is the first of them.
    bool regular = false; ///< Whether it is built about `main`, as a pot or a roof is.
};

/// Where a sign is free, it points to this side. No usual axis or diagonal is square to it.
constexpr vec3 preferredSide(0.5F, 0.8F, 0.2F);

bool facesAlong(const mat3& frame, vec3 normal);

std::vector<PieceAxes> findPieceAxes(const SurfaceGraph& graph, vec3 up);

} // namespace burin
