#pragma once

#include "core/samples/diorama/part.h"

namespace burin::diorama {

/// A tube that stays fastened to two parts while they move.
struct Hose {
    Part from;
    Part to;
    int joints = 5;
    double slack = 1; ///< The share of its length over which it passes from following `from` to following `to`.
    Motion bow;       ///< If set, its translation bows the middle of the tube.
};

/// Adds a group with the tube and the joints that bend it. The tube's points are in the frame of `parent`.
Part addHose(const Part& parent, const char* name, const Shape& tube, const char* material, const Hose& hose);

} // namespace burin::diorama
