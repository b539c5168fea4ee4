#pragma once

#include <future>
#include <memory>

namespace burin {

/// An OpenGL context that needs no window and no display. It is current, for its life, on the thread that made it,
/// which may be any thread.
class OffscreenContext {
public:
    /// Throws an Error that says what is missing and how to get it.
    OffscreenContext();
    ~OffscreenContext();

    class Backend;

private:
    std::unique_ptr<Backend> m_backend;
};

/// Loads the driver on another thread, where that needs no window system, so that a later context starts at once.
[[nodiscard]] std::future<void> preloadDriver();

} // namespace burin
