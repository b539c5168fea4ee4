#include "ui/presentation/presentation.h"

#include "core/scene/performance.h"
#include "ui/navigation/frame_guide.h"
#include "ui/studio/studio.h"
#include "ui/widgets/icons.h"

#include <QKeyEvent>
#include <QScreen>
#include <QToolButton>

namespace burin {
namespace {

void present(Studio& studio) {
    if (auto* open = studio.window().findChild<Presentation*>(); open != nullptr && open->isVisible()) {
        open->activateWindow();
        return;
    }
    // A clip that played on behind it would take half of every frame's time.
    if (studio.view().isMoving()) {
        studio.actions().find("time.play")->trigger();
    }
    auto* presentation = new Presentation(studio);
    presentation->setGeometry(studio.window().screen()->geometry());
    presentation->showFullScreen();
    presentation->activateWindow();
}

} // namespace

Presentation::Presentation(Studio& studio)
    : QWidget(&studio.window(), Qt::Window), m_tour(filled(m_document, studio.scene()), m_view, framedCamera(studio)),
      m_lightKey(studio.actions().shortcut("view.turnLight")) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle("Presentation");
    m_viewport.setTool(&m_tool);
    m_viewport.setFocus();

    m_view.setMoment(studio.view().moment());
    m_ticker.setInterval(16);
    connect(&m_ticker, &QTimer::timeout, this, &Presentation::advance);
    connect(&m_tour, &Tour::changed, this, [this] { m_view.setMoving(m_ticker.isActive() || m_tour.isGliding()); });
    setPlaying(true);

    connect(&studio.document(), &Document::replaced, this, &QWidget::close);
    // Lines and relief may still be arriving.
    connect(&studio.document(), &Document::changed, this, [this, &studio] {
        m_document.adoptRelief(studio.scene());
        for (const auto& [id, asset] : studio.scene().meshes) {
            if (scene().meshes.contains(id) && scene().meshes.at(id).lines != asset.lines) {
                m_document.adoptLines(id, asset, asset.lines);
            }
        }
    });
}

const Document& Presentation::filled(Document& document, const Scene& scene) {
    document.reset(scene);
    return document;
}

void Presentation::setPlaying(bool playing) {
    const bool moves = playingSeconds(scene(), m_view.moment().clip) > 0;
    (playing && moves) ? m_ticker.start() : m_ticker.stop();
    m_clock.start();
    m_view.setMoving(m_ticker.isActive() || m_tour.isGliding());
}

void Presentation::advance() {
    m_view.setMoment(momentAfter(scene(), m_view.moment(), double(m_clock.restart()) / 1000));
}

void Presentation::keyPressEvent(QKeyEvent* event) {
    if (QKeySequence(event->key()) == m_lightKey) {
        m_tool.setTurnsLight(true);
    }
    switch (event->isAutoRepeat() ? 0 : event->key()) {
    case Qt::Key_Right:
    case Qt::Key_Down:
    case Qt::Key_PageDown:
        m_tour.glideTo(m_tour.current() + 1);
        break;
    case Qt::Key_Left:
    case Qt::Key_Up:
    case Qt::Key_PageUp:
        m_tour.glideTo(m_tour.current() - 1);
        break;
    case Qt::Key_Space:
        setPlaying(!m_ticker.isActive());
        break;
    case Qt::Key_Escape:
        m_tour.current() > 0 ? m_tour.glideTo(0) : void(close());
        break;
    case Qt::Key_F5:
        close();
        break;
    default:
        QWidget::keyPressEvent(event);
    }
}

void Presentation::keyReleaseEvent(QKeyEvent* event) {
    if (QKeySequence(event->key()) == m_lightKey && !event->isAutoRepeat()) {
        m_tool.setTurnsLight(false);
    }
}

void Presentation::resizeEvent(QResizeEvent* /*event*/) {
    m_viewport.setGeometry(rect());
    m_tour.setViewportAspect(m_viewport.aspect());
}

void installPresentation(Studio& studio) {
    QAction* action = studio.actions().add({"view.present", "Pre&sent", "View", 700, Qt::Key_F5, "present",
                                            "Shows the scene full screen, and glides from view to view."},
                                           [&studio] { present(studio); });
    action->setEnabled(false);
    QObject::connect(&studio.document(), &Document::changed, action,
                     [&studio, action] { action->setEnabled(!studio.scene().meshes.empty()); });
    studio.window().addViewControl(actionButton(action), 900);
}

} // namespace burin
