// What the hatching maths knows about one point of a surface.
//
// Everything in hatch/ and styles/ is also translated for the engines, so it keeps to what GLSL, HLSL and Godot's
// language share: no matrices, overloads, derivatives, mod(), struct constructors or one-argument vector constructors.

// A coordinate whose level sets are one family of lines.
struct Track {
    float at;
    float period;   // Across a cut, `at` may change sign and jump by a multiple of this.
    vec2 slope;     // Its change per pixel, exactly. Sets the anti-aliasing.
    vec2 evenSlope; // The same from smooth vertex data. Sets the frequency, which must not step between triangles.
};

struct Spot {
    Track line;
    Track crossing;
    vec3 rest;          // Bind-pose position about the mesh's centre. This and the tracks count in mesh diagonals.
    vec3 restGradient;  // Of the line coordinate, in the same space.
    float restPerPixel; // The size of a pixel that faces the camera.
    float pixelScale;   // Pixels of this picture for each pixel of one that is 1080 high.
    float seconds;
};

// The track whose lines cross those of `spot.line` at an angle in degrees.
Track turnedTrack(Spot spot, float angle) {
    // Sixteenths of commensurate periods keep the turned lines whole across cuts.
    float ratio = spot.line.period / spot.crossing.period;
    ratio *= exp2(-floor(log2(ratio) + 0.5));
    vec2 weights = vec2(cos(radians(angle)), sin(radians(angle)) / ratio);
    weights = floor(16.0 * weights / max(abs(weights.x), abs(weights.y)) + 0.5) / 16.0;
    weights.y *= ratio;

    Track track;
    track.at = weights.x * spot.line.at + weights.y * spot.crossing.at;
    track.period = spot.line.period;
    track.slope = weights.x * spot.line.slope + weights.y * spot.crossing.slope;
    track.evenSlope = weights.x * spot.line.evenSlope + weights.y * spot.crossing.evenSlope;
    return track;
}
