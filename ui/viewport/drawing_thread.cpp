#include "ui/viewport/drawing_thread.h"

#include "render/context/offscreen_context.h"
#include "render/context/qt/surface_stock.h"
#include "render/renderer.h"
#include "ui/services/task_runner.h"

#include <QElapsedTimer>
#include <QGuiApplication>
#include <QOffscreenSurface>
#include <QOpenGLContext>

#include <utility>

namespace burin {
namespace {

/// A context with its renderers. The display's own driver comes first, since that is the graphics card in use.
class Graphics {
public:
    explicit Graphics(QOffscreenSurface* surface) : m_surface(surface) {
        if (surface != nullptr) {
            m_display.emplace().setFormat(surface->requestedFormat());
        }
        if (!m_display || !m_display->create() || m_display->isOpenGLES() ||
            m_display->format().version() < surface->requestedFormat().version() || !m_display->makeCurrent(surface)) {
            m_display.reset();
            m_fallback.emplace();
        }
    }

    bool isLost() { return m_display && !(m_display->makeCurrent(m_surface) && m_display->isValid()); }

    void draw(DrawingThread::Job& job) {
        if (!job.isComparing) {
            m_renderers[1].reset();
        }
        for (size_t index = 0; index < job.sides.size(); ++index) {
            if (std::optional<DrawingThread::Side>& side = job.sides.at(index)) {
                std::unique_ptr<Renderer>& renderer = m_renderers.at(index);
                renderer = renderer ? std::move(renderer) : std::make_unique<Renderer>();
                QElapsedTimer clock;
                clock.start();
                renderer->draw(side->scene, side->frame);
                side->picture = renderer->readPicture().convertToFormat(QImage::Format_RGB32);
                side->seconds = double(clock.nsecsElapsed()) * 1e-9;
            }
        }
    }

private:
    QOffscreenSurface* m_surface;
    std::optional<QOpenGLContext> m_display;
    std::optional<OffscreenContext> m_fallback;
    std::array<std::unique_ptr<Renderer>, 2> m_renderers;
};

} // namespace

DrawingThread::DrawingThread(std::function<void()> finished) : m_finished(std::move(finished)) {
    // Some platforms back the surface with a hidden window, which only the main thread may make.
    if (QGuiApplication::platformName() != u"offscreen") {
        m_surface = std::make_unique<QOffscreenSurface>();
        m_surface->setFormat(surfaceFormat());
        m_surface->create();
    }
    m_thread = std::thread([this] { serve(); });
}

DrawingThread::~DrawingThread() {
    {
        const std::scoped_lock lock(m_mutex);
        m_isStopping = true;
    }
    m_changed.notify_all();
    m_thread.join();
}

void DrawingThread::begin(Job job) {
    const std::scoped_lock lock(m_mutex);
    m_waiting = std::move(job);
    m_isBusy = true;
    m_changed.notify_all();
}

std::optional<DrawingThread::Job> DrawingThread::take() {
    const std::scoped_lock lock(m_mutex);
    m_isBusy = m_isBusy && !m_done;
    return std::exchange(m_done, std::nullopt);
}

void DrawingThread::waitUntilFinished() {
    std::unique_lock lock(m_mutex);
    m_changed.wait(lock, [this] { return !m_isBusy || m_done; });
}

void DrawingThread::serve() {
    std::unique_ptr<Graphics> graphics;
    std::unique_lock lock(m_mutex);
    while (true) {
        m_changed.wait(lock, [this] { return m_isStopping || m_waiting; });
        if (m_isStopping || !m_waiting) {
            return;
        }
        Job job = std::move(*m_waiting);
        m_waiting.reset();
        lock.unlock();
        const auto draw = [&] {
            if (!graphics || graphics->isLost()) {
                graphics.reset();
                graphics = std::make_unique<Graphics>(m_surface.get());
            }
            graphics->draw(job);
        };
        job.failure = failureOf(draw).value_or(QString());
        lock.lock();
        m_done = std::move(job);
        m_changed.notify_all();
        m_finished();
    }
}

} // namespace burin
