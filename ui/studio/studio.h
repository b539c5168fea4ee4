#pragma once

#include "core/base/error.h"
#include "core/document/document.h"
#include "render/context/qt/surface_stock.h"
#include "ui/services/action_registry.h"
#include "ui/services/selection.h"
#include "ui/services/task_runner.h"
#include "ui/services/thumbnail_service.h"
#include "ui/services/view_state.h"
#include "ui/tools/tool_box.h"
#include "ui/viewport/viewport.h"
#include "ui/window/inspector.h"
#include "ui/window/main_window.h"

namespace burin {

class PickerCache;
class ScenePicker;

/// One studio window and all that its features share.
///
/// A feature is a function `installX(Studio&)`, listed in ui/features.cpp, that registers what it brings:
///
///     commands, menus and keys      actions().add(...)
///     a tool                        tools().add(...)
///     a dock                        window().addDock(...)
///     a section of the inspector    inspector().addSection(...), often a ParamForm
///     marks over the picture        viewport().addOverlay(...)
///     drops on the picture          viewport().addDropHandler(...)
///     a second scene behind a wipe  viewport().setComparison(...)
///
/// It changes the scene only through document(), and keeps its own state in a QObject whose parent is the Studio.
class Studio : public QObject {
    Q_OBJECT

public:
    /// Builds the window, with an empty scene and every feature installed, but does not show it.
    Studio();
    ~Studio() override;

    /// Shows the window, and opens `input` unless it is empty.
    void start(const QString& input);

    Document& document() { return m_document; }
    const Scene& scene() const { return m_document.scene(); }
    /// With the time at which the viewport stands, which is no edit but is saved.
    Scene sceneAsShown() const;
    Selection& selection() { return m_selection; }
    /// The camera, moment, pass and overlays of the main viewport.
    ViewState& view() { return m_view; }
    TaskRunner& tasks() { return m_tasks; }
    ThumbnailService& thumbnails() { return m_thumbnails; }

    MainWindow& window() { return *m_window; }
    ActionRegistry& actions() { return *m_actions; }
    Viewport& viewport() { return *m_viewport; }
    ToolBox& tools() { return *m_tools; }
    Inspector& inspector() { return *m_inspector; }

    /// Where the nodes are at the view's moment. Valid until the scene or the moment changes.
    const Pose& pose();
    /// Casts rays into the scene as it stands in pose(). Ask for it anew after each change.
    const ScenePicker& picker();

    /// Opens a scene, a model or `sample:NAME` in the background, after asking about unsaved work.
    void open(const QString& input) { emit openRequested(input); }
    /// One undo step. An Error from `change` is shown in a dialog, and then the result is false.
    bool edit(const QString& label, const Document::Change& change);

    /// A short note over the picture, which fades by itself. All texts here are shown as they are, never as markup.
    void notify(const QString& text);
    void warn(const Warnings& warnings);
    /// A dialog that does not block the caller. The title says what failed: "Could not open the file".
    void showError(const QString& title, const QString& message);

    /// Whether no task, thumbnail or frame is still to come.
    bool isSettled() const;

signals:
    void openRequested(const QString& input);
    /// Once, from start().
    void started();

private:
    void forgetPose();

    SurfaceStock m_surfaces;
    Document m_document;
    Selection m_selection{m_document};
    ViewState m_view;
    TaskRunner m_tasks{m_document};
    ThumbnailService m_thumbnails;
    std::unique_ptr<MainWindow> m_window;
    std::unique_ptr<ActionRegistry> m_actions;
    Viewport* m_viewport = nullptr;
    std::unique_ptr<ToolBox> m_tools;
    Inspector* m_inspector = nullptr;
    std::optional<Pose> m_pose;
    Moment m_posedAt;
    std::unique_ptr<PickerCache> m_picker;
};

} // namespace burin
