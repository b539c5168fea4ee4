#include "ui/document/reload.h"

#include "core/files/reload_source.h"
#include "ui/document/file_commands.h"
#include "ui/studio/studio.h"
#include "ui/widgets/dialogs.h"

#include <QFileInfo>

namespace burin {
namespace {

/// Lets the user find the models that have moved. Returns false if they give up.
bool relinkMissingSources(Studio& studio, Scene& scene) {
    for (const QString& path : sourcePaths(scene)) {
        if (QFileInfo::exists(path)) {
            continue;
        }
        const QString name = QFileInfo(path).fileName();
        if (askChoice(&studio.window(), "Where is " + name + "?", "It is no longer at " + path + ".",
                      {"Find It…", "Cancel"}) != 0) {
            return false;
        }
        const QString found = askOpenPath(&studio.window(), {"Find " + name, "models", {modelFilter()}});
        if (found.isEmpty()) {
            return false;
        }
        relinkSource(scene, path, found);
    }
    return true;
}

Scene withoutLines(Scene scene) {
    for (auto& [id, asset] : scene.meshes) {
        asset.lines = {};
    }
    return scene;
}

void reloadScene(Studio& studio) {
    const Scene before = studio.scene();
    Scene scene = before;
    if (!relinkMissingSources(studio, scene)) {
        return;
    }
    const auto apply = [&studio, before](const Scene& reloaded, const Warnings& warnings) {
        if (withoutLines(studio.scene()) != withoutLines(before)) {
            throw Error("The scene was edited while its models were being read. Reload again.");
        }
        studio.edit("Reload from source", [&](Scene& current) { current = reloaded; });
        studio.notify("Reloaded from source");
        studio.warn(warnings);
    };
    studio.tasks().run({"Reloading", "Could not reload the model"}, [scene, apply](const Progress& progress) mutable {
        Warnings warnings;
        reloadFromSource(scene, {}, progress, warnings);
        return [apply, scene, warnings] { apply(scene, warnings); };
    });
}

} // namespace

void installReload(Studio& studio) {
    QAction* action = studio.actions().add({"file.reload", "&Reload from Source", "File", 350, Qt::CTRL | Qt::Key_R,
                                            "reload", "Reads the models again, and keeps paint, guides and materials."},
                                           [&studio] { reloadScene(studio); });
    action->setEnabled(false);
    QObject::connect(&studio.document(), &Document::changed, action,
                     [&studio, action] { action->setEnabled(!sourcePaths(studio.scene()).isEmpty()); });
}

} // namespace burin
