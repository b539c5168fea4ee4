#include "ui/window/main_window.h"

#include "ui/services/action_registry.h"
#include "ui/window/dock_layout.h"
#include "ui/window/hint_line.h"
#include "ui/window/view_bar.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QScreen>
#include <QSettings>
#include <QStatusBar>
#include <QToolBar>

namespace burin {

MainWindow::MainWindow()
    : m_docks(new DockLayout(*this)), m_toolStrip(new QToolBar), m_hintLine(new HintLine), m_viewBar(new ViewBar) {
    setWindowIcon(QIcon(":/resources/icons/burin.svg"));
    setContextMenuPolicy(Qt::NoContextMenu);
    statusBar()->setSizeGripEnabled(false);
    statusBar()->addWidget(m_hintLine, 1);
    m_toolStrip->setObjectName("toolStrip");
    m_toolStrip->setOrientation(Qt::Vertical);
    m_toolStrip->setIconSize({20, 20});

    m_centre = new QVBoxLayout;
    m_centre->setContentsMargins(4, 4, 0, 0);
    m_centre->setSpacing(4);
    auto* centre = new QWidget;
    auto* grid = new QGridLayout(centre);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setSpacing(0);
    grid->addWidget(m_viewBar, 0, 0, 1, 2);
    grid->addWidget(m_toolStrip, 1, 0);
    grid->addLayout(m_centre, 1, 1);
    grid->setRowStretch(1, 1);
    grid->setColumnStretch(1, 1);
    setCentralWidget(centre);
}

QDockWidget* MainWindow::addDock(const DockSpec& spec, QWidget* content) {
    return m_docks->add(spec, content);
}

void MainWindow::showDock(const QString& id) {
    m_docks->show(id);
}

void MainWindow::addViewControl(QWidget* control, int order) {
    m_viewBar->addControl(control, order);
}

void MainWindow::addBelowViewport(QWidget* strip) {
    m_centre->addWidget(strip);
}

void MainWindow::setHint(const QString& hint) {
    m_hintLine->setHint(hint);
}

QString MainWindow::hint() const {
    return m_hintLine->text();
}

void MainWindow::setViewport(QWidget* viewport) {
    m_centre->insertWidget(0, viewport, 1);
    m_viewport = viewport;
    viewport->setFocus();
    // With nobody holding the keyboard, Qt would give it to the first field when the window is next activated.
    const auto takeLooseFocus = [this] {
        if (focusWidget() == nullptr) {
            m_viewport->setFocus();
        }
    };
    connect(qApp, &QApplication::focusChanged, this, takeLooseFocus, Qt::QueuedConnection);
}

void MainWindow::addToolButton(QAction* action, int order) {
    constexpr int groupSize = 100;
    m_toolActions.emplace(order, action);
    m_toolStrip->clear();
    int group = m_toolActions.begin()->first / groupSize;
    for (const auto& [rank, tool] : m_toolActions) {
        if (std::exchange(group, rank / groupSize) != rank / groupSize) {
            m_toolStrip->addSeparator();
        }
        m_toolStrip->addAction(tool);
    }
}

void MainWindow::showToolOptions(const QString& toolName, QWidget* options) {
    m_viewBar->showTool(toolName, options);
}

void MainWindow::finishLayout(ActionRegistry& actions) {
    if (!restoreGeometry(QSettings().value("window/geometry").toByteArray())) {
        const QRect available = screen()->availableGeometry();
        const QSize ample(1680, 1000);
        // The title bar is not known yet, so room is left for it.
        resize((available.size() - QSize(16, 64)).boundedTo(ample));
        move(available.center() - rect().center() - QPoint(0, 16));
        if (size() != ample) {
            setWindowState(Qt::WindowMaximized);
        }
    }
    m_docks->restore(actions);
}

bool MainWindow::event(QEvent* event) {
    if (event->type() == QEvent::StatusTip) {
        m_hintLine->setTip(static_cast<QStatusTipEvent*>(event)->tip());
        return true;
    }
    return QMainWindow::event(event);
}

/// Qt also calls this when the control with the focus is hidden or disabled, as by an undo. The next in line is often a
/// search field, which would swallow the shortcuts.
bool MainWindow::focusNextPrevChild(bool next) {
    const QWidget* holder = focusWidget();
    if (holder != nullptr && m_viewport != nullptr && (!holder->isVisible() || !holder->isEnabled())) {
        m_viewport->setFocus();
        return true;
    }
    return QMainWindow::focusNextPrevChild(next);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(!m_closeGuard || m_closeGuard());
    if (event->isAccepted()) {
        QSettings().setValue("window/geometry", saveGeometry());
        m_docks->remember();
    }
}

} // namespace burin
