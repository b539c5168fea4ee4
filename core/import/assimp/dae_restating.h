#pragma once

#include "core/import/assimp/dae_tree.h"

/// Valid COLLADA that Assimp refuses or misreads, said another way.
namespace burin {

/// Takes the blanks from around colours and single numbers.
void trimDaeValues(DaeTree& tree);

/// A polygon with holes becomes one whose rim runs out to each hole, around it and back.
void bridgeDaeHoles(DaeTree& tree);

/// Without named clips all animations play together, but Assimp makes a clip of each. This joins them, as far as they
/// drive different things.
void joinDaeAnimations(DaeTree& tree);

} // namespace burin
