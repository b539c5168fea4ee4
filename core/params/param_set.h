#pragma once

#include "core/params/key.h"

#include <QMap>

namespace burin {

/// The alternative of ParamValue that takes a `Given`.
template <typename Given>
using StoredAs = std::conditional_t<std::is_convertible_v<Given, ImageRef>, ImageRef,
                                    std::conditional_t<std::is_convertible_v<Given, QString>, QString, Given>>;

/// Values for rows of the parameter table. A key that was never set reads as its default. Copies are cheap.
class ParamSet {
public:
    const ParamValue& value(AnyKey key) const;
    double number(NumberKey key) const { return std::get<double>(value(key)); }
    int integer(NumberKey key) const { return int(number(key)); }
    bool toggle(ToggleKey key) const { return std::get<bool>(value(key)); }
    const QString& text(TextKey key) const { return std::get<QString>(value(key)); }
    dvec3 vector(VectorKey key) const { return std::get<dvec3>(value(key)); }
    const ImageRef& image(ImageKey key) const { return std::get<ImageRef>(value(key)); }

    /// Throws a UsageError if the value is not one that the key may take.
    template <typename Given = ParamValue>
    ParamSet& set(Key<StoredAs<Given>> key, const Given& value) {
        store(AnyKey(key).row(), StoredAs<Given>(value));
        return *this;
    }
    void reset(AnyKey key) { m_changed.remove(key.row().key); }

    /// The values that differ from their defaults.
    const QMap<QString, ParamValue>& changed() const { return m_changed; }
    /// Whether the row's conditions hold here.
    bool isInEffect(const Param& row) const;

    bool operator==(const ParamSet& other) const { return m_changed == other.m_changed; }

private:
    void store(const Param& row, const ParamValue& value);

    QMap<QString, ParamValue> m_changed;
};

} // namespace burin
