// Gives each block its zone, as a depth: busy, within reach of a busy block, or clear.
uniform sampler2D blocks;
uniform int blockReach;
uniform vec3 zoneDepths;

out float zone;

void main() {
    vec2 texel = 1.0 / vec2(textureSize(blocks, 0));
    int reach = blockReach;
    float busyNearby = 0.0;
    for (int y = -reach; y <= reach; ++y) {
        for (int x = -reach; x <= reach; ++x) {
            busyNearby += textureLod(blocks, (gl_FragCoord.xy + vec2(x, y)) * texel, 0.0).x;
        }
    }
    bool busy = textureLod(blocks, gl_FragCoord.xy * texel, 0.0).x > 0.0;
    zone = busy ? zoneDepths.x : (busyNearby > 0.0 ? zoneDepths.y : zoneDepths.z);
}
