#include "app/bench/window_holds.h"

#include "core/base/error.h"
#include "ui/document/import_commands.h"
#include "ui/studio/studio.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QMouseEvent>
#include <QSettings>
#include <QTemporaryDir>

namespace burin::bench {
namespace {

/// Runs the event loop as the studio does, and times the gaps between the beats of a fast timer.
class HoldWatch {
public:
    HoldWatch(Studio& studio, const Progress& progress) : m_studio(studio), m_progress(progress) {
        QObject::connect(&studio.tasks(), &TaskRunner::failed, &m_beat,
                         [this](const QString&, const QString& message) { m_failure = message; });
    }

    /// Returns when all that the step set going has ended.
    void run(const QString& name, const std::function<void()>& step) {
        QEventLoop loop;
        QElapsedTimer sinceBeat;
        QObject::connect(&m_beat, &QTimer::timeout, &loop, [&] {
            m_longest = std::max(m_longest, {double(sinceBeat.nsecsElapsed()) * 1e-9, name});
            sinceBeat.start();
            if (m_studio.isSettled()) {
                loop.quit();
            }
        });
        sinceBeat.start();
        step();
        m_beat.start(2);
        loop.exec();
        m_progress.report(0);
        if (const QString failure = m_failure + m_studio.viewport().failure(); !failure.isEmpty()) {
            throw Error(failure);
        }
    }

    /// Seconds, and the step in which they passed.
    const std::pair<double, QString>& longest() const { return m_longest; }

private:
    Studio& m_studio;
    const Progress& m_progress;
    QTimer m_beat;
    std::pair<double, QString> m_longest;
    QString m_failure;
};

void dragInViewport(Viewport& viewport, QPointF from, QPointF offset) {
    const auto send = [&viewport](QEvent::Type type, QPointF at, Qt::MouseButton button, Qt::MouseButtons buttons) {
        QMouseEvent event(type, at, viewport.mapToGlobal(at), button, buttons, {});
        QCoreApplication::sendEvent(&viewport, &event);
    };
    send(QEvent::MouseButtonPress, from, Qt::LeftButton, Qt::LeftButton);
    send(QEvent::MouseMove, from + offset, Qt::NoButton, Qt::LeftButton);
    send(QEvent::MouseButtonRelease, from + offset, Qt::LeftButton, Qt::NoButton);
}

QPointF pixelOnSelection(Studio& studio) {
    const std::vector<dvec3> points = shownPoints(studio.scene(), studio.pose(), studio.selection().objects());
    return points.empty() ? QPointF() : studio.viewport().projection().toPixel(points.front()).value_or(QPointF());
}

} // namespace

std::vector<Row> measureHolds(const QString& model, const Progress& progress) {
    const QTemporaryDir settings;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settings.path());
    Studio studio;
    studio.window().setWindowState(Qt::WindowNoState);
    studio.window().resize(1366, 768);
    studio.window().show();
    HoldWatch(studio, progress).run({}, [] {});

    HoldWatch watch(studio, progress);
    const auto trigger = [&](const QString& name, const QString& action) {
        watch.run(name, [&] { studio.actions().find(action)->trigger(); });
    };
    watch.run("opening", [&] { studio.open(model); });
    double frame = std::numeric_limits<double>::infinity();
    for (const char* side : {"view.front", "view.right", "view.back"}) {
        trigger("looking", side);
        frame = std::min(frame, studio.viewport().statistics().seconds);
    }
    watch.run("picking", [&] { dragInViewport(studio.viewport(), studio.viewport().rect().center(), {}); });
    trigger("selecting", "select.all");
    trigger("framing", "view.frame");
    trigger("starting anew", "file.newRoom");
    watch.run("importing", [&] { importModels(studio, {model}); });
    trigger("fitting", "object.fit");
    const QPointF grip = pixelOnSelection(studio);
    watch.run("sliding", [&] { dragInViewport(studio.viewport(), grip, {30, 0}); });
    trigger("deleting", "object.delete");
    trigger("undoing", "edit.undo");
    const auto& [seconds, step] = watch.longest();
    return {{"hold", "The window's longest hold (" + step + "), against a frame", seconds, frame, "s", 1}};
}

} // namespace burin::bench
