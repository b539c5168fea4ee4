// What every shader of a mesh starts from. burin_scene.gd sets these.
group_uniforms set_by_script;
uniform int partId;
uniform float alphaCutoff;
uniform sampler2D baseTexture : hint_default_white, filter_linear_mipmap, repeat_enable;
group_uniforms;

bool isPerspective(mat4 projection) {
    return projection[2].w != 0.0;
}

vec3 towardsEye(vec3 position, mat4 projection) {
    return isPerspective(projection) ? -normalize(position) : vec3(0.0, 0.0, 1.0);
}

// Parts that lie in one plane would flicker through each other. A nudge far below a pixel picks a winner.
vec3 nudged(vec3 position, mat4 projection) {
    float nudge = 5e-6 * float(partId % 16);
    return isPerspective(projection) ? position * (1.0 - nudge) : position + vec3(0.0, 0.0, nudge * abs(position.z));
}

// Pointing either way.
vec3 faceNormal(vec3 changeX, vec3 changeY) {
    return cross(normalize(changeX), normalize(changeY));
}
