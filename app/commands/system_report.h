#pragma once

#include <QString>

namespace burin::cli {

/// The versions, the graphics driver and its limits, for a bug report.
QString systemReport(bool asJson);

} // namespace burin::cli
