#include "ui/editor/transform_tools.h"

#include "core/editing/placement.h"
#include "ui/editor/fixture_handles.h"
#include "ui/editor/object_commands.h"
#include "ui/editor/slide_drag.h"
#include "ui/editor/transform_drag.h"
#include "ui/navigation/select_tool.h"
#include "ui/studio/studio.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/scrub_field.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QToolButton>

namespace burin {
namespace {

const QString snapAction = "transform.snap";

ToolInfo transformToolInfo(GizmoMode mode) {
    const QString rest = " | Click: select | Right-click: menu";
    const std::array<ToolInfo, 3> infos{{
        {"move", "Move", "move", Qt::Key_W, 110, "Moves the selection.",
         "Drag a thing: slide | Drag a handle: move" + rest},
        {"turn", "Turn", "turn", Qt::Key_E, 120, "Turns the selection.", "Drag a ring: turn" + rest},
        {"scale", "Scale", "scale", Qt::Key_R, 130, "Scales the selection.",
         "Drag the dot: scale | Drag a box: stretch" + rest},
    }};
    return infos.at(size_t(mode));
}

class TransformTool : public Tool {
public:
    TransformTool(Studio& studio, GizmoMode mode)
        : Tool(transformToolInfo(mode)), m_studio(studio), m_mode(mode), m_step(mode == GizmoMode::Turn ? 15 : 0.1),
          m_usesOwnAxes(mode == GizmoMode::Scale) {
        const auto forget = [this] { m_middle.reset(); };
        connect(&studio.document(), &Document::changed, this, forget);
        connect(&studio.selection(), &Selection::changed, this, forget);
    }

    QWidget* createOptionBar() override {
        auto* bar = new QWidget;
        auto* layout = new QHBoxLayout(bar);
        layout->setSpacing(4);
        if (m_mode != GizmoMode::Scale) {
            layout->addWidget(choice("axes", {"World", "Local"}, "The axes of the handles", m_usesOwnAxes));
        }
        layout->addWidget(choice("pivot", {"Origin", "Middle"}, "Where the handles stand", m_usesMiddle));
        layout->addWidget(actionButton(m_studio.actions().find(snapAction)));
        layout->addWidget(stepField());
        if (m_mode == GizmoMode::Move) {
            layout->addWidget(actionButton(m_studio.actions().find("object.drop")));
        }
        layout->addWidget(actionButton(m_studio.actions().find("view.lights")));
        layout->addStretch();
        return bar;
    }

    void hover(const PointerInput& input) override { setHovered(handleAt(input)); }
    void leave() override { setHovered({}); }

    std::unique_ptr<Drag> press(const PointerInput& input) override {
        const std::optional<Gizmo> shown = gizmo();
        const std::optional<GizmoHandle> handle = handleAt(input);
        if (!shown || !handle || input.button != Qt::LeftButton) {
            std::unique_ptr<Drag> click = beginSelecting(m_studio, input, true);
            std::unique_ptr<Drag> slide = m_mode == GizmoMode::Move ? beginSliding(m_studio, input, click) : nullptr;
            return slide ? std::move(slide) : std::move(click);
        }
        const Snapping snapping{m_studio.actions().find(snapAction)->isChecked(), m_step};
        return beginTransformDrag(m_studio, editableSelection(m_studio), *shown, *handle, snapping, input);
    }

    bool doubleClick(const PointerInput& input) override {
        Id outermost = m_studio.selection().active();
        if (outermost == noId || input.button != Qt::LeftButton || input.modifiers != Qt::NoModifier || m_hovered) {
            return false;
        }
        while (m_studio.scene().nodes.at(outermost).parent != noId) {
            outermost = m_studio.scene().nodes.at(outermost).parent;
        }
        m_studio.selection().set({outermost});
        return true;
    }

    void paint(QPainter& painter, const Projection& projection) override {
        if (const std::optional<Gizmo> shown = m_studio.document().isInGesture() ? std::nullopt : gizmo()) {
            shown->paint(painter, projection, m_hovered);
        }
    }

private:
    QComboBox* choice(const QString& name, const QStringList& offAndOn, const QString& help, bool& setting) {
        auto* box = new QComboBox;
        box->setObjectName(info().id + '.' + name);
        box->addItems(offAndOn);
        box->setToolTip(plainToolTip(help));
        box->setFocusPolicy(Qt::TabFocus);
        connect(box, &QComboBox::activated, this, [this, &setting](int index) {
            setting = index == 1;
            emit changed();
        });
        return box;
    }

    ScrubField* stepField() {
        const bool turns = m_mode == GizmoMode::Turn;
        auto* field = turns ? new ScrubField(0.1, 90) : new ScrubField(0.001, m_mode == GizmoMode::Move ? 100 : 1);
        field->setObjectName(info().id + ".step");
        field->setLabel("Step");
        field->setUnit(turns ? "°" : m_mode == GizmoMode::Move ? "m" : "");
        field->setToolTip(plainToolTip("The step of snapping"));
        field->setFixedWidth(96);
        field->setValue(m_step);
        connect(field, &ScrubField::edited, this, [this](double step) { m_step = step; });
        return field;
    }

    std::optional<Gizmo> gizmoOfFixtures() {
        const std::vector<Fixture>& fixtures = m_studio.selection().fixtures();
        const SunBall ball = sunBallOf(m_studio.viewport().projection());
        Gizmo gizmo{m_mode};
        for (const Fixture& fixture : fixtures) {
            gizmo.origin += placeOfFixture(m_studio.scene(), fixture, ball) / double(fixtures.size());
        }
        const bool isEye = glm::distance(gizmo.origin, ball.camera.eye()) < 1e-3 * ball.camera.distance;
        return fixtures.empty() || isEye ? std::nullopt : std::optional(gizmo);
    }

    std::optional<Gizmo> gizmo() {
        const std::vector<Id> nodes = editableSelection(m_studio);
        if (nodes.empty()) {
            return gizmoOfFixtures();
        }
        const Pose& pose = m_studio.pose();
        Gizmo gizmo{m_mode};
        for (const Id node : nodes) {
            gizmo.origin += dvec3(pose.worldFromNode.at(node)[3]) / double(nodes.size());
        }
        if (m_usesMiddle) {
            if (!m_middle || m_middleAt != m_studio.view().moment()) {
                const Bounds bounds = boundsOfNodes(m_studio.scene(), pose, nodes);
                m_middle = bounds.empty() ? gizmo.origin : bounds.center();
                m_middleAt = m_studio.view().moment();
            }
            gizmo.origin = m_middle.value_or(gizmo.origin);
        }
        if (m_usesOwnAxes) {
            gizmo.axes = glm::mat3_cast(Transform::fromMatrix(pose.worldFromNode.at(nodes.back())).rotation);
        }
        return gizmo;
    }

    std::optional<GizmoHandle> handleAt(const PointerInput& input) {
        const std::optional<Gizmo> shown = gizmo();
        return shown ? shown->handleAt(input.position, input.projection) : std::nullopt;
    }

    void setHovered(std::optional<GizmoHandle> handle) {
        if (std::exchange(m_hovered, handle) != handle) {
            emit changed();
        }
    }

    Studio& m_studio;
    GizmoMode m_mode;
    double m_step;
    bool m_usesOwnAxes;
    bool m_usesMiddle = false;
    std::optional<dvec3> m_middle; ///< Kept, since it takes every vertex to find.
    Moment m_middleAt;
    std::optional<GizmoHandle> m_hovered;
};

} // namespace

void installTransformTools(Studio& studio) {
    studio.actions().addToggle({snapAction,
                                "&Snap",
                                "Object",
                                410,
                                {},
                                "snap",
                                "Moves, turns and scales in steps. Ctrl does the opposite during a drag."},
                               false, [](bool) {});
    for (const GizmoMode mode : {GizmoMode::Move, GizmoMode::Turn, GizmoMode::Scale}) {
        studio.tools().add(std::make_unique<TransformTool>(studio, mode));
    }
}

} // namespace burin
