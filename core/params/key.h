#pragma once

#include "core/params/param_table.h"

#include <concepts>
#include <string_view>

namespace burin {
namespace param {

struct Listed {
    std::string_view key;
    size_t alternative; ///< Of ParamValue.
};

/// The keys of paramTable(), in its order. The build writes them with packaging/cmake/list_keys.cpp.
inline constexpr auto listed = std::to_array<Listed>({
#include "listed_keys.inc"
});

// Neither is constexpr, so a call stops the compiler, which then shows the name.
void noParameterHasThisKey();
void theParameterHasAnotherType();

template <typename Value, size_t Alternative = 0>
constexpr size_t alternativeOf() {
    if constexpr (std::same_as<Value, std::variant_alternative_t<Alternative, ParamValue>>) {
        return Alternative;
    } else {
        return alternativeOf<Value, Alternative + 1>();
    }
}

template <typename Value>
consteval size_t placeOf(std::string_view key) {
    size_t place = 0;
    while (place < listed.size() && listed[place].key != key) {
        ++place;
    }
    if (place == listed.size()) {
        noParameterHasThisKey();
    }
    if constexpr (!std::same_as<Value, ParamValue>) {
        if (listed[place].alternative != alternativeOf<Value>()) {
            theParameterHasAnotherType();
        }
    }
    return place;
}

} // namespace param

/// Names a parameter that holds a `Value`. A literal with a wrong key or type does not compile.
template <typename Value>
class Key {
public:
    consteval Key(const char* literal) : m_place(param::placeOf<Value>(literal)) {}
    /// For keys that come from the table or from the user. Throws as requireParam() does.
    template <std::same_as<QString> Text>
    Key(const Text& key) : m_place(&requireParam(key) - paramTable().data()) {}
    template <typename Other>
        requires std::same_as<Value, ParamValue>
    constexpr Key(Key<Other> typed) : m_place(typed.place()) {}

    constexpr size_t place() const { return m_place; }
    const Param& row() const { return paramTable()[m_place]; }
    /// Of a key light's parameter, the same of another light.
    Key ofLight(int light) const { return lightKey(light, row().key.section('.', 1)); }

private:
    size_t m_place;
};

using AnyKey = Key<ParamValue>;
using NumberKey = Key<double>; ///< A Number or an Integer.
using ToggleKey = Key<bool>;
using TextKey = Key<QString>; ///< A Choice or a Text.
using VectorKey = Key<dvec3>; ///< A Color or a Vector.
using ImageKey = Key<ImageRef>;

inline const Param& paramRow(AnyKey key) {
    return key.row();
}

} // namespace burin
