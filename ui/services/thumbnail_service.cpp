#include "ui/services/thumbnail_service.h"

#include "core/pipeline/prepare_drawing.h"
#include "render/context/offscreen_context.h"
#include "render/renderer.h"
#include "ui/services/task_runner.h"

namespace burin {
namespace {

struct OffscreenRenderer {
    OffscreenContext context;
    Renderer renderer;
};

} // namespace

ThumbnailService::~ThumbnailService() {
    shutDown();
}

void ThumbnailService::request(QObject* receiver, const QString& key, Job job, Delivery delivery) {
    const std::scoped_lock lock(m_mutex);
    if (m_stopping) {
        return;
    }
    Request request{receiver, key, std::move(job), std::move(delivery)};
    const auto same = std::ranges::find_if(
        m_waiting, [&](const Request& other) { return other.receiver == receiver && other.key == key; });
    if (same != m_waiting.end()) {
        *same = std::move(request);
        return;
    }
    m_waiting.push_back(std::move(request));
    ++m_outstanding;
    if (!m_worker.joinable()) {
        m_worker = std::thread([this] { serve(); });
    }
    m_wake.notify_one();
}

void ThumbnailService::request(QObject* receiver, const QString& key, Scene scene, Frame frame, Delivery delivery) {
    const auto job = [scene = std::move(scene), frame = std::move(frame)](Renderer& renderer) mutable {
        prepareDrawing(scene, {});
        return renderer.render(scene, frame);
    };
    request(receiver, key, job, std::move(delivery));
}

void ThumbnailService::cancel(const QObject* receiver) {
    const std::scoped_lock lock(m_mutex);
    m_outstanding -= std::erase_if(m_waiting, [&](const Request& request) { return request.receiver == receiver; });
}

void ThumbnailService::shutDown() {
    {
        const std::scoped_lock lock(m_mutex);
        m_stopping = true;
    }
    m_wake.notify_one();
    if (m_worker.joinable()) {
        m_worker.join();
    }
}

std::optional<ThumbnailService::Request> ThumbnailService::awaitRequest() {
    std::unique_lock lock(m_mutex);
    m_wake.wait(lock, [this] { return m_stopping || !m_waiting.empty(); });
    if (m_stopping) {
        return std::nullopt;
    }
    Request request = std::move(m_waiting.front());
    m_waiting.pop_front();
    return request;
}

void ThumbnailService::serve() {
    std::unique_ptr<OffscreenRenderer> offscreen;
    const std::optional<QString> noContext = failureOf([&] { offscreen = std::make_unique<OffscreenRenderer>(); });
    if (noContext) {
        qWarning("Thumbnails cannot be drawn: %s", qPrintable(*noContext));
    }
    while (std::optional<Request> request = awaitRequest()) {
        QImage picture;
        if (offscreen && request->receiver) {
            failureOf([&] { picture = request->job(offscreen->renderer); });
        }
        const auto deliver = [this, picture, done = std::move(*request)] {
            --m_outstanding;
            if (done.receiver) {
                done.delivery(picture);
            }
        };
        QMetaObject::invokeMethod(this, deliver, Qt::QueuedConnection);
    }
}

} // namespace burin
