#pragma once

#include "core/import/draft/model_draft.h"

namespace burin {

/// The roughness whose highlight is as wide as that of a Phong exponent, and fades as the specular colour does.
float roughnessOfPhong(float shininess, vec3 specular);

/// A picture's transform, given for UVs whose V runs up. `turn` is in radians, about the origin.
glm::mat3x2 pictureFromUpwardUv(vec2 scale, vec2 offset, float turn = 0);

/// Settles what FBX, DAE and MTL leave open: their maps replace the factors, and only the pixels tell what a bump or
/// opacity slot holds.
void settleClassicSurface(Surface& surface);

/// For a surface whose texture's alpha is blended. Ink cannot blend, so it becomes holes or, if most of it is faint,
/// glass.
void settleBlendedAlpha(Surface& surface);

/// Brings every number into its range, and drops the pictures for which the mesh has no UVs.
void mendSurface(Surface& surface, const Mesh& mesh);

} // namespace burin
