varying vec3 viewPosition;
varying vec3 viewNormal;
varying vec4 bothUvs;
varying vec3 vertexTint;
varying float meshSheet;
varying vec4 storedVectors[6];
