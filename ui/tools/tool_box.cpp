#include "ui/tools/tool_box.h"

#include "ui/services/action_registry.h"
#include "ui/viewport/viewport.h"
#include "ui/window/main_window.h"

#include <QActionGroup>

namespace burin {

ToolBox::ToolBox(MainWindow& window, ActionRegistry& actions, Viewport& viewport)
    : m_window(window), m_actions(actions), m_viewport(viewport), m_group(new QActionGroup(this)) {}

Tool& ToolBox::add(std::unique_ptr<Tool> tool) {
    const ToolInfo info = tool->info();
    const ActionSpec spec{"tool." + info.id, info.name, {}, info.order, info.shortcut, info.icon, info.help};
    QAction* action = m_actions.addToggle(spec, false, [this, id = info.id](bool) { activate(id); });
    m_group->addAction(action);
    m_window.addToolButton(action, info.order);
    return *(m_slots[info.id].tool = std::move(tool));
}

Tool* ToolBox::find(const QString& id) const {
    const auto found = m_slots.find(id);
    return found != m_slots.end() ? found->second.tool.get() : nullptr;
}

void ToolBox::activate(const QString& id) {
    Tool* tool = find(id);
    if (tool == nullptr || tool == m_active) {
        return;
    }
    m_viewport.setTool(nullptr);
    if (m_active != nullptr) {
        m_active->deactivate();
    }
    m_active = tool;
    std::optional<QWidget*>& optionBar = m_slots.at(id).optionBar;
    if (!optionBar) {
        optionBar = tool->createOptionBar();
    }
    m_window.showToolOptions(tool->info().name, *optionBar);
    m_actions.find("tool." + id)->setChecked(true);
    tool->activate();
    m_viewport.setTool(m_active);
    emit activeChanged();
}

} // namespace burin
