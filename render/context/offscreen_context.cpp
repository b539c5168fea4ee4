#include "render/context/offscreen_context.h"

#include "core/base/error.h"
#include "render/context/backend.h"

namespace burin {

OffscreenContext::OffscreenContext() : m_backend(makeEglBackend()) {
    if (!m_backend) {
        m_backend = makeQtBackend();
    }
    if (!m_backend) {
        throw Error("Burin needs OpenGL 3.3, and no driver here offers it. Update the graphics driver or, on Debian, "
                    "install libegl1, libegl-mesa0 and libgl1-mesa-dri, which need no graphics card.");
    }
}

OffscreenContext::~OffscreenContext() = default;

std::future<void> preloadDriver() {
    return std::async(std::launch::async, [] { makeEglBackend(); });
}

} // namespace burin
