// From tone to ink. A style is a file that defines: float styleInk(Spot spot, Hand hand, float ink)
#include "hatch/hand.glsl"
#include "hatch/overlap.glsl"
#include "style.glsl"

// The acid of an etching bites lines unevenly.
float bittenInk(Hand hand, float ink) {
    vec3 bite = grainNoise(hand.grain, 22.0, vec3(0.3, 0.6, 0.1));
    return clamp(ink + material_bite * 2.2 * (bite.x + bite.y) * ink * (1.0 - ink), 0.0, 1.0);
}

// It also pits the plate: specks of ink on paper, and of paper in the blacks.
float speckled(Hand hand, float coverage, float ink) {
    vec3 pits = grainNoise(hand.grain, 11.0, vec3(0.7, 0.2, 0.9)) * (1.0 + 1.4 * hand.grain.coarseShare *
                                                                               (1.0 - hand.grain.coarseShare));
    float depth = min(min(pits.x, pits.y), pits.z);
    float speck = smoothstep(0.0, 0.09, depth - mix(0.85, 0.3, sqrt(material_specks)));
    return mix(coverage, 1.0 - smoothstep(0.4, 0.9, ink), speck * step(1e-4, material_specks));
}

// The share of a pixel that ink covers. `fixedSpacing` is in mesh diagonals, or 0 for even spacing on screen.
float inkCoverage(Spot spot, Overlap overlap, float tone, float fixedSpacing) {
    Hand hand = handOf(spot, fixedSpacing);
    float ink = clamp(1.0 - tone, 0.0, 1.0);
    float drawn = ink;
#ifdef ETCHED
    if (material_bite > 0.0) {
        drawn = bittenInk(hand, ink);
    }
#endif
    float wanted = material_reverse ? 1.0 - drawn : drawn;
#ifdef OVERLAPS
    float marks = 0.0;
    for (int layer = 0; layer < overlap.sets; layer++) {
        // Sets that cross by chance add up in optical density.
        float share = layer == 0 ? 1.0 - overlap.share : overlap.share;
        float own = share < 1.0 ? 1.0 - pow(max(1.0 - wanted, 1e-12), share) : wanted;
        Spot ownSpot = spotOfSet(spot, overlap, layer == 1);
        hand.across = ownSpot.restGradient / max(length(ownSpot.restGradient), 0.5);
        marks += (1.0 - marks) * clamp(styleInk(ownSpot, hand, own), 0.0, 1.0);
    }
#else
    float marks = clamp(styleInk(spot, hand, wanted), 0.0, 1.0);
#endif
    float coverage = material_reverse ? 1.0 - marks : marks;
#ifdef ETCHED
    if (material_specks > 0.0) {
        coverage = speckled(hand, coverage, ink);
    }
#endif
    return coverage;
}

// Hatching the smoothed edge of a pattern would make it jagged again. So the crisp tone is hatched, and this adds the
// smoothing afterwards.
float withSmoothedEdge(float coverage, float crispTone, float smoothTone) {
    float darker = max(crispTone - smoothTone, 0.0) / max(crispTone, 1e-3);
    float lighter = max(smoothTone - crispTone, 0.0) / max(1.0 - crispTone, 1e-3);
    return coverage + darker * (1.0 - coverage) - lighter * coverage;
}
