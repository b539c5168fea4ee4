#pragma once

#include "app/cli/command.h"

namespace burin::cli {

Command renderCommand();
Command bakeCommand();
Command exportCommand();
Command tonesCommand();
Command infoCommand();
Command listCommand();
Command benchCommand();
Command addonCommand();

} // namespace burin::cli
