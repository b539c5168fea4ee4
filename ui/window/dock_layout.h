#pragma once

#include "ui/window/main_window.h"

namespace burin {

/// The docks of a window: where they stand at first, and where the user left them.
class DockLayout : public QObject {
public:
    explicit DockLayout(QMainWindow& window);

    QDockWidget* add(const DockSpec& spec, QWidget* content);
    void show(const QString& id);
    /// Lays the docks out, and fills the Window menu.
    void restore(ActionRegistry& actions);
    void remember() const;

private:
    struct Dock {
        DockSpec spec;
        QDockWidget* widget = nullptr;
    };

    void reset();
    void hideTitlesOfTabs();
    int version() const;

    QMainWindow& m_window;
    std::vector<Dock> m_docks;
};

} // namespace burin
