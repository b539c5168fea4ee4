#pragma once

namespace burin::gl {

/// How many OpenGL objects Burin holds in all contexts. A number that keeps growing shows a leak.
int liveObjectCount();

} // namespace burin::gl
