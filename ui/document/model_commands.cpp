#include "ui/document/model_commands.h"

#include "core/editing/model_space.h"
#include "core/pipeline/reload_source.h"
#include "core/scene/view_motion.h"
#include "core/staging/model_views.h"
#include "ui/studio/studio.h"
#include "ui/widgets/offer_bar.h"

#include <QFileInfo>

namespace burin {
namespace {

const QString turnOffer = "turnOffer";

/// The file of the selected objects or, if none is selected, of all. Empty unless there is just one.
QString currentModel(Studio& studio) {
    std::vector<Id> meshes;
    for (const Id object : studio.selection().objects()) {
        meshes.push_back(studio.scene().nodes.at(object).mesh);
    }
    const QStringList paths = sourcePaths(studio.scene(), meshes);
    return paths.size() == 1 ? paths[0] : QString();
}

void chooseSpace(Studio& studio, const QString& path, const SpaceChoice& choice) {
    withdrawOffer(studio.viewport(), turnOffer);
    const auto change = [&](Scene& scene) { chooseModelSpace(scene, path, choice); };
    if (studio.edit(choice.up ? "Model's up axis" : "Model's unit", change) &&
        sourcePaths(studio.scene()).size() == 1) {
        studio.actions().find("view.frameAll")->trigger();
    }
}

class SpaceMenus : public QObject {
public:
    explicit SpaceMenus(Studio& studio) : QObject(&studio), m_studio(studio) {
        for (const auto& [name, up] : {std::pair("X", UpAxis::X), {"Y", UpAxis::Y}, {"Z", UpAxis::Z}}) {
            add({"model.up" + QString(name),
                 name + QString(" Is Up"),
                 "File/Model's Up Axis",
                 360,
                 {},
                 {},
                 "Stands the selected model on this axis of its file."},
                {.up = up});
        }
        for (const LengthUnit& unit : lengthUnits) {
            add({"model.unit." + QString(unit.name),
                 unit.label,
                 "File/Model's Unit",
                 370,
                 {},
                 {},
                 "Takes the numbers in the selected model's file to be in this unit."},
                {.metresPerUnit = unit.metres});
        }
        connect(&studio.document(), &Document::changed, this, &SpaceMenus::refresh);
        connect(&studio.selection(), &Selection::changed, this, &SpaceMenus::refresh);
        refresh();
    }

private:
    void add(const ActionSpec& spec, const SpaceChoice& choice) {
        QAction* action = m_studio.actions().addToggle(spec, false, [this, choice](bool) {
            chooseSpace(m_studio, currentModel(m_studio), choice);
            refresh();
        });
        m_entries.emplace_back(action, choice);
    }

    void refresh() {
        const QString path = currentModel(m_studio);
        const ModelSpace space = spaceOfModel(m_studio.scene(), path);
        for (const auto& [action, choice] : m_entries) {
            const bool sameUnit = std::abs(choice.metresPerUnit.value_or(0) / space.metresPerUnit - 1) < 1e-6;
            action->setEnabled(!path.isEmpty());
            action->setChecked(!path.isEmpty() && (choice.up == space.up || sameUnit));
        }
    }

    Studio& m_studio;
    std::vector<std::pair<QAction*, SpaceChoice>> m_entries;
};

void addLightCommand(Studio& studio) {
    QAction* action = studio.actions().add({"model.lights",
                                            "Use the Model's &Lights",
                                            "File",
                                            380,
                                            {},
                                            "bulb",
                                            "Replaces the lights with the strongest of those in the model's file."},
                                           [&studio] { studio.edit("Use the model's lights", takeModelLights); });
    action->setEnabled(false);
    QObject::connect(&studio.document(), &Document::changed, action,
                     [&studio, action] { action->setEnabled(hasModelLights(studio.scene())); });
}

/// While the viewport looks through one of a model's cameras, it moves as that camera does.
class CameraFollower : public QObject {
public:
    explicit CameraFollower(Studio& studio) : QObject(&studio), m_studio(studio) {
        connect(&studio.view(), &ViewState::changed, this, &CameraFollower::follow);
    }

private:
    /// The frame guide changes the zoom, so that does not count.
    static bool isSameStand(const Camera& first, Camera second) {
        second.zoom = first.zoom;
        return first == second;
    }

    void follow() {
        const Scene& scene = m_studio.scene();
        const Camera camera = m_studio.view().camera();
        if (!isSameStand(camera, m_camera)) {
            const auto view =
                std::ranges::find_if(scene.views, [&](const View& each) { return isSameStand(camera, each.camera); });
            m_node = view != scene.views.end() ? view->node : noId;
            m_moment = {};
        }
        const Moment moment = m_studio.view().moment();
        m_camera = carriedCamera(scene, m_node, camera, std::exchange(m_moment, moment), moment);
        m_studio.view().setCamera(m_camera);
    }

    Studio& m_studio;
    Id m_node = noId;
    Camera m_camera;
    Moment m_moment;
};

} // namespace

void offerToStandUp(Studio& studio, const QString& path) {
    showOffer(studio.viewport(), {turnOffer, QFileInfo(path).fileName().left(60) + " seems to lie on its side.",
                                  "Stand It Up", [&studio, path] { chooseSpace(studio, path, {.up = UpAxis::Z}); }});
}

void installModelCommands(Studio& studio) {
    new SpaceMenus(studio);
    new CameraFollower(studio);
    addLightCommand(studio);
    QObject::connect(&studio.document(), &Document::changed, &studio, [&studio](const Scene& before) {
        if (studio.scene().meshes.size() < before.meshes.size()) {
            withdrawOffer(studio.viewport(), turnOffer);
        }
    });
    QObject::connect(&studio.document(), &Document::replaced, &studio,
                     [&studio] { withdrawOffer(studio.viewport(), turnOffer); });
}

} // namespace burin
