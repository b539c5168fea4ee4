// What every shader of a mesh starts from. parts.gd sets these, and defines SKINNED and CUT_OUT.
group_uniforms set_by_script;
uniform int partId;
uniform sampler2D boneAxes : filter_nearest, repeat_disable; // A row for each bone.
uniform float alphaCutoff;
uniform sampler2D baseTexture : hint_default_white, filter_linear_mipmap, repeat_enable;
group_uniforms;

// How the skin turns and stretches the surface. Godot has applied it to the position and the normal, but to nothing else.
mat3 bendOf(uvec4 bones, vec4 weights) {
    mat3 bend = mat3(0.0);
    for (int slot = 0; slot < 4; slot++) {
        for (int axis = 0; axis < 3; axis++) {
            bend[axis] += weights[slot] * texelFetch(boneAxes, ivec2(axis, int(bones[slot])), 0).xyz;
        }
    }
    return bend;
}

// WebGL refuses to draw a mesh without bones with a shader that reads them.
#ifdef SKINNED
#define BEND bendOf(BONE_INDICES, BONE_WEIGHTS)
#else
#define BEND mat3(1.0)
#endif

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
