#include "core/samples/samples.h"

#include "core/samples/arm.h"
#include "core/samples/material_sheet.h"

namespace burin {

const std::vector<Sample>& samples() {
    static const std::vector<Sample> all{
        {"arm", "A rigged, animated arm with a hand", armSample},
        {"materials", "Every built-in material on one sheet", materialSheetSample},
    };
    return all;
}

} // namespace burin
