#include "ui/document/file_commands.h"

#include "core/files/scene_file.h"
#include "core/import/import_model.h"
#include "core/pipeline/open_input.h"
#include "core/samples/diorama/diorama.h"
#include "core/samples/samples.h"
#include "ui/document/autosave.h"
#include "ui/document/import_commands.h"
#include "ui/document/last_camera.h"
#include "ui/document/scene_files.h"
#include "ui/document/start_screen.h"
#include "ui/studio/studio.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/theme.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>
#include <QMenu>
#include <QMimeData>
#include <QProcess>
#include <QSettings>
#include <QUrl>

namespace burin {
namespace {

const QString recentSetting = "files/recent";

void rememberRecent(const QString& path) {
    constexpr int mostRecent = 12;
    QStringList paths = recentFiles();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue(recentSetting, paths.mid(0, mostRecent));
}

void listRecent(QMenu& menu, Studio& studio) {
    menu.clear();
    const QStringList paths = recentFiles();
    for (const QString& path : paths) {
        menu.addAction(escapeMnemonic(QFileInfo(path).fileName()), &studio, [&studio, path] { studio.open(path); })
            ->setStatusTip(QDir::toNativeSeparators(path));
    }
    if (paths.isEmpty()) {
        menu.addAction("No Recent Files")->setEnabled(false);
        return;
    }
    menu.addSeparator();
    menu.addAction("Clear the List", &studio, [] { QSettings().remove(recentSetting); });
}

void addOpenCommands(Studio& studio, SceneFiles& files) {
    ActionRegistry& actions = studio.actions();
    actions.add({"file.new", "&New", "File", 100, QKeySequence::New, "new", "Starts an empty scene."},
                [&files] { files.startNew(); });
    actions.add({"file.newRoom", "New Roo&m", "File", 102, {}, {}, "Starts a diorama with an empty room."},
                [&studio, &files] {
                    files.startNew(emptyRoom());
                    studio.window().showDock("kit");
                    studio.tools().activate("move");
                });
    actions.add({"file.newWindow",
                 "New &Window",
                 "File",
                 104,
                 Qt::CTRL | Qt::SHIFT | Qt::Key_N,
                 {},
                 "Opens a second studio, to copy and paste between the two."},
                [&studio] {
                    if (!QProcess::startDetached(QCoreApplication::applicationFilePath(), {})) {
                        studio.showError("Could not open a window",
                                         "The program could not be started again. Start it by hand.");
                    }
                });
    actions.add({"file.start", "Start Screen", "File", 135, {}, {}, "Shows the samples and the recent files."},
                [&studio] { showStartScreen(studio); });
    actions.add({"file.open", "&Open…", "File", 110, QKeySequence::Open, "open", "Opens a model or a scene."},
                [&studio] {
                    const QString path =
                        askOpenPath(&studio.window(), {"Open", "scenes", {modelFilter(true), "All files (*)"}});
                    if (!path.isEmpty()) {
                        studio.open(path);
                    }
                });
    QMenu* recent = actions.menu("File/Open Recent", 120);
    QObject::connect(recent, &QMenu::aboutToShow, &studio, [recent, &studio] { listRecent(*recent, studio); });
    QObject::connect(&files, &SceneFiles::used, &studio, rememberRecent);
    for (const Sample& sample : samples()) {
        actions.add({"file.sample." + sample.name,
                     capitalized(sample.name),
                     "File/Open Sample",
                     130,
                     {},
                     {},
                     sample.description},
                    [&studio, input = "sample:" + sample.name] { studio.open(input); });
    }
}

void addSaveCommands(Studio& studio, SceneFiles& files) {
    ActionRegistry& actions = studio.actions();
    actions.add({"file.save", "&Save", "File", 200, QKeySequence::Save, "save",
                 "Saves the scene, with its models, paint and materials, as one file."},
                [&files] { files.save(); });
    actions.add({"file.saveAs", "Save &As…", "File", 210, Qt::CTRL | Qt::SHIFT | Qt::Key_S},
                [&files] { files.saveAs(); });
    actions.add({"file.quit", "&Quit", "File", 900, Qt::CTRL | Qt::Key_Q}, [&studio] { studio.window().close(); })
        ->setMenuRole(QAction::QuitRole);
}

void acceptDroppedFiles(Studio& studio) {
    const auto accepts = [](const QMimeData& data) { return data.urls().value(0).isLocalFile(); };
    const auto drop = [&studio](const QMimeData& data, const PointerInput& input) {
        QStringList paths;
        for (const QUrl& url : data.urls()) {
            paths << url.toLocalFile();
        }
        paths.removeAll(QString());
        if (!isSceneFile(paths.first()) && (!studio.scene().nodes.empty() || paths.size() > 1)) {
            importModels(studio, paths, input.ray);
            return;
        }
        // Later, since a question about unsaved work would hold up the program that the file was dragged from.
        QMetaObject::invokeMethod(
            &studio, [&studio, path = paths.first()] { studio.open(path); }, Qt::QueuedConnection);
    };
    studio.viewport().addDropHandler({accepts, drop});
}

void explainEmptyScene(Studio& studio, const SceneFiles& files) {
    studio.viewport().addOverlay([&studio, &files](QPainter& painter, const Projection& projection) {
        const QPointF centre(projection.size.x / 2, projection.size.y / 2);
        if (!files.opening().isEmpty()) {
            paintTag(painter, centre, "Opening " + files.opening() + "…");
        } else if (studio.scene().nodes.empty()) {
            paintTag(painter, centre, "Drop a model here, or choose File › Open");
        }
    });
    QObject::connect(&files, &SceneFiles::openingChanged, &studio.viewport(), &Viewport::updateOverlays);
}

} // namespace

QStringList recentFiles() {
    return QSettings().value(recentSetting).toStringList();
}

QString modelFilter(bool withScenes) {
    QStringList patterns;
    const QStringList models = modelSuffixes() << "blend";
    for (const QString& suffix : withScenes ? QStringList{sceneSuffix} + models : models) {
        patterns << "*." + suffix;
    }
    return (withScenes ? "Scenes and models (" : "Models (") + patterns.join(' ') + ")";
}

void installFileCommands(Studio& studio) {
    auto* files = new SceneFiles(studio);
    addOpenCommands(studio, *files);
    addSaveCommands(studio, *files);
    acceptDroppedFiles(studio);
    explainEmptyScene(studio, *files);
    installAutosave(studio, *files);
    installLastCamera(studio, *files);
}

} // namespace burin
