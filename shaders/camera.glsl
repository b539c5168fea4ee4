// The camera, and where the pixels being drawn lie in the whole picture.
uniform bool perspective;
uniform float pixelSize;  // In view space; with perspective, at a depth of 1.
uniform float pixelScale; // Pixels for each pixel of a picture that is 1080 high.
uniform vec2 pixelOrigin; // Of gl_FragCoord, from the middle of the whole picture.
uniform vec2 depthRange;
uniform float seconds;

float pixelSizeAt(vec3 viewPosition) {
    return perspective ? -viewPosition.z * pixelSize : pixelSize;
}

// Falls with depth, is linear across any plane on screen, and is 0 only for the background.
float nearnessAt(vec3 viewPosition) {
    return perspective ? -1.0 / viewPosition.z : 2.0 * depthRange.y - depthRange.x + viewPosition.z;
}
