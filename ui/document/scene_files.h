#pragma once

#include "core/base/error.h"
#include "core/editing/model_space.h"
#include "ui/services/task_runner.h"

namespace burin {

class Studio;

/// Ties the document to files: opens, saves, titles the window, and never drops unsaved work without asking.
class SceneFiles : public QObject {
    Q_OBJECT

public:
    using Reader = std::function<Scene(const Progress&, Warnings&)>;

    explicit SceneFiles(Studio& studio);

    void startNew(const Scene& scene = {});
    void open(const QString& input);
    /// For the next input that is opened.
    void chooseSpaceOfNext(const SpaceChoice& space) { m_space = space; }
    /// Reads in the background, and only on success takes the open scene's place. `path` is where Save will write.
    void load(const QString& name, const QString& path, const Reader& read, const std::function<void()>& loaded);
    /// Each returns whether a save began.
    bool save();
    bool saveAs();
    /// Asks about unsaved work, and saves it if the user wants. Returns whether the scene may go.
    bool mayDiscard();

    /// The name of what is being opened; empty if nothing is.
    const QString& opening() const { return m_opening; }

signals:
    /// A file was opened or saved.
    void used(const QString& path);
    /// The open scene was written to its path.
    void saved();
    void openingChanged();

private:
    void write(const QString& path);
    void waitForSave();
    bool mayStopTasks();
    void setOpening(const QString& name);
    void showTitle();

    Studio& m_studio;
    QString m_opening;
    SpaceChoice m_space;
    TaskId m_openTask = 0;
    TaskId m_saveTask = 0;
    uint64_t m_edits = 0;  ///< Counts the moves of the history.
    uint64_t m_scenes = 0; ///< Counts the scenes that were opened.
};

/// Where to offer to write a file made from the open scene: named after the scene or its model, with `suffix`.
QString suggestedFileName(const Document& document, const QString& suffix);

} // namespace burin
