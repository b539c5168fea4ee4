// Contour lines, drawn on coordinates that slice the whole object with parallel planes.
#include "styles/contour.glsl"
