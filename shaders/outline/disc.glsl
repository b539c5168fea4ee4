// Like hatch/, this is translated for the engines.

// How much a disc covers of a pixel that lies so far from its middle.
float penCoverage(float radius, float away) {
    // Below this a line would break into beads, so hairlines grow fainter instead of thinner.
    const float leastRadius = 0.5;
    return clamp((max(radius, leastRadius) - away) / 1.15 + 0.5, 0.0, 1.0) * min(radius / leastRadius, 1.0);
}

// What is left of its radius where the lines around it ask for this share of the paper.
float crowdedShare(float asked) {
    // A lone line asks for about a quarter.
    const float mostInk = 0.44;
    return mostInk / max(asked, mostInk);
}
