// What mesh.vert hands on. View space is scaled so that the camera's target is 1 away.
VARYING vec3 viewPosition;
VARYING vec3 viewNormal;
VARYING vec3 restPosition;
VARYING vec3 restNormal;
VARYING vec4 surfaceCoordinates; // Line, cross, U, V.
VARYING vec2 secondUv;
VARYING vec3 vertexTint; // sRGB.
VARYING vec3 viewLineGradient;
VARYING vec3 viewCrossGradient;
VARYING vec3 restAcross;
VARYING vec4 viewDirectionAndMask;
VARYING vec4 viewRelief;
VARYING vec4 surfacePaint; // The two coordinates of overlapping lines and their share of the ink; the painted tone.
VARYING vec2 sheetAndOpenness; // As core/outlines/sheets.h gives them. A wire has an openness of -1.
flat VARYING vec4 instanceFacts;
