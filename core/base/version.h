#pragma once

namespace burin {

const char* version();

} // namespace burin
