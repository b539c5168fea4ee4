#pragma once

#include <QString>

namespace burin::cli {

/// The parameter table as the manual's reference page.
QString paramReference();

} // namespace burin::cli
