#pragma once

#include <QByteArray>

#include <string_view>
#include <vector>

namespace burin {

/// A number, a text or an array. It points into the bytes of its file.
struct FbxValue {
    enum class Kind : uint8_t { Number, Text, TextArray, Array, PackedArray };

    Kind kind = Kind::Number;
    char elementType = 0; ///< Of a binary array, as the file spells it.
    uint32_t count = 0;   ///< Of a binary array.
    double number = 0;
    int64_t integer = 0;
    std::string_view bytes;
};

/// The tree that binary and text FBX share. Whatever is asked for and missing is empty or zero.
struct FbxRecord {
    std::string_view name;
    std::vector<FbxValue> values;
    std::vector<FbxRecord> children;

    const FbxRecord& operator[](std::string_view child) const;
    const FbxValue& value(size_t index = 0) const;
    std::string_view text(size_t index = 0) const { return value(index).bytes; }
    /// Its array, as double or int64_t.
    template <class T>
    std::vector<T> array() const;
};

/// The records point into `bytes`. Throws if they are damaged, or older than version 7.1.
FbxRecord parseFbx(const QByteArray& bytes);

bool isBinaryFbx(const QByteArray& bytes);

} // namespace burin
