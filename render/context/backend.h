#pragma once

#include "render/context/offscreen_context.h"

namespace burin {

class OffscreenContext::Backend {
public:
    virtual ~Backend() = default;
};

/// Each gives a current OpenGL 3.3 core context, or null. They live apart because Qt's and libepoxy's headers clash.
std::unique_ptr<OffscreenContext::Backend> makeEglBackend();
std::unique_ptr<OffscreenContext::Backend> makeQtBackend();

/// Whether contexts can be had without a window system.
bool hasEgl();

} // namespace burin
