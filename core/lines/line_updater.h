#pragma once

#include "core/base/progress.h"
#include "core/lines/adjacency.h"
#include "core/mesh/fields.h"

namespace burin {

/// Solves lines again around the vertices whose directions have changed, and holds them still everywhere else.
/// Building one takes time in proportion to the mesh, so do it off the UI thread. After that the cost depends only on
/// the triangles within reach, and any number of threads may use it, each on its own copy of the lines.
class LineUpdater {
public:
    explicit LineUpdater(MeshRef mesh);

    /// Quick, for each dab. Lines move only on triangles that touch a changed vertex or lie wholly within `reach` of
    /// them, in mesh units; about one brush radius gives them room to join up. Empty lines stay empty.
    void update(LineField& lines, const DirectionField& directions, std::span<const uint32_t> changedVertices,
                float reach) const;

    /// The same with more care, for all the vertices of a finished stroke; a reach of 1.8 radii keeps within three. If
    /// it is cancelled, `lines` stay as they were.
    void settle(LineField& lines, const DirectionField& directions, std::span<const uint32_t> changedVertices,
                float reach, const Progress& progress = {}) const;

private:
    MeshRef m_mesh;
    Adjacency m_adjacency;
    double m_diagonal;
};

} // namespace burin
