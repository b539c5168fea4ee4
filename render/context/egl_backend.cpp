#include "render/context/backend.h"

#ifdef __linux__

#define EGL_NO_X11
#include <epoxy/egl.h>

#include <array>

namespace burin {
namespace {

class EglBackend : public OffscreenContext::Backend {
public:
    EglBackend(EGLDisplay display, EGLContext context) : m_display(display), m_context(context) {}
    ~EglBackend() override {
        if (eglGetCurrentContext() == m_context) {
            eglMakeCurrent(m_display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
        }
        // The display stays open, since contexts on other threads share it.
        eglDestroyContext(m_display, m_context);
    }

private:
    EGLDisplay m_display;
    EGLContext m_context;
};

std::unique_ptr<OffscreenContext::Backend> backendOn(EGLDisplay display) {
    if (display == EGL_NO_DISPLAY || eglInitialize(display, nullptr, nullptr) == EGL_FALSE ||
        eglBindAPI(EGL_OPENGL_API) == EGL_FALSE) {
        return nullptr;
    }
    const std::array<EGLint, 7> attributes{
        EGL_CONTEXT_MAJOR_VERSION,           3,       EGL_CONTEXT_MINOR_VERSION, 3, EGL_CONTEXT_OPENGL_PROFILE_MASK,
        EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT, EGL_NONE};
    EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, attributes.data());
    if (context == EGL_NO_CONTEXT) {
        return nullptr;
    }
    auto backend = std::make_unique<EglBackend>(display, context);
    if (eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context) == EGL_FALSE) {
        return nullptr;
    }
    return backend;
}

bool hasClientExtension(const char* name) {
    return epoxy_has_egl() && epoxy_has_egl_extension(EGL_NO_DISPLAY, name);
}

} // namespace

bool hasEgl() {
    return hasClientExtension("EGL_MESA_platform_surfaceless") || hasClientExtension("EGL_EXT_platform_device");
}

std::unique_ptr<OffscreenContext::Backend> makeEglBackend() {
    std::unique_ptr<OffscreenContext::Backend> backend;
    if (hasClientExtension("EGL_MESA_platform_surfaceless")) {
        backend = backendOn(eglGetPlatformDisplayEXT(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr));
    }
    // Drivers other than Mesa offer their devices one by one.
    if (!backend && hasClientExtension("EGL_EXT_platform_device")) {
        std::array<EGLDeviceEXT, 8> devices{};
        EGLint count = 0;
        eglQueryDevicesEXT(EGLint(devices.size()), devices.data(), &count);
        for (EGLint index = 0; index < count && !backend; ++index) {
            backend = backendOn(eglGetPlatformDisplayEXT(EGL_PLATFORM_DEVICE_EXT, devices[index], nullptr));
        }
    }
    return backend;
}

} // namespace burin

#else

bool burin::hasEgl() {
    return false;
}

std::unique_ptr<burin::OffscreenContext::Backend> burin::makeEglBackend() {
    return nullptr;
}

#endif
