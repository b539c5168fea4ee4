#pragma once

#include <QtEndian>

#include <array>
#include <bit>

namespace burin {

enum class ScalarType { Int8, UInt8, Int16, UInt16, Int32, UInt32, Float, Double };

inline size_t scalarBytes(ScalarType type) {
    constexpr std::array<size_t, 8> sizes{1, 1, 2, 2, 4, 4, 4, 8};
    return sizes[size_t(type)];
}

/// The value that stands for 1 where the type holds a fraction.
inline double scalarUnit(ScalarType type) {
    constexpr std::array<double, 8> units{127, 255, 32'767, 65'535, 2'147'483'647, 4'294'967'295, 1, 1};
    return units[size_t(type)];
}

/// Reads little-endian bytes at any alignment.
inline double scalarAt(const char* bytes, ScalarType type) {
    switch (type) {
    case ScalarType::Int8:
        return qFromLittleEndian<qint8>(bytes);
    case ScalarType::UInt8:
        return qFromLittleEndian<quint8>(bytes);
    case ScalarType::Int16:
        return qFromLittleEndian<qint16>(bytes);
    case ScalarType::UInt16:
        return qFromLittleEndian<quint16>(bytes);
    case ScalarType::Int32:
        return qFromLittleEndian<qint32>(bytes);
    case ScalarType::UInt32:
        return qFromLittleEndian<quint32>(bytes);
    case ScalarType::Float:
        return std::bit_cast<float>(qFromLittleEndian<quint32>(bytes));
    case ScalarType::Double:
        return std::bit_cast<double>(qFromLittleEndian<quint64>(bytes));
    }
    return 0;
}

/// The largest index of the type, which names nothing, for a number that is no index.
template <class Index>
Index indexFromNumber(double number) {
    constexpr Index none = std::numeric_limits<Index>::max();
    return number >= 0 && number < double(none) ? Index(number) : none;
}

} // namespace burin
