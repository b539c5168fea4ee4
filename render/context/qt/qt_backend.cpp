#include "render/context/backend.h"

#include <QGuiApplication>
#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QThread>

namespace burin {
namespace {

class QtBackend : public OffscreenContext::Backend {
public:
    ~QtBackend() override {
        m_context.doneCurrent();
        if (m_surface != nullptr) {
            m_surface->deleteLater();
        }
    }

    bool start() {
        QSurfaceFormat format;
        format.setVersion(3, 3);
        format.setProfile(QSurfaceFormat::CoreProfile);
        m_context.setFormat(format);
        if (!m_context.create()) {
            return false;
        }
        // Some platforms back the surface with a hidden window, which only the main thread may make.
        const auto makeSurface = [this] {
            m_surface = new QOffscreenSurface;
            m_surface->setFormat(m_context.format());
            m_surface->create();
        };
        const bool onMainThread = QThread::currentThread() == qGuiApp->thread();
        QMetaObject::invokeMethod(qGuiApp, makeSurface,
                                  onMainThread ? Qt::DirectConnection : Qt::BlockingQueuedConnection);
        return m_context.makeCurrent(m_surface);
    }

private:
    QOpenGLContext m_context;
    QOffscreenSurface* m_surface = nullptr;
};

} // namespace

std::unique_ptr<OffscreenContext::Backend> makeQtBackend() {
    if (qobject_cast<QGuiApplication*>(QCoreApplication::instance()) == nullptr ||
        QGuiApplication::platformName() == "offscreen") {
        return nullptr;
    }
    auto backend = std::make_unique<QtBackend>();
    if (!backend->start()) {
        return nullptr;
    }
    return backend;
}

} // namespace burin
