// The pen's mark at a point of a line on a surface, before it is known whether that shows.
struct Mark {
    vec2 at; // In pixels.
    vec2 sway;
    vec2 pen;       // The radius, and 1 for paper colour.
    float nearness; // 0 if it lies before the near plane.
    float slack;    // By how much the surface's nearness may differ from that.
    float kept;     // Negative where the section plane cuts it away.
    float runsLevel;
};
