// Red with a white border, to stand out from ink and paper alike.
in vec2 inTick;

out vec4 color;

void main() {
    float reach = length(vec2(max(abs(inTick.x) - 0.72, 0.0) / 0.28, inTick.y));
    vec3 tint = mix(vec3(0.93, 0.2, 0.1), vec3(1.0), smoothstep(0.4, 0.7, reach));
    color = vec4(tint, 1.0) * (1.0 - smoothstep(0.75, 1.0, reach));
}
