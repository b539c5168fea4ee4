// Gives each block its zone, as a depth: busy, beside a busy block, within BLOCK_REACH of one, or clear.
uniform sampler2D blocks;
uniform vec4 zoneDepths;

out vec4 zone;

// A read between two blocks shows whether either is busy.
float busyAt(vec2 offset) {
    return textureLod(blocks, (gl_FragCoord.xy + offset) / vec2(textureSize(blocks, 0)), 0.0).x;
}

float busyInRow(float row) {
    const float far = max(float(BLOCK_REACH) - 0.5, 0.0);
    return busyAt(vec2(-far, row)) + busyAt(vec2(far, row)) + (BLOCK_REACH > 1 ? busyAt(vec2(0.0, row)) : 0.0);
}

void main() {
    const float far = max(float(BLOCK_REACH) - 0.5, 0.0);
    float depth = busyInRow(-far) + busyInRow(far) > 0.1 ? zoneDepths.z : zoneDepths.w;
    depth = busyInRow(0.0) > 0.1 ? zoneDepths.y : depth;
    zone = vec4(busyAt(vec2(0.0)) > 0.5 ? zoneDepths.x : depth);
}
