#include "ui/viewport/viewport_input.h"

#include <QDropEvent>
#include <QKeyEvent>
#include <QTabletEvent>

namespace burin {

ViewportInput::ViewportInput(Viewport& viewport, Document& document) : m_viewport(viewport) {
    connect(&document, &Document::replaced, this, &ViewportInput::cancelDrag);
}

bool ViewportInput::handle(QEvent& event) {
    switch (event.type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
    case QEvent::TabletPress:
        press(static_cast<QSinglePointEvent&>(event));
        break;
    case QEvent::MouseMove:
    case QEvent::TabletMove:
        move(inputOf(static_cast<QSinglePointEvent&>(event)));
        break;
    case QEvent::MouseButtonRelease:
    case QEvent::TabletRelease:
        release(static_cast<QSinglePointEvent&>(event));
        break;
    case QEvent::Wheel:
        return wheel(static_cast<QWheelEvent&>(event));
    case QEvent::ShortcutOverride:
    case QEvent::KeyPress:
    case QEvent::KeyRelease:
        return key(static_cast<QKeyEvent&>(event));
    case QEvent::DragEnter:
    case QEvent::DragMove:
    case QEvent::Drop:
        dragData(static_cast<QDropEvent&>(event));
        return true;
    case QEvent::DragLeave:
        leaveWithData();
        break;
    case QEvent::Leave:
        if (m_tool) {
            m_tool->leave();
        }
        return false;
    case QEvent::WindowDeactivate:
    case QEvent::WindowBlocked:
    case QEvent::Hide:
        cancelDrag();
        return false;
    default:
        return false;
    }
    // An accepted event of the pen is not sent again as one of the mouse.
    event.accept();
    return true;
}

void ViewportInput::setTool(Tool* tool) {
    cancelDrag();
    if (m_tool) {
        m_tool->leave();
        disconnect(m_tool, nullptr, this, nullptr);
    }
    m_tool = tool;
    if (tool != nullptr) {
        connect(tool, &Tool::changed, this, &ViewportInput::changed);
        if (m_viewport.underMouse()) {
            // The window may have opened under a pointer that has not moved since.
            const QPointF at = m_last.position.isNull() ? m_viewport.mapFromGlobal(QCursor::pos()) : m_last.position;
            tool->hover(inputAt(at, m_last.modifiers));
        }
    }
    emit changed();
}

void ViewportInput::cancelDrag() {
    endDrag([](Drag& drag) { drag.cancel(); });
}

void ViewportInput::endDrag(const std::function<void(Drag&)>& end) {
    if (const std::shared_ptr<Drag> drag = std::exchange(m_drag, nullptr)) {
        m_button = Qt::NoButton;
        end(*drag);
        emit dragEnded();
        emit changed();
    }
}

PointerInput ViewportInput::inputAt(QPointF position, Qt::KeyboardModifiers modifiers) const {
    const Projection projection = m_viewport.projection();
    return {position, projection.rayThrough(position), projection, m_button, modifiers};
}

PointerInput ViewportInput::inputOf(const QSinglePointEvent& event) const {
    PointerInput input = inputAt(event.position(), event.modifiers());
    if (const auto* tablet = dynamic_cast<const QTabletEvent*>(&event)) {
        input.pressure = tablet->pressure();
        input.fromTablet = true;
    }
    return input;
}

void ViewportInput::press(const QSinglePointEvent& event) {
    m_viewport.setFocus(Qt::MouseFocusReason);
    if (m_drag) {
        if (event.button() != m_button) {
            cancelDrag();
        }
        return;
    }
    m_last = inputOf(event);
    m_last.button = event.button();
    const PointerInput input = m_last;
    std::unique_ptr<Drag> drag;
    for (size_t index = 0; index < m_pressHandlers.size() && !drag; ++index) {
        drag = m_pressHandlers[index](input);
    }
    if (!drag && m_tool && !(event.type() == QEvent::MouseButtonDblClick && m_tool->doubleClick(input))) {
        drag = m_tool->press(input);
    }
    m_drag = std::move(drag);
    m_button = m_drag ? event.button() : Qt::NoButton;
    emit changed();
}

void ViewportInput::move(const PointerInput& input) {
    m_last = input;
    if (const std::shared_ptr<Drag> drag = m_drag) {
        drag->move(input);
        emit changed();
    } else if (m_tool) {
        m_tool->hover(input);
    }
}

void ViewportInput::release(const QSinglePointEvent& event) {
    if (event.button() == m_button) {
        const PointerInput input = inputOf(event);
        endDrag([&](Drag& drag) { drag.finish(input); });
        move(inputOf(event));
    }
}

bool ViewportInput::wheel(const QWheelEvent& event) {
    if (!m_wheelHandler || m_drag) {
        return false;
    }
    // With Alt down, some platforms report the wheel as turning sideways.
    const QPoint turn = event.angleDelta();
    emit wheelTurned();
    m_wheelHandler(inputOf(event),
                   double(turn.y() != 0 ? turn.y() : turn.x()) / int(QWheelEvent::DefaultDeltasPerStep));
    move(inputOf(event));
    return true;
}

bool ViewportInput::key(QKeyEvent& event) {
    const std::shared_ptr<Drag> drag = m_drag;
    if (event.type() == QEvent::ShortcutOverride) {
        // No command runs in the middle of a drag.
        event.setAccepted(drag != nullptr);
        return drag != nullptr;
    }
    static const std::map<int, Qt::KeyboardModifier> modifierKeys{
        {Qt::Key_Shift, Qt::ShiftModifier}, {Qt::Key_Control, Qt::ControlModifier}, {Qt::Key_Alt, Qt::AltModifier}};
    const bool pressed = event.type() == QEvent::KeyPress;
    if (const auto modifier = modifierKeys.find(event.key()); modifier != modifierKeys.end()) {
        if (drag || m_viewport.underMouse()) {
            PointerInput input = inputAt(m_last.position, m_last.modifiers.setFlag(modifier->second, pressed));
            input.pressure = m_last.pressure;
            input.fromTablet = m_last.fromTablet;
            move(input);
        }
        return false;
    }
    if (!pressed) {
        return false;
    }
    if (!drag) {
        return m_tool && m_tool->keyPress(event);
    }
    if (event.key() == Qt::Key_Escape || event.matches(QKeySequence::Undo)) {
        cancelDrag();
    } else if (drag->keyPress(event)) {
        emit changed();
    }
    return true;
}

void ViewportInput::dragData(QDropEvent& event) {
    const QMimeData& data = *event.mimeData();
    const auto handler =
        std::ranges::find_if(m_dropHandlers, [&](const DropHandler& candidate) { return candidate.accepts(data); });
    if (handler == m_dropHandlers.end()) {
        event.ignore();
        return;
    }
    // As a move, a file manager or a list would remove what was dragged.
    event.setDropAction(Qt::CopyAction);
    event.accept();
    const PointerInput input = inputAt(event.position(), event.modifiers());
    if (event.type() == QEvent::Drop) {
        leaveWithData();
        handler->drop(data, input);
    } else if (handler->hover) {
        m_leaveWithData = handler->leave;
        handler->hover(data, input);
    }
}

void ViewportInput::leaveWithData() {
    if (const std::function<void()> leave = std::exchange(m_leaveWithData, nullptr)) {
        leave();
    }
}

} // namespace burin
