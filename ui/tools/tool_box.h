#pragma once

#include "ui/viewport/tool.h"

#include <map>

class QActionGroup;

namespace burin {

class ActionRegistry;
class MainWindow;
class Viewport;

/// The tools of the main viewport, of which one is in hand.
class ToolBox : public QObject {
    Q_OBJECT

public:
    ToolBox(MainWindow& window, ActionRegistry& actions, Viewport& viewport);

    /// Gives the tool a button in the strip and the action "tool.ID". Disable or hide that to withhold the tool.
    Tool& add(std::unique_ptr<Tool> tool);
    /// Null if there is none.
    Tool* find(const QString& id) const;
    Tool* active() const { return m_active; }
    void activate(const QString& id);

signals:
    void activeChanged();

private:
    struct Slot {
        std::unique_ptr<Tool> tool;
        std::optional<QWidget*> optionBar; ///< Made when the tool is first taken.
    };

    MainWindow& m_window;
    ActionRegistry& m_actions;
    Viewport& m_viewport;
    QActionGroup* m_group;
    std::map<QString, Slot> m_slots;
    Tool* m_active = nullptr;
};

} // namespace burin
