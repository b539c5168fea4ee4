#pragma once

#include <QMainWindow>

#include <functional>
#include <map>

class QBoxLayout;
class QToolBar;

namespace burin {

class ActionRegistry;
class DockLayout;
class HintLine;
class ViewBar;

/// Docks in the same place are tabs of one panel. The inspector is at RightTop.
enum class DockPlace { LeftTop, LeftBottom, RightTop, RightBottom, Bottom };

struct DockSpec {
    QString id; ///< Such as "history". The layout is stored under it, and "dock.history" shows and hides it.
    QString title;
    DockPlace place = DockPlace::LeftTop;
    int order = 500; ///< Among the tabs of its place, where the first is in front.
    bool shownAtFirst = true;
    QKeySequence shortcut;
};

/// The frame of the studio: the viewport under its bar, the strip of tools, the docks and the status bar.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();

    /// Takes the content. Docks are laid out, as the user last left them, once all features are installed.
    QDockWidget* addDock(const DockSpec& spec, QWidget* content);
    /// Opens a dock and brings its tab to the front.
    void showDock(const QString& id);
    /// Adds to the right end of the bar above the viewport, sorted by `order`. The view mode is at 500.
    void addViewControl(QWidget* control, int order);
    /// Adds a strip under the viewport, such as the timeline.
    void addBelowViewport(QWidget* strip);

    /// What the mouse and the keys do now, in the form of ToolInfo::hint. The status tip of a widget under the pointer
    /// takes its place, and may have the same form.
    void setHint(const QString& hint);
    QString hint() const;

    /// Asked when the window is about to close, which it does only on true.
    void setCloseGuard(std::function<bool()> guard) { m_closeGuard = std::move(guard); }

    // For the Studio and its ToolBox.
    void setViewport(QWidget* viewport);
    void addToolButton(QAction* action, int order);
    void showToolOptions(const QString& toolName, QWidget* options);
    void finishLayout(ActionRegistry& actions);

protected:
    bool event(QEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    void closeEvent(QCloseEvent* event) override;

private:
    DockLayout* m_docks;
    QToolBar* m_toolStrip;
    HintLine* m_hintLine;
    ViewBar* m_viewBar;
    QBoxLayout* m_centre = nullptr;
    QWidget* m_viewport = nullptr;
    std::multimap<int, QAction*> m_toolActions;
    std::function<bool()> m_closeGuard;
};

} // namespace burin
