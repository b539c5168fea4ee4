#pragma once

#include "core/document/document.h"
#include "ui/services/view_state.h"
#include "ui/viewport/tool.h"

#include <QPointer>
#include <QTimer>
#include <QWidget>

class QLabel;
class QMimeData;

namespace burin {

class Canvas;
class ViewportInput;

using OverlayPainter = std::function<void(QPainter&, const Projection&)>;
/// Returns the drag that a press begins, or null to pass the press on.
using PressHandler = std::function<std::unique_ptr<Drag>(const PointerInput&)>;
/// Gets the notches that the wheel turned, positive away from the user.
using WheelHandler = std::function<void(const PointerInput&, double notches)>;

struct DropHandler {
    std::function<bool(const QMimeData&)> accepts;
    std::function<void(const QMimeData&, const PointerInput&)> drop;
    /// Optional: while the data hovers, and when it leaves or is about to drop.
    std::function<void(const QMimeData&, const PointerInput&)> hover;
    std::function<void()> leave;
};

/// A second scene, shown left of a line that the user drags.
struct Comparison {
    Scene scene;
    QString leftLabel = "A";
    QString rightLabel = "B";
    bool isSideBySide = false; ///< Each half shows the middle of its picture, and the line stays between them.
};

/// What the last frame was drawn with.
struct DrawStatistics {
    int draws = 0; ///< How often a scene was drawn, as opposed to shown again.
    QSize size;
    Quality quality = Quality::Final;
    double seconds = 0;
};

/// Shows a document as a ViewState sees it, and hands the pointer to handlers and a tool. It draws only when either
/// changes, and while frames are slow it draws drafts during drags.
///
/// By itself it neither navigates nor edits. A presentation makes its own, with its own ViewState and Tool.
class Viewport : public QWidget {
    Q_OBJECT

public:
    Viewport(Document& document, ViewState& view, QWidget* parent = nullptr);
    ~Viewport() override;

    Projection projection() const;
    double aspect() const;
    /// The frame that it shows when at rest, in device pixels.
    Frame frame() const;

    /// It does not own the tool, which may be null.
    void setTool(Tool* tool);
    /// Handlers are asked in the order in which they were added, and before the tool.
    void addPressHandler(PressHandler handler);
    void setWheelHandler(WheelHandler handler);
    /// The handler added last is asked first.
    void addDropHandler(DropHandler handler);
    bool isDragging() const;
    void cancelDrag();
    /// Through the pointer, while that is over the picture.
    std::optional<Ray> pointerRay() const;
    /// For the life of a menu, the pointer counts as being where that was opened.
    void holdPointer(QObject& menu, QPoint at);
    /// Through that place, if the menu is open and the place is in the picture.
    std::optional<Ray> heldRay() const;

    /// Paints over the picture and under the tool's marks, after every change of the scene or the view.
    void addOverlay(OverlayPainter painter);
    /// Repaints the overlays without drawing the scene.
    void updateOverlays();

    /// Shows this in place of the document's scene, as an edit that is not made yet would leave it.
    void setPreview(std::optional<Scene> preview);
    bool isPreviewing() const { return m_preview.has_value(); }

    void setComparison(std::optional<Comparison> comparison);
    bool isComparing() const { return m_comparison.has_value(); }
    /// From 0 at the left edge to 1 at the right.
    double wipe() const { return isSideBySide() ? 0.5 : m_wipe; }
    bool isSideBySide() const { return m_comparison && m_comparison->isSideBySide; }
    void setWipe(double position);

    /// What the pointer does now, in the form of ToolInfo::hint.
    QString hint() const;
    /// Why nothing can be drawn; empty if all is well.
    QString failure() const;
    /// Whether it shows the current scene at full quality, or cannot show anything.
    bool isSettled() const;
    DrawStatistics statistics() const;
    /// Waits for the current frame, and returns it without overlays, in device pixels.
    QImage picture();
    /// Starts over with a new OpenGL context, as it does by itself when the driver loses one.
    void restartGraphics();

signals:
    void hintChanged();

protected:
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    void showInputState();
    void showFailure(const QString& message);
    void paintOverlays(QPainter& painter);
    bool isInMotion() const;
    Projection projectionOf(Camera camera) const;

    Document& m_document;
    ViewState& m_view;
    std::unique_ptr<ViewportInput> m_input;
    Canvas* m_canvas = nullptr;
    QWidget* m_overlayLayer;
    QLabel* m_failure;
    std::vector<OverlayPainter> m_overlays;
    std::optional<Scene> m_preview;
    std::optional<Comparison> m_comparison;
    double m_wipe = 0.5;
    QPointer<QObject> m_menu;
    QPoint m_menuPlace;
    QTimer m_restTimer; ///< Runs after a turn of the wheel or a resize, which have no release.
};

} // namespace burin
