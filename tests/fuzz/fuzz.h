#pragma once

#include "core/base/error.h"

#include <QByteArray>

#include <cstdio>
#include <cstdlib>
#include <optional>

/// packaging/fuzz.sh builds and runs each *_fuzzer.cpp of this folder.
namespace burin::fuzz {

inline QByteArray bytesOf(const uint8_t* data, size_t size) {
    return {reinterpret_cast<const char*>(data), qsizetype(size)};
}

inline void require(bool holds, const char* promise) {
    if (!holds) {
        std::fprintf(stderr, "Broken promise: %s\n", promise);
        std::abort();
    }
}

/// What `read` returns, or nothing if it refuses its input with an Error. Any other exception is a finding.
template <class Read>
auto unlessRefused(Read read) -> std::optional<decltype(read())> {
    try {
        return read();
    } catch (const Error& error) {
        require(!error.message().isEmpty(), "a refusal has a message");
        return std::nullopt;
    }
}

} // namespace burin::fuzz
