#include "core/export/vector/ribbons.h"

namespace burin::vectors {

void smooth(std::vector<Station>& stations, int passes) {
    for (int pass = 0; pass < passes && stations.size() > 2; ++pass) {
        Station before = stations.front();
        for (size_t index = 1; index + 1 < stations.size(); ++index) {
            const Station own = stations[index];
            const Station& after = stations[index + 1];
            stations[index] = {(before.at + 2.0F * own.at + after.at) / 4.0F,
                               (before.across + 2.0F * own.across + after.across) / 4.0F};
            before = own;
        }
    }
}

} // namespace burin::vectors
