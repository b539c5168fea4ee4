#include "ui/animation/pose_tool.h"

#include "ui/animation/skeleton_overlay.h"
#include "ui/studio/studio.h"
#include "ui/widgets/theme.h"

#include <QHBoxLayout>
#include <QPainter>
#include <QPushButton>

namespace burin {
namespace {

dmat4 worldFromParentOf(const Scene& scene, const Pose& pose, Id node) {
    const Id parent = scene.nodes.at(node).parent;
    return parent == noId ? dmat4(1) : pose.worldFromNode.at(parent);
}

/// Makes the nodes stand without a clip as they do in it.
void holdMoment(Scene& scene, const Moment& moment) {
    const Clip* clip = findClip(scene, moment.clip);
    if (clip == nullptr) {
        return;
    }
    const Pose pose = poseAt(scene, moment);
    for (const Channel& channel : clip->channels) {
        const auto node = scene.nodes.find(channel.node);
        if (node == scene.nodes.end()) {
            continue;
        }
        const dmat4 worldFromParent = worldFromParentOf(scene, pose, channel.node);
        if (const auto weights = pose.morphWeights.find(channel.node); weights != pose.morphWeights.end()) {
            node->second.morphWeights = weights->second;
        }
        if (glm::determinant(worldFromParent) != 0) {
            node->second.transform =
                Transform::fromMatrix(glm::inverse(worldFromParent) * pose.worldFromNode.at(channel.node));
        }
    }
}

/// Turns a bone about its head in the plane of the picture or, with Shift at the press, about its own length.
class BoneDrag : public Drag {
public:
    BoneDrag(Studio& studio, const Bone& bone, const PointerInput& press)
        : m_studio(studio), m_joint(bone.joint), m_moment(studio.view().moment()), m_start(press.position),
          m_last(press.position), m_pivot(press.projection.toPixel(bone.head).value_or(press.position)),
          m_twists(press.modifiers.testFlag(Qt::ShiftModifier) && bone.tail != bone.head) {
        const dmat3 worldFromParent(worldFromParentOf(studio.scene(), studio.pose(), m_joint));
        const dvec3 axis = m_twists ? bone.tail - bone.head : press.projection.camera.axes()[2];
        // Under a mirror the same turn goes the other way round.
        const double handedness = glm::determinant(worldFromParent) < 0 ? -1 : 1;
        m_axis = normalizeOr(glm::normalize(glm::inverse(worldFromParent) * axis), {0, 0, 1});
        m_axis = glm::normalize(m_axis) * handedness;
    }

    void move(const PointerInput& input) override {
        if (!m_rest && (input.position - m_start).manhattanLength() <= 3) {
            return;
        }
        const dquat rest = m_rest ? *m_rest : begin();
        const double swept = QLineF(m_pivot, m_last).angleTo(QLineF(m_pivot, input.position));
        m_degrees += m_twists ? (input.position.x() - m_last.x()) / 2 : std::remainder(swept, 360.0);
        m_last = input.position;
        m_shownDegrees = input.modifiers.testFlag(Qt::ControlModifier) ? std::round(m_degrees / 15) * 15 : m_degrees;
        m_studio.edit({}, [&](Scene& scene) {
            scene.nodes.at(m_joint).transform.rotation = glm::angleAxis(glm::radians(m_shownDegrees), m_axis) * rest;
        });
    }

    void finish(const PointerInput& /*input*/) override { m_studio.document().endGesture(); }

    void cancel() override {
        m_studio.document().cancelGesture();
        m_studio.view().setMoment(m_moment);
    }

    void paint(QPainter& painter, const Projection& /*projection*/) override {
        if (m_rest) {
            painter.setPen(QPen(theme::accent, 1.5, Qt::DashLine));
            painter.drawLine(m_pivot, m_last);
            paintTag(painter, m_last + QPointF(18, 22), QString::number(qRound(m_shownDegrees)) + "°", Qt::AlignLeft);
        }
    }

    QString hint() const override { return "Ctrl: steps of 15° | Esc: cancel"; }

private:
    dquat begin() {
        m_studio.document().beginGesture("Pose " + m_studio.scene().nodes.at(m_joint).name);
        m_studio.edit({}, [this](Scene& scene) { holdMoment(scene, m_moment); });
        m_studio.view().setMoment({});
        return m_rest.emplace(m_studio.scene().nodes.at(m_joint).transform.rotation);
    }

    Studio& m_studio;
    Id m_joint;
    Moment m_moment;
    QPointF m_start;
    QPointF m_last;
    QPointF m_pivot;
    bool m_twists;
    dvec3 m_axis{0, 0, 1}; ///< In the parent's space.
    std::optional<dquat> m_rest;
    double m_degrees = 0;
    double m_shownDegrees = 0;
};

class PoseTool : public Tool {
public:
    PoseTool(Studio& studio, SkeletonOverlay& skeleton)
        : Tool({"pose", "Pose", "bone", Qt::Key_P, 300, "Turns the bones of a rigged model.",
                "Drag a bone: turn | Shift+drag: twist | Click: select"}),
          m_studio(studio), m_skeleton(skeleton) {
        connect(&studio.document(), &Document::replaced, this, [this] { m_opened.clear(); });
        connect(&studio.document(), &Document::changed, this, [this] {
            for (const Id joint : jointsOf(m_studio.scene())) {
                m_opened.emplace(joint, m_studio.scene().nodes.at(joint).transform);
            }
        });
    }

    QWidget* createOptionBar() override {
        auto* reset = new QPushButton("Reset Pose");
        reset->setToolTip("Puts the bones back as they stood when the scene was opened.");
        reset->setFocusPolicy(Qt::TabFocus);
        connect(reset, &QPushButton::clicked, this, &PoseTool::resetPose);
        auto* bar = new QWidget;
        auto* layout = new QHBoxLayout(bar);
        layout->addWidget(reset);
        layout->addStretch();
        return bar;
    }

    void hover(const PointerInput& input) override {
        setHovered(m_skeleton.boneAt(input.position, input.projection).value_or(Bone()).joint);
    }
    void leave() override { setHovered(noId); }

    std::unique_ptr<Drag> press(const PointerInput& input) override {
        if (input.button != Qt::LeftButton) {
            return nullptr;
        }
        const std::optional<Bone> bone = m_skeleton.boneAt(input.position, input.projection);
        setHovered(noId);
        m_studio.selection().set(bone ? std::vector{bone->joint} : std::vector<Id>());
        return bone ? std::make_unique<BoneDrag>(m_studio, *bone, input) : nullptr;
    }

    void paint(QPainter& painter, const Projection& projection) override {
        m_skeleton.paint(painter, projection, m_hovered);
    }

private:
    void setHovered(Id joint) {
        if (std::exchange(m_hovered, joint) != joint) {
            emit changed();
        }
    }

    void resetPose() {
        m_studio.edit("Reset pose", [this](Scene& scene) {
            for (const Id joint : jointsOf(scene)) {
                scene.nodes.at(joint).transform = m_opened.at(joint);
            }
        });
    }

    Studio& m_studio;
    SkeletonOverlay& m_skeleton;
    std::map<Id, Transform> m_opened;
    Id m_hovered = noId;
};

} // namespace

void installPoseTool(Studio& studio) {
    auto* skeleton = new SkeletonOverlay(studio);
    const Tool* tool = &studio.tools().add(std::make_unique<PoseTool>(studio, *skeleton));
    const QAction* shown = studio.actions().addToggle(
        {"view.skeleton", "Skeleton", "View/Overlays", 320, Qt::SHIFT | Qt::Key_B, {}, "Shows the bones of rigs."},
        false, [&studio](bool) { studio.viewport().updateOverlays(); });
    studio.viewport().addOverlay([&studio, skeleton, tool, shown](QPainter& painter, const Projection& projection) {
        const bool boneIsSelected = jointsOf(studio.scene()).contains(studio.selection().active());
        if ((shown->isChecked() || boneIsSelected) && studio.tools().active() != tool) {
            skeleton->paint(painter, projection, noId);
        }
    });

    const auto offerWithRig = [&studio, tool] {
        const bool rigged = !studio.scene().skins.empty();
        studio.actions().find("tool.pose")->setEnabled(rigged);
        if (!rigged && studio.tools().active() == tool) {
            studio.tools().activate("select");
        }
    };
    QObject::connect(&studio.document(), &Document::changed, &studio, offerWithRig);
    offerWithRig();
}

} // namespace burin
