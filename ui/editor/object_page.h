#pragma once

namespace burin {

class Studio;

/// The inspector's name, transform and prop sections.
void installObjectPage(Studio& studio);

} // namespace burin
