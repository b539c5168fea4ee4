#include "ui/paint/paint_tool.h"

#include "ui/studio/studio.h"

#include <QKeyEvent>

namespace burin {

PaintTool::PaintTool(PaintContext& context, ToolInfo info) : Tool(std::move(info)), m_context(context) {
    connect(&context, &PaintContext::changed, this, &Tool::changed);
}

void PaintTool::hover(const PointerInput& input) {
    m_pointer = input;
    emit changed();
}

void PaintTool::leave() {
    m_pointer.reset();
    emit changed();
}

bool PaintTool::keyPress(const QKeyEvent& event) {
    const bool stopsPicking = event.key() == Qt::Key_Escape && m_context.isPickingAxis();
    if (stopsPicking) {
        m_context.setPickingAxis(false);
    }
    return stopsPicking;
}

QString PaintTool::hint() const {
    return m_context.isPickingAxis() ? "Click: pick the axis | Esc: cancel" : Tool::hint();
}

std::optional<PointerInput> PaintTool::resting() const {
    return m_context.studio().viewport().isDragging() ? std::nullopt : m_pointer;
}

std::unique_ptr<Drag> PaintTool::beginPickingAxis(const PointerInput& press) {
    const auto restore = [this, axis = m_context.settings().values().brush.axis] {
        m_context.settings().change([&](PaintSettings::Values& values) { values.brush.axis = axis; });
    };
    if (m_context.pickAxis(press)) {
        m_context.setPickingAxis(false);
    }
    return makeDrag([this](const PointerInput& input) { m_context.pickAxis(input); }, restore);
}

} // namespace burin
