// How much of its width a line on a surface keeps at one point. Like hatch/, this is translated for the engines.

// A tip is about as long as nine widths of the pen, and a dot has none. All lengths are in pixels.
float tipShare(float fromEnd, float whole, float pen, float taper) {
    float along = min(fromEnd / max(min(9.0 * pen, 0.4 * whole), 1e-6), 1.0);
    return mix(1.0, along * (2.0 - along), outline_taper * taper * smoothstep(pen, 3.0 * pen, whole));
}

// How much of a found line is worth drawing from here. `facing` and `aslant` are the cosines from the eye to its normal
// and to the way across it, and `room` counts in its own widths. `kind` has 1 in X for a valley, and in Y for a ridge.
float foundShare(float facing, float aslant, float room, float edgeFlank, float sharpness, vec2 kind) {
    float foreshortened = sqrt(max(1.0 - aslant * aslant, 0.06));
    // Where one flank turns away, the silhouette runs just beside the line and stands for it.
    float flank = max(edgeFlank, 0.12 + 0.25 * kind.y);
    float fartherFlank = facing * cos(flank) - aslant * sin(flank);
    float weight = smoothstep(0.0, edgeFlank > 1e-4 ? 0.06 : 0.2, fartherFlank) * smoothstep(0.7, 2.2, room * foreshortened);
    // A fold looks sharper as it is foreshortened, after Judd et al. 2007, "Apparent Ridges".
    float apparent = sharpness / foreshortened;
    return weight * mix(1.0, smoothstep(0.1, 0.75, apparent), kind.x) * mix(1.0, smoothstep(1.0, 1.7, apparent), kind.y);
}
