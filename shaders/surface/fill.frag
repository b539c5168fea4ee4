// The flat colour that lies under the ink.
#include "surface/shading.glsl"

out vec4 color; // Premultiplied.

void main() {
    color = vec4(material_fill == FILL_MODEL ? modelColor() : material_fillColor, 1.0) * material_fillStrength;
}
