uniform sampler2D posedOcclusion;

#define POSED_AT(place) textureLod(posedOcclusion, place, 0.0).r
#include "engine/stored.glsl"
