#pragma once

#include <QString>

#include <utility>
#include <vector>

namespace burin {

/// The names and versions of the libraries that `core` was built with or runs on.
std::vector<std::pair<QString, QString>> libraryVersions();

} // namespace burin
