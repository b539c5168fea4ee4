#include "core/samples/samples.h"

#include "core/samples/arm.h"
#include "core/samples/diorama/diorama.h"
#include "core/samples/material_sheet.h"

namespace burin {

const std::vector<Sample>& samples() {
    static const std::vector<Sample> all{
        {"diorama", "A corner of a musician's room, made of props", dioramaSample},
        {"arm", "A rigged, animated arm with a hand", armSample},
        {"materials", "Every built-in material on one sheet", materialSheetSample},
    };
    return all;
}

} // namespace burin
