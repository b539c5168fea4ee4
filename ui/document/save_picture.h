#pragma once

namespace burin {

class Studio;

/// File > Save Picture.
void installSavePicture(Studio& studio);

} // namespace burin
