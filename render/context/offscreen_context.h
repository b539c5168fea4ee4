#pragma once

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

} // namespace burin
