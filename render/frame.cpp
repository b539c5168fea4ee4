#include "render/frame.h"

namespace burin {

const QStringList& passNames() {
    static const QStringList names{"ink",      "tone",   "direction", "normal",   "depth",
                                   "position", "shaded", "hatching",  "outlines", "id"};
    return names;
}

} // namespace burin
