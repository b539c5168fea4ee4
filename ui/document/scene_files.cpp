#include "ui/document/scene_files.h"

#include "core/files/scene_file.h"
#include "core/pipeline/open_input.h"
#include "ui/document/model_commands.h"
#include "ui/studio/studio.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/plain_text.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace burin {

SceneFiles::SceneFiles(Studio& studio) : QObject(&studio), m_studio(studio) {
    Document& document = studio.document();
    connect(&document.history(), &QUndoStack::indexChanged, this, [this] { ++m_edits; });
    connect(&document.history(), &QUndoStack::cleanChanged, this, &SceneFiles::showTitle);
    connect(&document, &Document::pathChanged, this, &SceneFiles::showTitle);
    connect(&document, &Document::replaced, this, [this] { ++m_scenes; });
    connect(&studio, &Studio::openRequested, this, &SceneFiles::open);
    studio.window().setCloseGuard([this] { return mayStopTasks() && mayDiscard(); });
    showTitle();
}

void SceneFiles::startNew(const Scene& scene) {
    if (mayDiscard()) {
        m_studio.tasks().cancel(m_openTask);
        m_studio.document().reset(scene);
    }
}

void SceneFiles::open(const QString& input) {
    const bool isSample = input.startsWith(u"sample:");
    const QString source = isSample ? input : QFileInfo(input).absoluteFilePath();
    const QString name = isSample ? capitalized(input.section(':', 1)) : QFileInfo(input).fileName();
    const auto liesDown = std::make_shared<bool>();
    const auto read = [source, liesDown, space = std::exchange(m_space, {})](const Progress& progress,
                                                                             Warnings& warnings) {
        Scene scene = openInput(source, {}, progress, warnings, space);
        *liesDown = !space.up && probablyLiesOnItsSide(scene, source);
        return scene;
    };
    load(name, !isSample && isSceneFile(source) ? source : QString(), read, [this, source, isSample, liesDown] {
        if (*liesDown) {
            offerToStandUp(m_studio, source);
        }
        if (!isSample) {
            emit used(source);
        }
    });
}

void SceneFiles::load(const QString& name, const QString& path, const Reader& read,
                      const std::function<void()>& loaded) {
    if (!mayDiscard()) {
        return;
    }
    const auto show = [this, name, path, loaded, edits = m_edits](const Scene& scene, const Warnings& warnings) {
        // Work that was done while the file was being read has not been asked about.
        if (m_edits == edits || mayDiscard()) {
            m_studio.document().reset(scene, path, name);
            m_studio.warn(warnings);
            loaded();
        }
    };
    const auto ended = [this] {
        if (!m_studio.tasks().isRunning(m_openTask)) {
            setOpening({});
        }
    };
    m_studio.tasks().cancel(m_openTask);
    setOpening(name);
    m_openTask = m_studio.tasks().run({.title = "Opening " + name, .failure = "Could not open " + name, .ended = ended},
                                      [read, show](const Progress& progress) {
                                          Warnings warnings;
                                          const Scene scene = read(progress, warnings);
                                          return [show, scene, warnings] { show(scene, warnings); };
                                      });
}

bool SceneFiles::save() {
    waitForSave();
    if (m_studio.document().path().isEmpty()) {
        return saveAs();
    }
    write(m_studio.document().path());
    return true;
}

bool SceneFiles::saveAs() {
    const Document& document = m_studio.document();
    const QString suggestion = document.path().isEmpty() ? suggestedFileName(document, sceneSuffix) : document.path();
    const QString path =
        askSavePath(&m_studio.window(), {"Save Scene", "scenes", {"Burin scene (*.burin)"}, suggestion});
    if (!path.isEmpty()) {
        write(path);
    }
    return !path.isEmpty();
}

void SceneFiles::write(const QString& path) {
    waitForSave();
    const auto finish = [this, path, edits = m_edits, scenes = m_scenes] {
        if (m_scenes == scenes) {
            const bool editedSince = m_edits != edits;
            m_studio.document().markSaved(path);
            if (editedSince) {
                m_studio.document().history().resetClean();
            }
            emit saved();
        }
        m_studio.notify("Saved " + QFileInfo(path).fileName());
        emit used(path);
    };
    const TaskSpec spec{.title = "Saving",
                        .failure = "Could not save the scene",
                        .tiedToScene = false,
                        .cancellable = false,
                        .finishesInGesture = true};
    m_saveTask = m_studio.tasks().run(spec, [scene = m_studio.sceneAsShown(), path, finish](const Progress& progress) {
        saveScene(scene, path, progress);
        return TaskRunner::Result(finish);
    });
}

void SceneFiles::waitForSave() {
    while (m_studio.tasks().isRunning(m_saveTask)) {
        QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents | QEventLoop::WaitForMoreEvents);
    }
}

bool SceneFiles::mayDiscard() {
    enum Answer { Save, Discard };
    m_studio.viewport().cancelDrag();
    waitForSave();
    if (!m_studio.document().isModified()) {
        return true;
    }
    const QString name = m_studio.document().name();
    const int answer =
        askChoice(&m_studio.window(), "Save the changes to " + (name.isEmpty() ? "this scene" : name) + '?',
                  "If you do not save them, they are lost.", {"Save", "Don't Save", "Cancel"});
    if (answer == Save && save()) {
        waitForSave();
    }
    return answer == Discard || !m_studio.document().isModified();
}

bool SceneFiles::mayStopTasks() {
    return std::ranges::all_of(m_studio.tasks().statuses(), [this](const TaskRunner::Status& task) {
        const bool matters = task.cancellable && !task.title.isEmpty() && task.id != m_openTask;
        return !matters || askChoice(&m_studio.window(), "Quit before the work is done?",
                                     task.title + " has not finished.", {"Quit", "Keep Working"}) == 0;
    });
}

void SceneFiles::setOpening(const QString& name) {
    m_opening = name;
    emit openingChanged();
}

void SceneFiles::showTitle() {
    const Document& document = m_studio.document();
    QString name = document.name();
    // Qt puts the modified mark at "[*]", and reads a doubled one as those three characters.
    name.replace("[*]", "[*][*]");
    m_studio.window().setWindowTitle((name.isEmpty() ? "Untitled" : name) + "[*] – Burin");
    m_studio.window().setWindowModified(document.isModified());
}

QString suggestedFileName(const Document& document, const QString& suffix) {
    QString origin = document.name();
    for (const auto& [id, asset] : document.scene().meshes) {
        origin = origin.isEmpty() ? asset.source.path : origin;
    }
    const QFileInfo file(origin.isEmpty() ? "untitled" : origin);
    // An export must not offer to replace the model that it came from.
    const bool isOrigin = file.suffix().compare(suffix, Qt::CaseInsensitive) == 0;
    return file.completeBaseName() + (isOrigin ? "-burin." : ".") + suffix;
}

} // namespace burin
