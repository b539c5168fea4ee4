#include "core/import/draft/faults.h"

#include "core/base/limits.h"

namespace burin {

Error damagedModel(const QString& detail) {
    return Error("the file is damaged or cut short (" + detail + "). Export, copy or download it again.");
}

Error modelWithoutTriangles() {
    return Error("the file holds no triangles that can be drawn. Export the model as a mesh with faces, not as "
                 "points, curves or a rig alone.");
}

Error modelOutOfMemory(const QString& path) {
    return {path, "reading it takes more memory than Burin may use. Decimate or split the model; if the file is small, "
                  "it is damaged, so export it again."};
}

void requireTriangleLimit(double count) {
    if (count > double(limits::triangles)) {
        throw Error("the model is past the limit of 10 million triangles. Decimate it, or split it.");
    }
}

void requireNodeDepthLimit(size_t depth) {
    if (depth > size_t(limits::nodeDepth)) {
        throw Error("its nodes are nested past the limit of 1,000 levels. Flatten the hierarchy and export it again.");
    }
}

} // namespace burin
