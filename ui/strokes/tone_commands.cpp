#include "ui/strokes/tone_commands.h"

#include "core/strokes/tone_strip.h"
#include "ui/studio/studio.h"
#include "ui/widgets/dialogs.h"

#include <QFileInfo>
#include <QHBoxLayout>
#include <QPushButton>

namespace burin {
namespace {

const Material* currentTonalArtMap(Studio& studio) {
    const auto found = studio.scene().materials.find(studio.selection().material());
    const bool fits = found != studio.scene().materials.end() && found->second.text("material.style") == u"tam";
    return fits ? &found->second : nullptr;
}

void loadTones(Studio& studio) {
    const QString name = studio.selection().material();
    const QStringList paths =
        askOpenPaths(&studio.window(),
                     {"Load Tone Images", "images", {"Pictures (*.png *.jpg *.jpeg *.bmp *.gif)", "All files (*)"}});
    if (paths.isEmpty()) {
        return;
    }
    studio.tasks().run({"Reading the tone images", "Could not load the tone images"}, [=, &studio](const Progress&) {
        return [=, &studio, strip = loadToneImages(paths)] {
            studio.edit("Load Tone Images", [&](Scene& scene) {
                if (const auto found = scene.materials.find(name); found != scene.materials.end()) {
                    found->second.set("material.style", QString("tam")).set("material.tones", strip);
                    found->second.reset("material.toneCount");
                }
            });
        };
    });
}

void saveTones(Studio& studio, const Material& material) {
    const QString path =
        askSavePath(&studio.window(), {"Save Tonal Art Map", "images", {"PNG picture (*.png)"}, "tones.png"});
    if (path.isEmpty()) {
        return;
    }
    const TaskSpec spec{
        .title = "Saving the tones", .failure = "Could not save the tones", .tiedToScene = false, .cancellable = false};
    studio.tasks().run(spec, [=, &studio](const Progress&) {
        saveToneStrip(material, path);
        return [&studio, path] { studio.notify("Saved " + QFileInfo(path).fileName()); };
    });
}

QPushButton* buttonForTones(const QString& text, QAction* action) {
    auto* button = new QPushButton(text);
    button->setToolTip(action->statusTip());
    button->setFocusPolicy(Qt::TabFocus);
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    return button;
}

} // namespace

void installToneCommands(Studio& studio) {
    QAction* load = studio.actions().add({"material.loadTones",
                                          "Load &Tone Images…",
                                          "Material",
                                          800,
                                          {},
                                          {},
                                          "Hatches the material with your own tones: several pictures, or one strip."},
                                         [&studio] { loadTones(studio); });
    QAction* save =
        studio.actions().add({"material.saveTones",
                              "Save Tonal &Art Map…",
                              "Material",
                              810,
                              {},
                              {},
                              "Saves the material's tones side by side, to paint over or to use elsewhere."},
                             [&studio] { saveTones(studio, Material(*currentTonalArtMap(studio))); });
    const auto refresh = [&studio, load, save] {
        load->setEnabled(!studio.selection().material().isEmpty());
        save->setEnabled(currentTonalArtMap(studio) != nullptr);
    };
    QObject::connect(&studio.document(), &Document::changed, load, refresh);
    QObject::connect(&studio.selection(), &Selection::materialChanged, load, refresh);
    refresh();

    auto* buttons = new QWidget;
    auto* layout = new QHBoxLayout(buttons);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(buttonForTones("Load images…", load));
    layout->addWidget(buttonForTones("Save…", save));
    studio.inspector().addSection({InspectorPage::Material, "Tonal art map", 490, buttons,
                                   [&studio] { return currentTonalArtMap(studio) != nullptr; }});
}

} // namespace burin
