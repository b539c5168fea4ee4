// From 0 in front of the exported scene to `depth_fade` at its back. The depth counts from its middle.
float fadeBehind(float depth) {
    return depth_fade * smoothstep(-0.35, 0.55, depth / scene_subject.w);
}
