#include "ui/editor/fixture_page.h"

#include "core/params/param_table.h"
#include "core/scene/view_motion.h"
#include "ui/navigation/frame_guide.h"
#include "ui/params/param_editor.h"
#include "ui/params/param_form.h"
#include "ui/studio/studio.h"

#include <QPushButton>
#include <QVBoxLayout>

namespace burin {
namespace {

std::optional<int> selectedIndex(Studio& studio, Fixture::Kind kind) {
    const std::vector<Fixture>& fixtures = studio.selection().fixtures();
    return !fixtures.empty() && fixtures.back().kind == kind ? std::optional(fixtures.back().index) : std::nullopt;
}

void addLightForm(Studio& studio, int light) {
    const QString name = nameOfFixture(studio.scene(), {Fixture::Kind::Light, light});
    std::vector<Param> rows = rowsOf(ParamScope::Look);
    std::erase_if(rows, [&name](const Param& row) { return row.group != name; });
    auto* form = new ParamForm(rows);
    // The Look page has the same controls, under the parameters' own keys.
    for (ParamEditor* editor : form->findChildren<ParamEditor*>()) {
        editor->setObjectName("selected." + editor->objectName());
    }
    bindToDocument(*form, studio,
                   {[](const Scene& scene) { return &scene.look; },
                    [](Scene& scene, const QString& key, const ParamValue& value) { scene.look.set(key, value); }});
    studio.inspector().addSection({InspectorPage::Object, name, 150, form,
                                   [&studio, light] { return selectedIndex(studio, Fixture::Kind::Light) == light; }});
}

Camera cameraFromTo(Camera camera, dvec3 eye, dvec3 target) {
    const dvec3 back = eye - target;
    if (glm::length(back) > 1e-9) {
        camera.target = target;
        camera.distance = glm::length(back);
        camera.yaw = glm::degrees(std::atan2(back.x, back.z));
        camera.pitch = glm::degrees(std::atan2(back.y, std::hypot(back.x, back.z)));
    }
    return camera;
}

QWidget* makeViewPointRow(Studio& studio, bool isEye) {
    const Param row =
        param::vector(isEye ? "views.eye" : "views.target", dvec3(0), -1e9, 1e9, isEye ? "Position" : "Looks at",
                      isEye ? "Where its camera stands." : "The point that it aims at and orbits.")
            .in("m");
    ParamEditor* editor = makeParamEditor(row);
    Document& document = studio.document();
    const auto show = [&studio, editor, isEye] {
        if (const std::optional<int> index = selectedIndex(studio, Fixture::Kind::View)) {
            const Camera& camera = studio.scene().views.at(*index).camera;
            editor->setValue(isEye ? camera.eye() : camera.target);
        }
    };
    QObject::connect(&document, &Document::changed, editor, show);
    QObject::connect(&studio.selection(), &Selection::changed, editor, show);
    QObject::connect(editor, &ParamEditor::dragStarted, &document, [&document] { document.beginGesture("Move view"); });
    QObject::connect(editor, &ParamEditor::dragEnded, &document,
                     [&document](bool cancelled) { cancelled ? document.cancelGesture() : document.endGesture(); });
    QObject::connect(editor, &ParamEditor::edited, &studio, [&studio, isEye](const ParamValue& value) {
        if (const std::optional<int> index = selectedIndex(studio, Fixture::Kind::View)) {
            studio.edit("Move view", [&, at = *index](Scene& scene) {
                Camera& camera = scene.views.at(at).camera;
                const dvec3 point = std::get<dvec3>(value);
                camera = cameraFromTo(camera, isEye ? point : camera.eye(), isEye ? camera.target : point);
            });
        }
    });
    return formRow(row.label, editor, row.help);
}

void addViewForm(Studio& studio) {
    QAction* look = studio.actions().add(
        {"views.look", "Look &Through", {}, 0, {}, "camera", "Shows what the selected view sees."}, [&studio] {
            if (const std::optional<int> index = selectedIndex(studio, Fixture::Kind::View)) {
                lookThrough(studio, studio.scene().views.at(*index).camera);
            }
        });
    const auto isView = [&studio] { return selectedIndex(studio, Fixture::Kind::View).has_value(); };
    QObject::connect(&studio.selection(), &Selection::changed, look, [look, isView] { look->setEnabled(isView()); });
    auto* button = new QPushButton("Look Through");
    button->setFocusPolicy(Qt::TabFocus);
    QObject::connect(button, &QPushButton::clicked, look, &QAction::trigger);
    auto* form = new QWidget;
    auto* layout = new QVBoxLayout(form);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(3);
    layout->addWidget(makeViewPointRow(studio, true));
    layout->addWidget(makeViewPointRow(studio, false));
    layout->addWidget(formRow({}, button));
    studio.inspector().addSection({InspectorPage::Object, "View", 150, form, isView});
}

} // namespace

void installFixturePage(Studio& studio) {
    for (int light = 0; light < lightCount; ++light) {
        addLightForm(studio, light);
    }
    addViewForm(studio);
}

} // namespace burin
