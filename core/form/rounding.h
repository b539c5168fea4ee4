#pragma once

#include "core/mesh/vertex_blend.h"
#include "core/scene/scene.h"

namespace burin {

/// Divides a coarse mesh and bows it out to the surface that it stands for. Keep one for each mesh that is drawn again:
/// it then redoes only what has changed.
class Rounder {
public:
    /// The asset with its lines, paint and relief on the finer mesh; or as it is, if it is fine enough.
    const MeshAsset& rounded(const MeshAsset& asset, const ParamSet& object = {});

    /// A triangle of the finer mesh: the one that it lies in, and in the columns its corners there.
    struct Piece {
        uint32_t triangle = 0;
        mat3 corners{1};
    };
    struct Division {
        MeshRef mesh;
        std::vector<VertexBlend> newVertices; ///< They follow the old ones.
        std::vector<Piece> pieces;
        std::vector<vec3> offsets; ///< Of each vertex, from the flat triangles.
        bool hasNewNormals = false;
    };

private:
    MeshAsset m_source;
    float m_degrees = 0;
    Division m_division;
    MeshAsset m_rounded;
};

/// Nothing unless the object is drawn round.
std::optional<double> roundAngleOf(const Node& object);

/// Gives the objects that are to be exported round a finer mesh of their own.
void roundForExport(Scene& scene);

} // namespace burin
