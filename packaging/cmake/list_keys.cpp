// Writes the keys and types of the parameter table for core/params/key.h: list_keys OUT
// It runs before anything that uses a key can compile, so it is built from the table's sources alone.

#include "core/params/param_table.h"

#include <fstream>
#include <iostream>
#include <sstream>

namespace {

using namespace burin;

bool canHold(const ParamCondition& condition) {
    const Param* other = findParam(condition.key);
    if (other == nullptr) {
        return false;
    }
    const QStringList possible = other->type == ParamType::Toggle ? QStringList{"false", "true"} : other->choices;
    return std::ranges::all_of(condition.values, [&](const QString& value) { return possible.contains(value); });
}

} // namespace

int main(int count, char** arguments) {
    if (count != 2) {
        return 2;
    }
    std::ostringstream list;
    for (const Param& row : paramTable()) {
        if (!std::ranges::all_of(row.conditions, canHold)) {
            std::cerr << row.key.toStdString() << " has a condition on a key or a value that does not exist.\n";
            return 1;
        }
        list << "{\"" << row.key.toStdString() << "\", " << row.defaultValue.index() << "},\n";
    }
    // Nearly everything includes the list, so a new help text or default must not touch it.
    std::ostringstream former;
    former << std::ifstream(arguments[1]).rdbuf();
    return former.str() == list.str() || std::ofstream(arguments[1]) << list.str() << std::flush ? 0 : 1;
}
