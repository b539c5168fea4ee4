#pragma once

#include "core/params/param.h"

#include <QMap>

namespace burin {

/// Values for rows of the parameter table. A key that was never set reads as its default. Copies are cheap.
class ParamSet {
public:
    const ParamValue& value(const QString& key) const;
    double number(const QString& key) const { return std::get<double>(value(key)); }
    int integer(const QString& key) const { return int(number(key)); }
    bool toggle(const QString& key) const { return std::get<bool>(value(key)); }
    /// A Choice or a Text.
    const QString& text(const QString& key) const { return std::get<QString>(value(key)); }
    /// A Color or a Vector.
    dvec3 vector(const QString& key) const { return std::get<dvec3>(value(key)); }
    const ImageRef& image(const QString& key) const { return std::get<ImageRef>(value(key)); }

    /// Throws a UsageError if the key is unknown or the value is not one that it may take.
    ParamSet& set(const QString& key, const ParamValue& value);
    void reset(const QString& key) { m_changed.remove(key); }

    /// The values that differ from their defaults.
    const QMap<QString, ParamValue>& changed() const { return m_changed; }
    /// Whether the row's conditions hold here.
    bool isInEffect(const Param& row) const;

    bool operator==(const ParamSet& other) const { return m_changed == other.m_changed; }

private:
    QMap<QString, ParamValue> m_changed;
};

} // namespace burin
