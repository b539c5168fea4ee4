#include "ui/navigation/view_commands.h"
#include "core/scene/view_motion.h"
#include "core/staging/backdrops.h"

#include "core/pipeline/open_input.h"
#include "ui/navigation/frame_guide.h"
#include "ui/studio/studio.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"

#include <QActionGroup>
#include <QComboBox>
#include <QToolButton>

namespace burin {
namespace {

void frameObjects(Studio& studio, const std::vector<Id>& objects, const std::vector<Fixture>& fixtures = {}) {
    std::vector<dvec3> points =
        shownPoints(studio.scene(), studio.pose(), objects.empty() ? subjectOf(studio.scene()) : objects);
    // A light or a view has no size, so it is framed with what it shines on or looks at.
    for (const Fixture& fixture : fixtures) {
        if (!isSun(studio.scene(), fixture)) {
            points.push_back(placeOfFixture(studio.scene(), fixture, {}));
        }
    }
    const bool guided = isFrameGuideShown(studio);
    const double aspect = guided ? studio.scene().look.number("frame.aspect") : studio.viewport().aspect();
    const Camera camera = framed(studio.view().camera(), points, aspect);
    guided ? lookThrough(studio, camera) : studio.view().setCamera(camera);
}

void showOpeningView(Studio& studio) {
    const Scene& scene = studio.scene();
    const double aspect = studio.viewport().aspect();
    const Camera camera = defaultCamera(scene, aspect);
    studio.view().setCamera(openingView(scene) == nullptr ? camera : fittedToViewport(camera, scene, aspect));
}

void addFraming(Studio& studio) {
    ActionRegistry& actions = studio.actions();
    QAction* frame =
        actions.add({"view.frame", "&Frame Selection", "View", 100, Qt::Key_F, "frame",
                     "Fills the picture with the selection, or with everything."},
                    [&studio] { frameObjects(studio, studio.selection().objects(), studio.selection().fixtures()); });
    actions.add({"view.frameAll", "Frame &All", "View", 110, Qt::SHIFT | Qt::Key_F, {}, "Shows the whole scene."},
                [&studio] { frameObjects(studio, {}); });
    actions.add({"view.home", "&Opening View", "View", 120, Qt::Key_Home, {}, "Goes back to the first view."},
                [&studio] { showOpeningView(studio); });
    studio.window().addViewControl(actionButton(frame), 100);
    QObject::connect(&studio.document(), &Document::replaced, &studio, [&studio] { showOpeningView(studio); });
}

void addStandardViews(Studio& studio) {
    struct Side {
        QString name;
        double yaw;
        double pitch;
        QKeySequence shortcut;
    };
    const std::vector<Side> sides{{"Front", 0, 0, Qt::Key_1},  {"Back", 180, 0, Qt::CTRL | Qt::Key_1},
                                  {"Right", 90, 0, Qt::Key_3}, {"Left", -90, 0, Qt::CTRL | Qt::Key_3},
                                  {"Top", 0, 90, Qt::Key_7},   {"Bottom", 0, -90, Qt::CTRL | Qt::Key_7}};
    ViewState& view = studio.view();
    for (const Side& side : sides) {
        studio.actions().add({"view." + side.name.toLower(), side.name, "View/Look From", 200, side.shortcut},
                             [&view, side] {
                                 Camera camera = view.camera();
                                 camera.roll = 0;
                                 camera.yaw = side.yaw;
                                 camera.pitch = side.pitch;
                                 view.setCamera(camera);
                             });
    }
    QAction* flat = studio.actions().addToggle(
        {"view.orthographic", "O&rthographic", "View", 210, Qt::Key_5, "orthographic", "Draws without perspective."},
        false, [&view](bool orthographic) {
            Camera camera = view.camera();
            camera.orthographic = orthographic;
            view.setCamera(camera);
        });
    QObject::connect(&view, &ViewState::changed, flat, [&view, flat] { flat->setChecked(view.camera().orthographic); });
    studio.window().addViewControl(actionButton(flat), 200);
}

void addViewModes(Studio& studio) {
    ViewState& view = studio.view();
    auto* group = new QActionGroup(&studio);
    auto* box = new QComboBox;
    box->setObjectName("viewMode");
    box->setFocusPolicy(Qt::TabFocus);
    box->setToolTip(plainToolTip("View mode", "The drawing, or one of the passes that it is made from."));
    for (const QString& name : passNames()) {
        const int index = box->count();
        const ActionSpec spec{"view.mode." + name, capitalized(name), "View/Mode", 300,
                              Qt::ALT | Qt::Key(Qt::Key_0 + (index + 1) % 10)};
        group->addAction(
            studio.actions().addToggle(spec, index == 0, [&view, index](bool) { view.setPass(Pass(index)); }));
        box->addItem(capitalized(name));
    }
    QObject::connect(box, &QComboBox::activated, &view, [&view](int index) { view.setPass(Pass(index)); });
    QObject::connect(&view, &ViewState::changed, box, [&view, box, group] {
        box->setCurrentIndex(int(view.pass()));
        group->actions().at(int(view.pass()))->setChecked(true);
    });
    studio.window().addViewControl(box, 500);
}

void addOverlayToggles(Studio& studio) {
    ViewState& view = studio.view();
    const auto add = [&](const QString& id, const QString& text, bool Overlays::* overlay, const QKeySequence& shortcut,
                         const QString& help) {
        QAction* action =
            studio.actions().addToggle({"view." + id, text, "View/Overlays", 310, shortcut, {}, help}, false,
                                       [&view, overlay](bool shown) { view.setOverlay(overlay, shown); });
        QObject::connect(&view, &ViewState::changed, action,
                         [&view, action, overlay] { action->setChecked(view.overlays().*overlay); });
    };
    add("grid", "Grid", &Overlays::grid, Qt::SHIFT | Qt::Key_G, "Shows a grid on the ground.");
    add("wireframe", "Wireframe", &Overlays::wireframe, Qt::SHIFT | Qt::Key_W, "Shows the edges of every triangle.");
    add("directionColors", "Direction Colours", &Overlays::directionColors, Qt::SHIFT | Qt::Key_C,
        "Tints the surface with its directions, as they are stored in the vertex colours.");
    add("directionTicks", "Direction Ticks", &Overlays::directionTicks, Qt::SHIFT | Qt::Key_T,
        "Marks the directions with short strokes.");
    add("mask", "Mask", &Overlays::mask, Qt::SHIFT | Qt::Key_M, "Tints the surface where the mask is painted.");

    QToolButton* button = iconButton("overlays", "Overlays");
    button->setMenu(studio.actions().menu("View/Overlays"));
    button->setPopupMode(QToolButton::InstantPopup);
    studio.window().addViewControl(button, 400);
}

} // namespace

Camera fittedToViewport(Camera camera, const Scene& scene, double viewportAspect) {
    camera.zoom *= std::min(1.0, viewportAspect / scene.look.number("frame.aspect"));
    return camera;
}

void installViewCommands(Studio& studio) {
    addFraming(studio);
    addStandardViews(studio);
    addViewModes(studio);
    addOverlayToggles(studio);
}

} // namespace burin
