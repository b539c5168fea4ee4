#include "core/samples/samples.h"

#include "core/samples/arm.h"
#include "core/samples/diorama/diorama.h"
#include "core/samples/material_sheet.h"
#include "core/samples/still_life/still_life.h"

namespace burin {

const std::vector<Sample>& samples() {
    static const std::vector<Sample> all{
        {"diorama", "A corner of a musician's room, made of props", dioramaSample},
        {"arm", "A rigged, animated arm with a hand", armSample},
        {"materials", "Every built-in material on one sheet", materialSheetSample},
        {"still-life", "An engraved pumpkin, shell and fruit", stillLifeSample},
    };
    return all;
}

} // namespace burin
