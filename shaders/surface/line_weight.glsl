// What a brush has done to the found lines of a mesh. LINE_DABS is defined if it has any dabs; core/paint/dab_grid.h
// lays them out.
#include "surface/fragment.glsl"

#ifdef LINE_DABS
uniform sampler2D lineDabs;
uniform vec4 dabCellFromRest; // An offset and a factor.
uniform vec3 dabCells;

vec4 dabTexel(int index) {
    return texelFetch(lineDabs, ivec2(index & 2047, index >> 11), 0);
}
#endif

// Multiplies their width: 0 where they are erased, 1 where nothing is painted, and at most 3.
float paintedLineWeight() {
#ifdef LINE_DABS
    vec3 place = dabCellFromRest.xyz + restPosition * dabCellFromRest.w;
    vec3 cell = floor(clamp(place, vec3(0.0), dabCells - 1.0));
    ivec2 head = ivec2(dabTexel(int((cell.z * dabCells.y + cell.y) * dabCells.x + cell.x)).xy);
    float weight = 0.0;
    float left = 1.0;
    for (int entry = head.x; entry < head.x + 2 * head.y && left > 0.0; entry += 2) {
        vec4 ball = dabTexel(entry);
        float cover = left * (1.0 - smoothstep(0.6 * ball.w, ball.w, distance(ball.xyz, place)));
        weight += cover * dabTexel(entry + 1).x;
        left -= cover;
    }
    return weight + left;
#else
    return 1.0;
#endif
}
