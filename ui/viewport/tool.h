#pragma once

#include "core/scene/camera.h"

#include <QCursor>
#include <QKeySequence>
#include <QObject>
#include <QPointF>

#include <functional>
#include <memory>
#include <optional>

class QKeyEvent;
class QPainter;
class QWidget;

namespace burin {

class Document;

/// Maps between the world and a viewport's pixels, which are those of its events and its painter at any scaling.
struct Projection {
    Camera camera;
    dvec2 size{1};

    /// Nothing for a point behind the eye.
    std::optional<QPointF> toPixel(dvec3 point) const;
    Ray rayThrough(QPointF pixel) const;
    /// The length in the world that one pixel covers at a point.
    double metresPerPixel(dvec3 point) const;
};

/// One event of the mouse or the pen, as plain data, so that tools can be tested without a window.
struct PointerInput {
    QPointF position;
    Ray ray;
    Projection projection;
    Qt::MouseButton button = Qt::NoButton; ///< The one that began the drag; none while hovering.
    Qt::KeyboardModifiers modifiers;
    double pressure = 1; ///< From 0 to 1; always 1 for a mouse.
    bool fromTablet = false;
};

/// Lives from a press to its release. Exactly one of finish() and cancel() is called.
class Drag {
public:
    virtual ~Drag() = default;

    /// Also called when a modifier key goes down or up.
    virtual void move(const PointerInput& /*input*/) {}
    virtual void finish(const PointerInput& /*input*/) {}
    /// On Escape, a second button, the undo key, a change of tool or scene, or the loss of the window's focus.
    virtual void cancel() {}
    /// Keys come here before any shortcut, for typed values and axis locks. Returns whether it used the key.
    virtual bool keyPress(const QKeyEvent& /*event*/) { return false; }
    virtual void paint(QPainter& /*painter*/, const Projection& /*projection*/) {}
    /// For the status bar, in the form of ToolInfo::hint. Asked again after every event.
    virtual QString hint() const { return "Esc: cancel"; }
};

using DragStep = std::function<void(const PointerInput&)>;

/// A drag that calls `move` and, if it is given up, `cancel`.
std::unique_ptr<Drag> makeDrag(DragStep move, std::function<void()> cancel = {});
/// A drag whose edits of the document are one undo step, and are taken back if it is given up.
std::unique_ptr<Drag> makeEditDrag(Document& document, const QString& label, DragStep move);

struct ToolInfo {
    QString id;   ///< Such as "select". Its action is "tool.select".
    QString name; ///< "Select".
    QString icon; ///< The stem of a file in resources/icons.
    QKeySequence shortcut;
    /// Its place in the strip, with a gap between hundreds: 100 select and transform, 200 brushes, 300 pose.
    int order = 500;
    QString help; ///< One sentence for the tooltip.
    /// What the mouse and the keys do, as "input: effect" joined by " | ": "Click: select | Shift+click: add".
    QString hint;
    Qt::CursorShape cursor = Qt::ArrowCursor;
};

/// What the left button, the right button and the pen do in the viewport. Navigation never reaches a tool.
class Tool : public QObject {
    Q_OBJECT

public:
    explicit Tool(ToolInfo info) : m_info(std::move(info)) {}

    const ToolInfo& info() const { return m_info; }
    virtual QString hint() const { return m_info.hint; }
    virtual QCursor cursor() const { return m_info.cursor; }
    /// The controls for the bar above the viewport, or null. Called once; the window owns them.
    /// They should fit in 600 pixels; the bar scrolls where they do not.
    virtual QWidget* createOptionBar() { return nullptr; }

    virtual void activate() {}
    virtual void deactivate() {}

    /// The pointer moved with no button down, or the picture moved under it.
    virtual void hover(const PointerInput& /*input*/) {}
    virtual void leave() {}
    /// Returns the drag that the press begins, or null.
    virtual std::unique_ptr<Drag> press(const PointerInput& /*input*/) { return nullptr; }
    /// Returns whether it used the double click; if not, that is a press.
    virtual bool doubleClick(const PointerInput& /*input*/) { return false; }
    /// Keys that no shortcut took, such as Return and Escape. Returns whether it used the key.
    virtual bool keyPress(const QKeyEvent& /*event*/) { return false; }
    /// Paints cursors and handles over the picture, antialiased, without redrawing the scene.
    virtual void paint(QPainter& /*painter*/, const Projection& /*projection*/) {}

signals:
    /// Emit it when paint(), hint() or cursor() would differ. Events of a drag, and changes of the scene or the view,
    /// repaint by themselves; hovering does not.
    void changed();

private:
    ToolInfo m_info;
};

} // namespace burin
