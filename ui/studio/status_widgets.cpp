#include "ui/studio/status_widgets.h"

#include "ui/studio/studio.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"

#include <QHBoxLayout>
#include <QLocale>
#include <QProgressBar>
#include <QStatusBar>
#include <QToolButton>

namespace burin {
namespace {

/// Shows the newest task. It looks only now and then, so brief tasks never flash up.
class TaskIndicator : public QWidget {
public:
    explicit TaskIndicator(TaskRunner& tasks) : m_tasks(tasks) {
        setObjectName("taskIndicator");
        m_bar->setRange(0, steps);
        m_bar->setTextVisible(false);
        m_bar->setFixedSize(120, 6);
        m_cancel->setIconSize({12, 12});
        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins(0, 0, 8, 0);
        layout->addWidget(m_title);
        layout->addWidget(m_bar);
        layout->addWidget(m_cancel);
        m_timer.setInterval(250);
        connect(&m_timer, &QTimer::timeout, this, &TaskIndicator::refresh);
        connect(m_cancel, &QToolButton::clicked, this, [this] { m_tasks.cancel(m_shown); });
        connect(&tasks, &TaskRunner::changed, this, [this] {
            if (isVisible()) {
                refresh();
            }
            if (!m_timer.isActive() && !m_tasks.isIdle()) {
                m_timer.start();
            }
        });
    }

private:
    static constexpr int steps = 120;

    void refresh() {
        std::vector<TaskRunner::Status> statuses = m_tasks.statuses();
        std::erase_if(statuses, [](const TaskRunner::Status& status) { return status.title.isEmpty(); });
        setVisible(!statuses.empty());
        if (m_tasks.isIdle()) {
            m_timer.stop();
        }
        if (statuses.empty()) {
            return;
        }
        std::ranges::stable_sort(statuses, {}, &TaskRunner::Status::cancellable);
        const TaskRunner::Status& status = statuses.back();
        m_shown = status.id;
        const bool tellsMore = !status.stage.isEmpty() && status.stage.compare(status.title, Qt::CaseInsensitive) != 0;
        m_title->setText(tellsMore ? status.title + " · " + status.stage : status.title);
        m_bar->setValue(qRound(status.fraction * steps));
        m_cancel->setVisible(status.cancellable);
    }

    TaskRunner& m_tasks;
    QLabel* m_title = new ElidedLabel;
    QProgressBar* m_bar = new QProgressBar;
    QToolButton* m_cancel = iconButton("close", "Cancel");
    QTimer m_timer;
    TaskId m_shown = 0;
};

QString describeSize(const Scene& scene) {
    const size_t objects = objectsOf(scene).size();
    const QLocale english(QLocale::English);
    return objects == 0 ? QString()
                        : QString("%1 %2 · %3 triangles")
                              .arg(english.toString(qulonglong(objects)), objects == 1 ? "object" : "objects",
                                   english.toString(qulonglong(triangleCount(scene))));
}

} // namespace

void installStatusBar(Studio& studio) {
    auto* indicator = new TaskIndicator(studio.tasks());
    QLabel* size = plainLabel({});
    size->setProperty("dim", true);
    size->setContentsMargins(0, 0, 6, 0);
    studio.window().statusBar()->addPermanentWidget(indicator);
    studio.window().statusBar()->addPermanentWidget(size);
    indicator->hide();
    QObject::connect(&studio.document(), &Document::changed, size,
                     [&studio, size] { size->setText(describeSize(studio.scene())); });

    const auto showHint = [&studio] {
        const QString lightKey = studio.actions().shortcutText("view.turnLight");
        QStringList parts{studio.viewport().hint()};
        if (!studio.viewport().isDragging() && studio.actions().isHeld("view.turnLight")) {
            parts = QStringList{"Drag: turn the light"};
        } else if (!studio.viewport().isDragging()) {
            parts << "Alt+drag: orbit"
                  << "Shift+middle: pan"
                  << "Wheel: zoom";
            parts << (lightKey.isEmpty() ? QString() : lightKey + "+drag: turn the light");
        }
        studio.window().setHint(parts.join(" | "));
    };
    QObject::connect(&studio.viewport(), &Viewport::hintChanged, size, showHint);
    QObject::connect(&studio.actions(), &ActionRegistry::shortcutsChanged, size, showHint);
    QObject::connect(&studio.actions(), &ActionRegistry::heldKeysChanged, size, showHint);
}

} // namespace burin
