#include "ui/viewport/canvas.h"

#include "core/outlines/found_lines.h"
#include "render/renderer.h"
#include "ui/studio/task_runner.h"

#include <QElapsedTimer>
#include <QOpenGLContext>
#include <QOpenGLFunctions>

namespace burin {

QSurfaceFormat canvasFormat() {
    QSurfaceFormat format;
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    format.setOption(QSurfaceFormat::ResetNotification);
    return format;
}

QString missingOpenGl() {
    QOpenGLContext probe;
    probe.setFormat(canvasFormat());
    const bool created = probe.create();
    const QSurfaceFormat found = probe.format();
    if (created && !probe.isOpenGLES() && found.version() >= canvasFormat().version()) {
        return {};
    }
    const QString offer = created ? QString("only OpenGL%1 %2.%3")
                                        .arg(probe.isOpenGLES() ? " ES" : "")
                                        .arg(found.majorVersion())
                                        .arg(found.minorVersion())
                                  : "no usable OpenGL";
    return "Burin draws with OpenGL 3.3, and this display offers " + offer +
           ".\n\nUpdate the graphics driver. On Debian and Ubuntu, the packages libgl1-mesa-dri and libglx-mesa0 "
           "draw without a graphics card.\n\nScenes still open and save here, and \"burin render\" needs no display.";
}

Canvas::Canvas(std::function<Content()> content, QWidget* parent)
    : QOpenGLWidget(parent), m_content(std::move(content)) {
    setFormat(canvasFormat());
    setAttribute(Qt::WA_TransparentForMouseEvents);
}

Canvas::~Canvas() {
    if (context() != nullptr) {
        disconnect(context(), nullptr, this, nullptr);
    }
    releaseRenderers();
}

bool Canvas::Picture::shows(const Scene& wanted, const Content& content) const {
    return asked == content.frame && (!isDraft || content.inMotion) && scene == wanted &&
           haveSameFoundLines(scene, wanted);
}

bool Canvas::isCurrent() const {
    const Content content = m_content();
    const bool comparisonIsCurrent = content.compared != nullptr
                                         ? m_compared.shows(*content.compared, content) && m_shownWipe == content.wipe
                                         : !m_compared.renderer;
    return comparisonIsCurrent && m_main.shows(*content.scene, content);
}

void Canvas::initializeGL() {
    // Moving to another window ends the context, and this is then called for the next.
    connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, &Canvas::releaseRenderers);
}

void Canvas::paintEvent(QPaintEvent* event) {
    QOpenGLWidget::paintEvent(event);
    if (m_main.renderer && context() != nullptr && !context()->isValid()) {
        emit contextLost();
    }
}

void Canvas::paintGL() {
    const QString failure = failureOf([this] { paintContent(m_content()); }).value_or(QString());
    if (std::exchange(m_failure, failure) != failure) {
        emit failureChanged(failure);
    }
}

void Canvas::paintContent(const Content& content) {
    const QRect whole(QPoint(), size() * devicePixelRatioF());
    bringUpToDate(m_main, *content.scene, content);
    m_main.renderer->present(defaultFramebufferObject(), whole);
    m_shownWipe = content.wipe;
    if (content.compared == nullptr) {
        m_compared = {};
        return;
    }
    bringUpToDate(m_compared, *content.compared, content);
    const QRect left(0, 0, std::max(1, qRound(whole.width() * content.wipe)), whole.height());
    m_compared.renderer->present(defaultFramebufferObject(), whole, left);
}

void Canvas::bringUpToDate(Picture& picture, const Scene& scene, const Content& content) {
    if (picture.shows(scene, content)) {
        return;
    }
    if (!picture.renderer) {
        picture.renderer = std::make_unique<Renderer>();
    }
    const Frame frame = content.inMotion ? m_pacer.inMotion(content.frame) : content.frame;
    picture.asked.reset();
    QElapsedTimer clock;
    clock.start();
    picture.renderer->draw(scene, frame);
    context()->functions()->glFinish();
    m_pacer.record(frame, double(clock.nsecsElapsed()) * 1e-9);

    picture.scene = scene;
    picture.asked = content.frame;
    picture.isDraft = frame != content.frame;
    m_statistics = {m_statistics.draws + 1, frame.size, frame.quality};
}

void Canvas::releaseRenderers() {
    makeCurrent();
    m_main = {};
    m_compared = {};
    doneCurrent();
}

} // namespace burin
