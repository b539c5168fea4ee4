#include "core/params/param_set.h"

#include "core/params/param_table.h"
#include "core/params/param_text.h"

namespace burin {

const ParamValue& ParamSet::value(AnyKey key) const {
    const Param& row = key.row();
    const auto found = m_changed.constFind(row.key);
    return found != m_changed.constEnd() ? *found : row.defaultValue;
}

void ParamSet::store(const Param& row, const ParamValue& value) {
    requireValid(row, value);
    if (value == row.defaultValue) {
        m_changed.remove(row.key);
    } else {
        m_changed.insert(row.key, value);
    }
}

bool ParamSet::isInEffect(const Param& row) const {
    return std::ranges::all_of(row.conditions, [this](const ParamCondition& condition) {
        // What is itself without effect switches nothing else.
        const Param& other = requireParam(condition.key);
        return condition.values.contains(formatValue(other, isInEffect(other) ? value(other.key) : other.defaultValue));
    });
}

} // namespace burin
