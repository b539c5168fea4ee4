#pragma once

#include <cstdint>

namespace burin {

int64_t defaultImportMemory();

/// Makes this process's allocations fail past the cap, and has the system end it if it is orphaned and never stops.
void capThisProcess(int64_t memoryBytes, double seconds);

} // namespace burin
