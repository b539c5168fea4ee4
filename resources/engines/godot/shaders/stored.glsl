// Reads what a vertex stores. Godot gives its inputs only to vertex() itself, hence the macro.
group_uniforms Uniforms.Set_by_scripts;
uniform sampler2D posedOcclusion : hint_default_black, filter_linear, repeat_disable;
group_uniforms;

#define POSED_AT(place) textureLod(posedOcclusion, place, 0.0).r
#include "engine/stored.glsl"

vec3 scalesOf(mat4 matrix) {
    return vec3(length(matrix[0].xyz), length(matrix[1].xyz), length(matrix[2].xyz));
}

#define STORED_HERE storedOf(MeshPoint(VERTEX, scalesOf(MODEL_MATRIX), COLOR, UV2, CUSTOM0, CUSTOM1, CUSTOM2, mesh_bakedSize, BONE_WEIGHTS.x + BONE_WEIGHTS.y + BONE_WEIGHTS.z > 0.0))
