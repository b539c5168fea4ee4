#pragma once

#include "core/mesh/mesh.h"

namespace burin {

/// The curved surface that a coarse mesh stands for, after Boubekeur and Alexa 2008, "Phong Tessellation". Each edge
/// has one curve for both its triangles, so even a hard edge cannot crack.
class CurvedPatches {
public:
    /// The mesh must outlive it. Edges gentler than `degrees` count as smooth, however they are shaded.
    CurvedPatches(const Mesh& mesh, float degrees);

    /// From the flat triangle to the curved one.
    vec3 offsetAt(const SurfacePoint& point) const;
    vec3 normalAt(const SurfacePoint& point) const;

private:
    const Mesh& m_mesh;
    std::vector<vec3> m_normals; ///< Of each vertex.
    std::vector<vec3> m_bows;    ///< At the middle of each side.
};

} // namespace burin
