#include "render/context/backend.h"
#include "render/context/qt/surface_stock.h"

#include <QGuiApplication>
#include <QOffscreenSurface>
#include <QOpenGLContext>

namespace burin {
namespace {

class QtBackend : public OffscreenContext::Backend {
public:
    ~QtBackend() override { m_context.doneCurrent(); }

    bool start() {
        m_context.setFormat(surfaceFormat());
        return m_surface && m_context.create() && m_context.makeCurrent(m_surface.get());
    }

private:
    std::shared_ptr<QOffscreenSurface> m_surface = borrowSurface();
    QOpenGLContext m_context;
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
