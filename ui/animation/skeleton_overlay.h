#pragma once

#include "core/direction/skeleton.h"
#include "ui/viewport/tool.h"

namespace burin {

class Studio;

/// Paints the bones over the picture, and finds the one under the pointer.
class SkeletonOverlay : public QObject {
public:
    explicit SkeletonOverlay(Studio& studio);

    std::optional<Bone> boneAt(QPointF pixel, const Projection& projection);
    void paint(QPainter& painter, const Projection& projection, Id hovered);

private:
    struct ShownBone {
        Bone bone;
        QLineF line;
    };

    /// From the farthest to the nearest.
    std::vector<ShownBone> shownBones(const Projection& projection);

    Studio& m_studio;
    std::optional<BoneTails> m_tails;
};

} // namespace burin
