#pragma once

#include "app/cli/command.h"

namespace burin::cli {

QString generalHelp();
QString helpOf(const Command& command);

} // namespace burin::cli
