// Depth as measured on the scene's subject, so that neither a huge floor nor the camera's angle changes its scale.
uniform vec2 subjectSpan; // Of its middle, and from its front to its back.

const float farthestDepth = 1e9;

// About -0.5 at its front and 0.5 at its back.
float subjectDepthOf(float depth) {
    return clamp((depth - subjectSpan.x) / subjectSpan.y, -4.0, 4.0);
}
