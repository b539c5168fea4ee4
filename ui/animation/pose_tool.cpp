#include "ui/animation/pose_tool.h"

#include "core/editing/node_sets.h"
#include "core/editing/pieces.h"
#include "core/editing/placement.h"
#include "core/scene/performance.h"
#include "ui/animation/skeleton_overlay.h"
#include "ui/navigation/select_tool.h"
#include "ui/studio/studio.h"
#include "ui/widgets/theme.h"

#include <QHBoxLayout>
#include <QPainter>
#include <QPushButton>

namespace burin {
namespace {

/// Turns a bone about its head in the plane of the picture or, with Shift at the press, about its own length.
class BoneDrag : public Drag {
public:
    BoneDrag(Studio& studio, const Bone& bone, const PointerInput& press)
        : m_studio(studio), m_joint(bone.joint), m_start(press.position), m_last(press.position),
          m_pivot(press.projection.toPixel(bone.head).value_or(press.position)),
          m_twists(press.modifiers.testFlag(Qt::ShiftModifier) && bone.tail != bone.head) {
        const Scene& scene = studio.scene();
        const dmat3 worldFromParent(worldFrom(studio.pose(), scene.nodes.at(m_joint).parent));
        const dvec3 axis = m_twists ? bone.tail - bone.head : press.projection.camera.axes()[2];
        // Under a mirror the same turn goes the other way round.
        const double handedness = glm::determinant(worldFromParent) < 0 ? -1 : 1;
        const LocalPose pose = localPoseAt(scene, studio.view().moment());
        const Transform& local =
            pose.transforms.contains(m_joint) ? pose.transforms.at(m_joint) : scene.nodes.at(m_joint).transform;
        m_axis = normalizeOr(glm::normalize(glm::inverse(worldFromParent) * axis), {0, 0, 1});
        m_axis = glm::conjugate(local.rotation) * glm::normalize(m_axis) * handedness;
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
            scene.nodes.at(m_joint).turn = glm::normalize(rest * glm::angleAxis(glm::radians(m_shownDegrees), m_axis));
        });
    }

    void finish(const PointerInput& /*input*/) override { m_studio.document().endGesture(); }

    void cancel() override { m_studio.document().cancelGesture(); }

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
        return m_rest.emplace(m_studio.scene().nodes.at(m_joint).turn);
    }

    Studio& m_studio;
    Id m_joint;
    QPointF m_start;
    QPointF m_last;
    QPointF m_pivot;
    bool m_twists;
    dvec3 m_axis{0, 0, 1}; ///< In the bone's own axes.
    std::optional<dquat> m_rest;
    double m_degrees = 0;
    double m_shownDegrees = 0;
};

class PoseTool : public Tool {
public:
    PoseTool(Studio& studio, SkeletonOverlay& skeleton)
        : Tool({"pose", "Pose", "bone", Qt::Key_P, 300, "Turns the bones of a rigged model.",
                "Drag a bone: turn | Shift+drag: twist | Click a character: show only its bones"}),
          m_studio(studio), m_skeleton(skeleton) {}

    QWidget* createOptionBar() override {
        auto* reset = new QPushButton("Reset Pose");
        reset->setToolTip("Takes back what was turned by hand: on the selected character, or else on all.");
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
        if (!bone) {
            return beginSelecting(m_studio, input, true);
        }
        m_studio.selection().set({bone->joint});
        return std::make_unique<BoneDrag>(m_studio, *bone, input);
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
            const std::set<Id> own = withDescendants(scene, characterOf(scene, m_studio.selection().active()));
            for (auto& [id, node] : scene.nodes) {
                node.turn = own.empty() || own.contains(id) ? Node().turn : node.turn;
            }
        });
    }

    Studio& m_studio;
    SkeletonOverlay& m_skeleton;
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
