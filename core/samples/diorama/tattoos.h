#pragma once

#include "core/samples/diorama/part.h"

/// Small drawings for skin. Each is about 1 across, and is drawn where `place` puts it, as Part::draw does.
namespace burin::diorama {

void drawHeart(const Part& skin, const Place& place);
void drawSwallow(const Part& skin, const Place& place);
void drawFishBones(const Part& skin, const Place& place);
void drawStar(const Part& skin, const Place& place);
void drawWaves(const Part& skin, const Place& place);

} // namespace burin::diorama
