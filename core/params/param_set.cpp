#include "core/params/param_set.h"

#include "core/params/param_table.h"
#include "core/params/param_text.h"

namespace burin {

const ParamValue& ParamSet::value(const QString& key) const {
    const auto found = m_changed.constFind(key);
    return found != m_changed.constEnd() ? *found : requireParam(key).defaultValue;
}

ParamSet& ParamSet::set(const QString& key, const ParamValue& value) {
    const Param& row = requireParam(key);
    requireValid(row, value);
    if (value == row.defaultValue) {
        m_changed.remove(key);
    } else {
        m_changed.insert(key, value);
    }
    return *this;
}

bool ParamSet::isInEffect(const Param& row) const {
    return std::ranges::all_of(row.conditions, [this](const ParamCondition& condition) {
        return condition.values.contains(formatValue(requireParam(condition.key), value(condition.key)));
    });
}

} // namespace burin
