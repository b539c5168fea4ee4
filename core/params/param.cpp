#include "core/params/param.h"

namespace burin {

ParamScope Param::scope() const {
    if (key.startsWith(u"material.")) {
        return ParamScope::Material;
    }
    if (key.startsWith(u"prop.")) {
        return ParamScope::Prop;
    }
    return key.startsWith(u"object.") ? ParamScope::Object : ParamScope::Look;
}

Param Param::in(const QString& unitName) const {
    Param row = *this;
    row.unit = unitName;
    return row;
}

Param Param::folded() const {
    Param row = *this;
    row.isFineTuning = true;
    return row;
}

Param Param::when(const QString& otherKey, const QStringList& values) const {
    Param row = *this;
    row.conditions.push_back({otherKey, values});
    return row;
}

namespace param {

Param number(const QString& key, double value, double minimum, double maximum, const QString& label,
             const QString& help) {
    return {key, ParamType::Number, value, label, help, {}, minimum, maximum};
}

Param integer(const QString& key, int value, int minimum, int maximum, const QString& label, const QString& help) {
    return {key, ParamType::Integer, double(value), label, help, {}, double(minimum), double(maximum)};
}

Param toggle(const QString& key, bool value, const QString& label, const QString& help) {
    return {key, ParamType::Toggle, value, label, help};
}

Param choice(const QString& key, const QStringList& choices, const QString& label, const QString& help) {
    return {key, ParamType::Choice, choices.first(), label, help, {}, 0, 0, choices};
}

Param text(const QString& key, const QString& value, const QString& label, const QString& help) {
    return {key, ParamType::Text, value, label, help};
}

Param color(const QString& key, dvec3 value, const QString& label, const QString& help) {
    return {key, ParamType::Color, value, label, help, {}, 0, 1};
}

Param vector(const QString& key, dvec3 value, double minimum, double maximum, const QString& label,
             const QString& help) {
    return {key, ParamType::Vector, value, label, help, {}, minimum, maximum};
}

Param image(const QString& key, const QString& label, const QString& help) {
    return {key, ParamType::Image, ImageRef(), label, help};
}

void addGroup(std::vector<Param>& table, const QString& group, const std::vector<Param>& rows) {
    for (const Param& row : rows) {
        table.push_back(row);
        table.back().group = group;
    }
}

} // namespace param
} // namespace burin
