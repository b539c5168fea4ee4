#pragma once

namespace burin::cli {

/// Runs a command or the studio. Returns 0 on success, 1 on failure and 2 on wrong usage.
int run(int& argc, char** argv);

} // namespace burin::cli
