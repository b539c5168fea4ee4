#pragma once

namespace burin {

class Studio;

/// File > Export: one dialog for print, vector, plotter, animation, the engines and presets.
void installExportDialog(Studio& studio);

} // namespace burin
