#pragma once

namespace burin {

class Studio;

/// The dock that keeps the scene's named views.
void installViewsDock(Studio& studio);

} // namespace burin
