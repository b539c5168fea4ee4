#pragma once

#include <QString>

/// What a package installs beside the program, written from the same table as `--help`.
namespace burin::cli {

QString manPage();
QString bashCompletion();

} // namespace burin::cli
