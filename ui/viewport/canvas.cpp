#include "ui/viewport/canvas.h"

#include "core/outlines/found_lines.h"

#include <QPainter>

#include <utility>

namespace burin {

Canvas::Canvas(std::function<Content()> content, QWidget* parent)
    : QWidget(parent), m_content(std::move(content)),
      m_thread([this] { QMetaObject::invokeMethod(this, &Canvas::takeFrame, Qt::QueuedConnection); }) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setAttribute(Qt::WA_OpaquePaintEvent);
    m_due.setSingleShot(true);
    m_patience.setSingleShot(true);
    m_patience.setInterval(1500);
    connect(&m_due, &QTimer::timeout, this, &Canvas::beginFrame);
    connect(&m_patience, &QTimer::timeout, this, qOverload<>(&QWidget::update));
}

bool Canvas::Picture::shows(const Scene& wanted, const Content& content) const {
    return asked == content.frame && (!isDraft || content.inMotion) && scene == wanted &&
           haveSameFoundLines(scene, wanted);
}

void Canvas::refresh() {
    if (isVisible()) {
        m_due.start(0);
    }
}

bool Canvas::isCurrent() const {
    const Content content = m_content();
    return !m_thread.isBusy() && m_pictures[0].shows(*content.scene, content) &&
           (content.comparison == nullptr || m_pictures[1].shows(content.comparison->scene, content));
}

std::optional<Camera> Canvas::shownCamera() const {
    const std::optional<Frame>& shown = m_pictures[0].asked;
    return shown ? std::optional(shown->camera) : std::nullopt;
}

QImage Canvas::picture() {
    while (!isCurrent()) {
        beginFrame();
        m_thread.waitUntilFinished();
        takeFrame();
    }
    QImage image(size() * devicePixelRatioF(), QImage::Format_RGB32);
    QPainter painter(&image);
    paintPictures(painter, image.rect());
    return image;
}

void Canvas::beginFrame() {
    if (m_thread.isBusy() || isCurrent()) {
        return;
    }
    const Content content = m_content();
    const Frame frame = content.inMotion ? m_pacer.inMotion(content.frame) : content.frame;
    DrawingThread::Job job{.isComparing = content.comparison != nullptr};
    const std::array scenes{content.scene, job.isComparing ? &content.comparison->scene : nullptr};
    for (size_t side = 0; side < scenes.size(); ++side) {
        if (scenes.at(side) == nullptr) {
            m_pictures.at(side) = {};
        } else if (!m_pictures.at(side).shows(*scenes.at(side), content)) {
            job.sides.at(side) = {*scenes.at(side), frame};
        }
    }
    m_underWay = content.frame;
    m_thread.begin(std::move(job));
    m_patience.start();
}

void Canvas::takeFrame() {
    std::optional<DrawingThread::Job> job = m_thread.take();
    if (!job) {
        return;
    }
    m_patience.stop();
    for (size_t index = 0; index < m_pictures.size(); ++index) {
        if (std::optional<DrawingThread::Side>& side = job->sides.at(index)) {
            m_pictures.at(index) = {side->picture, std::move(side->scene), m_underWay, side->frame != m_underWay};
            m_statistics = {m_statistics.draws + 1, side->frame.size, side->frame.quality, side->seconds};
            m_pacer.record(side->frame, side->seconds);
        }
    }
    if (std::exchange(m_failure, job->failure) != job->failure) {
        emit failureChanged(m_failure);
    }
    update();
    emit frameShown();
    refresh();
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintPictures(painter, rect());
}

void Canvas::paintPictures(QPainter& painter, const QRect& whole) const {
    const Content content = m_content();
    const QImage& own = m_pictures[0].image;
    const QImage& other = m_pictures[1].image;
    if (own.isNull()) {
        painter.fillRect(whole, Qt::white);
        return;
    }
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    const bool isComparing = content.comparison != nullptr && !other.isNull();
    const int apart = isComparing && content.comparison->isSideBySide ? whole.width() / 4 : 0;
    painter.drawImage(whole.translated(apart, 0), own);
    if (isComparing) {
        painter.setClipRect(0, 0, qRound(whole.width() * content.wipe), whole.height());
        painter.drawImage(whole.translated(-apart, 0), other);
    }
}

} // namespace burin
