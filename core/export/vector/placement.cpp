#include "core/base/error.h"
#include "core/export/vector/page.h"

namespace burin::vectors {

Placement placementOf(const VectorOptions& options, dvec2 pixels, dvec2 samples) {
    const bool penExists =
        options.penWidth >= VectorOptions::finestPen && options.penWidth <= VectorOptions::broadestPen;
    if (options.plotter && !penExists) {
        throw UsageError(QString("The pen's width must be from %1 to %2 mm.")
                             .arg(VectorOptions::finestPen)
                             .arg(VectorOptions::broadestPen));
    }
    if (!options.plotter && !options.page) {
        const dvec2 size = pixels * 25.4 / options.dpi;
        if (!std::isfinite(size.x) || size.x <= 0) {
            throw UsageError("The DPI must be above 0.");
        }
        return {size, dvec2(0), std::max(size.x / samples.x, size.y / samples.y)};
    }
    const PageSize page = options.page.value_or(PageSize());
    dvec2 size = page.millimetres;
    if (page.turns && (size.x > size.y) != (pixels.x > pixels.y)) {
        std::swap(size.x, size.y);
    }
    const dvec2 room = size - 2 * options.margin;
    const bool fits = options.margin >= 0 && room.x >= 1 && room.y >= 1;
    if (!fits) {
        throw UsageError(QString("A margin of %1 mm does not fit a page of %2 x %3 mm. Choose a smaller margin or a "
                                 "larger page.")
                             .arg(options.margin)
                             .arg(size.x)
                             .arg(size.y));
    }
    const double scale = std::min(room.x / samples.x, room.y / samples.y);
    return {size, (size - scale * samples) / 2.0, scale};
}

} // namespace burin::vectors
