#pragma once

namespace burin {

class Studio;

/// Holds on to the look of one moment (A), and shows it beside or in place of the scene's while the user goes on tuning
/// (B).
void installComparison(Studio& studio);

} // namespace burin
