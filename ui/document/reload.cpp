#include "ui/document/reload.h"

#include "core/files/file_format.h"
#include "core/pipeline/open_input.h"
#include "core/pipeline/reload_source.h"
#include "ui/document/file_commands.h"
#include "ui/studio/studio.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/offer_bar.h"

#include <QDateTime>
#include <QFileInfo>
#include <QTimer>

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

const QString reloadOffer = "reloadOffer";

void reloadScene(Studio& studio) {
    withdrawOffer(studio.viewport(), reloadOffer);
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
        const auto read = [&scene](const QString& path, const Progress& part, Warnings& found) {
            const ModelSpace space = spaceOfModel(scene, path);
            const bool isChosen = std::ranges::any_of(scene.meshes, [&](const auto& entry) {
                return entry.second.source.path == path && entry.second.source.chosen;
            });
            return readModel(path, part, found, isChosen ? SpaceChoice{space.up, space.metresPerUnit} : SpaceChoice());
        };
        reloadFromSource(scene, {}, progress, warnings, read);
        return [apply, scene, warnings] { apply(scene, warnings); };
    });
}

/// Offers to reload when a model's file has been saved again. It asks the disk each second, since programs save by
/// replacing a file, which ends any watch on it, and since a save is only over once the file holds still.
class SourceWatcher : public QObject {
public:
    explicit SourceWatcher(Studio& studio) : QObject(&studio), m_studio(studio) {
        auto* timer = new QTimer(this);
        connect(timer, &QTimer::timeout, this, &SourceWatcher::look);
        timer->start(1000);
        connect(&studio.document(), &Document::replaced, this, [this] {
            m_files.clear();
            withdrawOffer(m_studio.viewport(), reloadOffer);
            look();
        });
    }

private:
    using Stamp = std::pair<QDateTime, qint64>;
    struct Watched {
        Stamp known;
        Stamp latest;
    };

    void look() {
        for (const QString& path : sourcePaths(m_studio.scene())) {
            // Merely opening a scene must not reach for another machine.
            if (isNetworkPath(path)) {
                continue;
            }
            const QFileInfo file(path);
            const Stamp stamp(file.lastModified(), file.size());
            Watched& watched = m_files.try_emplace(path, Watched{stamp, stamp}).first->second;
            if (std::exchange(watched.latest, stamp) == stamp && stamp != watched.known && file.size() > 0) {
                watched.known = stamp;
                showOffer(m_studio.viewport(),
                          {reloadOffer, file.fileName().left(60) + " was saved again. Its paint will be kept.",
                           "Reload", [&studio = m_studio] { reloadScene(studio); }});
            }
        }
    }

    Studio& m_studio;
    std::map<QString, Watched> m_files;
};

} // namespace

void installReload(Studio& studio) {
    QAction* action = studio.actions().add({"file.reload", "&Reload from Source", "File", 350, Qt::CTRL | Qt::Key_R,
                                            "reload", "Reads the models again, and keeps paint, guides and materials."},
                                           [&studio] { reloadScene(studio); });
    new SourceWatcher(studio);
    action->setEnabled(false);
    QObject::connect(&studio.document(), &Document::changed, action,
                     [&studio, action] { action->setEnabled(!sourcePaths(studio.scene()).isEmpty()); });
}

} // namespace burin
