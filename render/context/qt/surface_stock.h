#pragma once

#include <QSurfaceFormat>

#include <memory>

class QOffscreenSurface;

namespace burin {

/// OpenGL 3.3 core. It must be Qt's default before the application starts: macOS shares nothing between contexts of
/// different profiles.
QSurfaceFormat surfaceFormat();

/// Some platforms back a surface with a hidden window, which only the main thread may make. While one of these lives
/// there, other threads borrow theirs from it, and so never wait for a main thread that may be waiting for them.
class SurfaceStock {
public:
    SurfaceStock();
    SurfaceStock(const SurfaceStock&) = delete;
    SurfaceStock& operator=(const SurfaceStock&) = delete;
    ~SurfaceStock();
};

/// On the main thread a new one. Elsewhere it waits until the stock has one to spare, and is null if there is no stock.
std::shared_ptr<QOffscreenSurface> borrowSurface();

} // namespace burin
