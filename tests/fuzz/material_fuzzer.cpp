#include "core/files/material_file.h"
#include "tests/fuzz/fuzz.h"

using namespace burin;

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    // Without a path of its own, a material cannot make the reader open other files.
    if (const auto material = fuzz::unlessRefused([&] { return decodeMaterial(fuzz::bytesOf(data, size), {}); })) {
        const QByteArray saved = encodeMaterial(*material);
        fuzz::require(encodeMaterial(decodeMaterial(saved, {})) == saved, "a material survives saving");
    }
    return 0;
}
