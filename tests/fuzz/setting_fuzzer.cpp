#include "core/params/param_set.h"
#include "core/params/param_table.h"
#include "core/params/param_text.h"
#include "tests/fuzz/fuzz.h"

using namespace burin;

/// The input is what follows `--set`.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    const QString setting = QString::fromUtf8(fuzz::bytesOf(data, size));
    const auto row = fuzz::unlessRefused([&] { return &requireParam(setting.section('=', 0, 0)); });
    // The value of a picture is a path, and the fuzzer is to open no files.
    if (!row || (*row)->type == ParamType::Image) {
        return 0;
    }
    if (const auto value = fuzz::unlessRefused([&] { return parseValue(**row, setting.section('=', 1)); })) {
        ParamSet().set((*row)->key, *value);
        fuzz::require(parseValue(**row, formatValue(**row, *value)) == *value, "a value reads as it was shown");
    }
    return 0;
}
