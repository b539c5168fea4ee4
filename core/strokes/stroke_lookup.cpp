#include "core/strokes/stroke_lookup.h"

#include "core/strokes/chance.h"

#include <span>

namespace burin {
namespace {

void writeLookupStroke(std::span<vec4> texels, float threshold, Chance& chance) {
    const float shift = chance.between(-0.3F, 0.3F);
    const float tilt = chance.between(-0.25F, 0.55F);
    const float bow = chance.between(-0.1F, 0.3F);
    for (size_t index = 0; index < texels.size(); ++index) {
        const float along = float(index) / float(texels.size() - 1);
        const float centred = 2 * along - 1;
        texels[index] = {along, shift + tilt * centred + bow * (0.5F - centred * centred), threshold, 1};
    }
}

} // namespace

StrokeLookup makeStrokeLookup() {
    constexpr int columns = StrokeLookup::columns;
    constexpr float goldenStep = 0.618034F;
    StrokeLookup lookup{std::vector<vec4>(size_t(columns) * StrokeLookup::rows, vec4(0))};
    Chance chance(7);
    float threshold = 0;
    for (size_t row = 0; row < StrokeLookup::rows; ++row) {
        for (int start = 0; start < columns;) {
            const bool wantsShort = chance.next() < 0.3F;
            int length = int(StrokeLookup::typicalStroke * chance.between(0.8F, 1.2F) * (wantsShort ? 0.7F : 1.7F));
            if (columns - start - length < StrokeLookup::typicalStroke / 2) {
                length = columns - start;
            }
            const bool isShort = length < StrokeLookup::typicalStroke;
            // Neighbours get thresholds far apart, so that strokes enter evenly.
            threshold = glm::fract(threshold + goldenStep);
            writeLookupStroke(std::span(lookup.texels).subspan(row * columns + size_t(start), size_t(length) - 1),
                              std::max(threshold, 0.01F) * (isShort ? -1.0F : 1.0F), chance);
            (isShort ? lookup.shortShare : lookup.longShare) += float(length - 2) / float(lookup.texels.size());
            start += length;
        }
    }
    return lookup;
}

} // namespace burin
