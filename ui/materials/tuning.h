#pragma once

namespace burin {

class Studio;

/// The inspector's strip from light to dark, and the comparison of two looks behind a wipe.
void installMaterialTuning(Studio& studio);

} // namespace burin
