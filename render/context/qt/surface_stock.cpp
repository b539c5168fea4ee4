#include "render/context/qt/surface_stock.h"

#include <QGuiApplication>
#include <QOffscreenSurface>
#include <QThread>

#include <condition_variable>
#include <mutex>
#include <vector>

namespace burin {
namespace {

/// For each window: its thumbnails keep one, and tasks take turns with the others.
constexpr int surfacesInStock = 4;

struct Shelf {
    std::mutex mutex;
    std::condition_variable changed;
    int stocks = 0;
    std::vector<std::shared_ptr<QOffscreenSurface>> spare;
};

Shelf& shelf() {
    static Shelf only;
    return only;
}

std::shared_ptr<QOffscreenSurface> newSurface() {
    auto surface = std::make_shared<QOffscreenSurface>();
    surface->setFormat(surfaceFormat());
    surface->create();
    return surface;
}

} // namespace

QSurfaceFormat surfaceFormat() {
    QSurfaceFormat format;
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    format.setOption(QSurfaceFormat::ResetNotification);
    return format;
}

SurfaceStock::SurfaceStock() {
    const std::scoped_lock lock(shelf().mutex);
    ++shelf().stocks;
    for (int count = 0; count < surfacesInStock && QGuiApplication::platformName() != u"offscreen"; ++count) {
        shelf().spare.push_back(newSurface());
    }
}

SurfaceStock::~SurfaceStock() {
    const std::scoped_lock lock(shelf().mutex);
    std::vector<std::shared_ptr<QOffscreenSurface>>& spare = shelf().spare;
    spare.resize(--shelf().stocks == 0 ? 0 : spare.size() - std::min<size_t>(spare.size(), surfacesInStock));
    shelf().changed.notify_all();
}

std::shared_ptr<QOffscreenSurface> borrowSurface() {
    if (QThread::currentThread() == QCoreApplication::instance()->thread()) {
        return newSurface();
    }
    std::unique_lock lock(shelf().mutex);
    shelf().changed.wait(lock, [] { return shelf().stocks == 0 || !shelf().spare.empty(); });
    if (shelf().spare.empty()) {
        return nullptr;
    }
    const std::shared_ptr<QOffscreenSurface> lent = shelf().spare.back();
    shelf().spare.pop_back();
    return {lent.get(), [lent](QOffscreenSurface*) {
                const std::scoped_lock returning(shelf().mutex);
                shelf().spare.push_back(lent);
                shelf().changed.notify_all();
            }};
}

} // namespace burin
