#include "core/base/version.h"

namespace burin {

const char* version() {
    return BURIN_VERSION;
}

} // namespace burin
