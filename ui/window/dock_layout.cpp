#include "ui/window/dock_layout.h"

#include "ui/services/action_registry.h"
#include "ui/widgets/theme.h"

#include <QDockWidget>
#include <QFrame>
#include <QSettings>
#include <QTabBar>
#include <QVBoxLayout>

namespace burin {
namespace {

Qt::DockWidgetArea areaOf(DockPlace place) {
    if (place == DockPlace::Bottom) {
        return Qt::BottomDockWidgetArea;
    }
    return place <= DockPlace::LeftBottom ? Qt::LeftDockWidgetArea : Qt::RightDockWidgetArea;
}

/// The layout gives it a height of 0, where a bare widget would have none that is valid.
QWidget* blankTitle() {
    auto* title = new QWidget;
    (new QVBoxLayout(title))->setContentsMargins(0, 0, 0, 0);
    return title;
}

} // namespace

DockLayout::DockLayout(QMainWindow& window) : QObject(&window), m_window(window) {
    window.setDockOptions(QMainWindow::AllowTabbedDocks | QMainWindow::GroupedDragging);
    window.setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    window.setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
}

QDockWidget* DockLayout::add(const DockSpec& spec, QWidget* content) {
    auto* panel = new QFrame;
    panel->setObjectName("dockPanel");
    auto* layout = new QVBoxLayout(panel);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(content);

    auto* dock = new QDockWidget(spec.title, &m_window);
    dock->setObjectName(spec.id);
    dock->setWidget(panel);
    connect(dock, &QDockWidget::visibilityChanged, this, &DockLayout::hideTitlesOfTabs, Qt::QueuedConnection);
    connect(dock, &QDockWidget::dockLocationChanged, this, &DockLayout::hideTitlesOfTabs, Qt::QueuedConnection);
    connect(dock, &QDockWidget::topLevelChanged, this, &DockLayout::hideTitlesOfTabs, Qt::QueuedConnection);
    m_docks.push_back({spec, dock});
    std::ranges::stable_sort(m_docks, {}, [](const Dock& each) { return std::pair(each.spec.place, each.spec.order); });
    return dock;
}

void DockLayout::show(const QString& id) {
    for (const Dock& dock : m_docks) {
        if (dock.spec.id == id) {
            dock.widget->show();
            dock.widget->raise();
        }
    }
}

void DockLayout::restore(ActionRegistry& actions) {
    for (const auto& [spec, widget] : m_docks) {
        QAction* toggle = widget->toggleViewAction();
        actions.adopt({"dock." + spec.id, spec.title, "Window", 100, spec.shortcut}, toggle);
        connect(toggle, &QAction::triggered, widget, &QWidget::raise);
    }
    actions.add(
        {"window.reset", "&Reset Layout", "Window", 900, {}, {}, "Puts every panel back where it was at first."},
        [this] { reset(); });
    reset();
    m_window.restoreState(QSettings().value("window/docks").toByteArray(), version());
    hideTitlesOfTabs();
}

void DockLayout::remember() const {
    QSettings().setValue("window/docks", m_window.saveState(version()));
}

/// A layout that was stored for another set of docks is not used.
int DockLayout::version() const {
    QByteArray ids;
    for (const Dock& dock : m_docks) {
        ids += dock.spec.id.toUtf8();
    }
    return qChecksum(ids);
}

void DockLayout::reset() {
    const bool roomy = m_window.width() >= 1600;
    for (const Dock& dock : m_docks) {
        dock.widget->setFloating(false);
        m_window.removeDockWidget(dock.widget);
    }
    std::map<DockPlace, QDockWidget*> fronts;
    for (const auto& [spec, widget] : m_docks) {
        m_window.addDockWidget(areaOf(spec.place), widget);
        if (const auto [front, isFirst] = fronts.emplace(spec.place, widget); !isFirst) {
            m_window.tabifyDockWidget(front->second, widget);
        }
        widget->setVisible(spec.shownAtFirst);
    }
    for (const auto& [place, front] : fronts) {
        static const std::map<DockPlace, int> heights{{DockPlace::LeftTop, 400},
                                                      {DockPlace::LeftBottom, 550},
                                                      {DockPlace::RightTop, 750},
                                                      {DockPlace::RightBottom, 200},
                                                      {DockPlace::Bottom, 200}};
        front->raise();
        m_window.resizeDocks({front}, {heights.at(place) * m_window.height() / 1000}, Qt::Vertical);
        if (place != DockPlace::Bottom) {
            const int width = areaOf(place) == Qt::LeftDockWidgetArea ? 230 : 296;
            m_window.resizeDocks({front}, {roomy ? width + 36 : width}, Qt::Horizontal);
        }
    }
}

/// A tab names its dock already, and can be dragged in the title's place.
void DockLayout::hideTitlesOfTabs() {
    for (const Dock& dock : m_docks) {
        const bool isTab = !dock.widget->isFloating() &&
                           std::ranges::any_of(m_window.tabifiedDockWidgets(dock.widget),
                                               [](const QDockWidget* other) { return !other->isHidden(); });
        // A floating panel would else look like a part of the one under it.
        dock.widget->widget()->setStyleSheet(
            dock.widget->isFloating() ? "#dockPanel { border: 1px solid " + theme::fill.name() + " }" : QString());
        QWidget* blank = dock.widget->titleBarWidget();
        if (isTab != (blank != nullptr)) {
            dock.widget->setTitleBarWidget(isTab ? blankTitle() : nullptr);
            delete blank;
        }
    }
    for (QTabBar* tabs : m_window.findChildren<QTabBar*>(Qt::FindDirectChildrenOnly)) {
        tabs->setDrawBase(false);
        tabs->setExpanding(true);
    }
}

} // namespace burin
