#pragma once

#include "core/params/param.h"

/// Parameter values as people type and read them. Failures are UsageErrors that name the key and what it takes.
namespace burin {

/// Numbers may have a decimal comma. A colour is `#rrggbb`, a name, or `R,G,B` from 0 to 1. An image is a file's path.
ParamValue parseValue(const Param& row, const QString& text);
QString formatValue(const Param& row, const ParamValue& value);
void requireValid(const Param& row, const ParamValue& value);

/// What the row takes, such as "a number from 0 to 1".
QString describeValues(const Param& row);
QString typeName(ParamType type);

} // namespace burin
