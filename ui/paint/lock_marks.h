#pragma once

namespace burin {

class PaintContext;

/// Outlines the locked areas while a paint tool is in hand.
void installLockMarks(PaintContext& context);

} // namespace burin
