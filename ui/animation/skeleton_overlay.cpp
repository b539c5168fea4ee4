#include "ui/animation/skeleton_overlay.h"

#include "core/editing/node_sets.h"
#include "core/editing/pieces.h"
#include "ui/studio/studio.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace burin {
namespace {

bool haveSameRigs(const Scene& one, const Scene& other) {
    const auto sameMesh = [](const auto& a, const auto& b) {
        return a.first == b.first && a.second.mesh == b.second.mesh;
    };
    const auto sameNode = [](const auto& a, const auto& b) {
        return a.first == b.first && a.second.parent == b.second.parent;
    };
    return one.skins == other.skins && std::ranges::equal(one.meshes, other.meshes, sameMesh) &&
           std::ranges::equal(one.nodes, other.nodes, sameNode);
}

double distanceToSegment(QPointF point, const QLineF& line) {
    const QPointF along = line.p2() - line.p1();
    const double share =
        QPointF::dotProduct(point - line.p1(), along) / std::max(QPointF::dotProduct(along, along), 1e-9);
    return QLineF(point, line.pointAt(std::clamp(share, 0.0, 1.0))).length();
}

/// A kite that is widest near the head, as animators know it.
void paintBone(QPainter& painter, const QLineF& line, const QColor& color) {
    const double length = line.length();
    const double width = std::clamp(length * 0.09, 2.0, 7.0);
    painter.setPen(QPen(Qt::white, 1.2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(color);
    if (length > 1) {
        const QPointF side = QPointF(line.dy(), -line.dx()) * (width / length);
        const QPointF shoulder = line.pointAt(0.18);
        painter.drawPolygon(QPolygonF({line.p1(), shoulder + side, line.p2(), shoulder - side}));
    }
    painter.drawEllipse(line.p1(), width * 0.4 + 1.8, width * 0.4 + 1.8);
}

} // namespace

SkeletonOverlay::SkeletonOverlay(Studio& studio) : QObject(&studio), m_studio(studio) {
    connect(&studio.document(), &Document::changed, this, [this](const Scene& before) {
        if (m_tails && !haveSameRigs(before, m_studio.scene())) {
            m_tails.reset();
        }
    });
}

std::vector<SkeletonOverlay::ShownBone> SkeletonOverlay::shownBones(const Projection& projection) {
    if (!m_tails) {
        m_tails = findBoneTails(m_studio.scene());
    }
    // Among several characters, the bones of the selected one are enough.
    const Scene& scene = m_studio.scene();
    std::vector<Bone> bones = skeletonOf(*m_tails, m_studio.pose());
    const Id piece = pieceOf(scene, m_studio.selection().active());
    const auto isOwn = [&](const Bone& bone) { return isWithin(scene, bone.joint, piece); };
    if (piece != noId && isPiece(scene.nodes.at(piece)) && std::ranges::any_of(bones, isOwn)) {
        std::erase_if(bones, std::not_fn(isOwn));
    }
    std::vector<ShownBone> shown;
    for (const Bone& bone : bones) {
        const std::optional<QPointF> head = projection.toPixel(bone.head);
        const std::optional<QPointF> tail = projection.toPixel(bone.tail);
        if (head && tail && isShown(m_studio.scene(), bone.joint)) {
            shown.push_back({bone, {*head, *tail}});
        }
    }
    const dvec3 back = projection.camera.axes()[2];
    std::ranges::stable_sort(shown, {},
                             [&](const ShownBone& each) { return glm::dot(each.bone.head + each.bone.tail, back); });
    return shown;
}

std::optional<Bone> SkeletonOverlay::boneAt(QPointF pixel, const Projection& projection) {
    double nearest = 10;
    std::optional<Bone> found;
    for (const auto& [bone, line] : shownBones(projection)) {
        if (const double distance = distanceToSegment(pixel, line); distance <= nearest) {
            nearest = distance;
            found = bone;
        }
    }
    return found;
}

void SkeletonOverlay::paint(QPainter& painter, const Projection& projection, Id hovered) {
    std::optional<QPointF> nameAt;
    for (const auto& [bone, line] : shownBones(projection)) {
        const QColor color = m_studio.selection().contains(bone.joint) ? theme::accent : theme::axisZ;
        paintBone(painter, line, bone.joint == hovered ? color.lighter(130) : color);
        if (bone.joint == hovered) {
            nameAt = line.center() + QPointF(18, -22);
        }
    }
    if (nameAt) {
        paintTag(painter, *nameAt, m_studio.scene().nodes.at(hovered).name, Qt::AlignLeft);
    }
}

} // namespace burin
