#pragma once

#include "ui/viewport/viewport.h"

class QDropEvent;
class QSinglePointEvent;

namespace burin {

/// Turns a viewport's events into calls of its handlers, its tool and the drag under way.
class ViewportInput : public QObject {
    Q_OBJECT

public:
    ViewportInput(Viewport& viewport, Document& document);

    /// Returns whether it used the event.
    bool handle(QEvent& event);

    Tool* tool() const { return m_tool; }
    Drag* drag() const { return m_drag.get(); }
    void setTool(Tool* tool);
    void addPressHandler(PressHandler handler) { m_pressHandlers.push_back(std::move(handler)); }
    void setWheelHandler(WheelHandler handler) { m_wheelHandler = std::move(handler); }
    void addDropHandler(DropHandler handler) { m_dropHandlers.insert(m_dropHandlers.begin(), std::move(handler)); }
    void cancelDrag();

signals:
    /// The overlay, the hint or the cursor may differ.
    void changed();
    void dragEnded();
    void wheelTurned();

private:
    PointerInput inputAt(QPointF position, Qt::KeyboardModifiers modifiers) const;
    PointerInput inputOf(const QSinglePointEvent& event) const;
    void press(const QSinglePointEvent& event);
    void move(const PointerInput& input);
    void release(const QSinglePointEvent& event);
    bool wheel(const QWheelEvent& event);
    bool key(QKeyEvent& event);
    void dragData(QDropEvent& event);
    void leaveWithData();
    void endDrag(const std::function<void(Drag&)>& end);

    Viewport& m_viewport;
    QPointer<Tool> m_tool;
    std::vector<PressHandler> m_pressHandlers;
    WheelHandler m_wheelHandler;
    std::vector<DropHandler> m_dropHandlers;
    std::function<void()> m_leaveWithData;
    /// Shared, so that a drag outlives a call in which it is cancelled.
    std::shared_ptr<Drag> m_drag;
    Qt::MouseButton m_button = Qt::NoButton;
    PointerInput m_last;
};

} // namespace burin
