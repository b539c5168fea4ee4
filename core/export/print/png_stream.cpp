#include "core/export/print/png_stream.h"

#include "core/base/error.h"
#include "core/base/math.h"

#include <QIODevice>

#include <png.h>

#include <array>
#include <csetjmp>

namespace burin {
namespace {

png_color paletteEntry(const QColor& color) {
    return {png_byte(color.red()), png_byte(color.green()), png_byte(color.blue())};
}

} // namespace

struct PngStream::State {
    /// libpng reports a failure by a long jump, so `calls` must hold nothing that has a destructor.
    template <class Calls>
    void guarded(const Calls& calls) {
        if (setjmp(png_jmpbuf(png)) != 0) {
            throw Error("there is not enough memory to compress the picture. Choose a smaller size.");
        }
        calls();
    }

    /// One byte for each pixel: 1 where it is nearer to the ink's colour than to the paper's.
    void threshold(uchar* row) const {
        const glm::ivec3 ink(page.ink.red(), page.ink.green(), page.ink.blue());
        const glm::ivec3 paper(page.paper.red(), page.paper.green(), page.paper.blue());
        const glm::ivec3 axis = ink - paper;
        for (int x = 0; x < page.size.width(); ++x) {
            const glm::ivec3 beyondMiddle =
                (2 * glm::ivec3(row[4 * x], row[4 * x + 1], row[4 * x + 2]) - ink - paper) * axis;
            row[x] = beyondMiddle.x + beyondMiddle.y + beyondMiddle.z > 0 ? 1 : 0;
        }
    }

    ~State() { png_destroy_write_struct(&png, &info); }

    Page page;
    PrintOptions options;
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
    png_infop info = png_create_info_struct(png);
};

PngStream::PngStream(QIODevice& device, const Page& page, const PrintOptions& options)
    : m_state(new State{page, options}) {
    if (m_state->info == nullptr) {
        throw std::bad_alloc();
    }
    m_state->guarded([&, png = m_state->png, info = m_state->info] {
        // Whoever owns the device checks it for a failed write.
        const auto write = [](png_structp source, png_bytep bytes, size_t count) {
            static_cast<QIODevice*>(png_get_io_ptr(source))->write(reinterpret_cast<const char*>(bytes), qint64(count));
        };
        png_set_write_fn(png, &device, write, [](png_structp) {});
        const int colorType = page.transparentPaper ? PNG_COLOR_TYPE_RGB_ALPHA : PNG_COLOR_TYPE_RGB;
        png_set_IHDR(png, info, page.size.width(), page.size.height(), options.twoColor ? 1 : 8,
                     options.twoColor ? PNG_COLOR_TYPE_PALETTE : colorType, PNG_INTERLACE_NONE,
                     PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
        const auto dotsPerMetre = png_uint_32(std::lround(options.dpi / 0.0254));
        png_set_pHYs(png, info, dotsPerMetre, dotsPerMetre, PNG_RESOLUTION_METER);
        if (options.twoColor) {
            const std::array<png_color, 2> palette{paletteEntry(page.paper), paletteEntry(page.ink)};
            const png_byte paperAlpha = 0;
            png_set_PLTE(png, info, palette.data(), 2);
            if (page.transparentPaper) {
                png_set_tRNS(png, info, &paperAlpha, 1, nullptr);
            }
        }
        // Line work gains nothing from PNG's filters, which take most of the time.
        png_set_filter(png, 0, PNG_FILTER_NONE);
        png_set_compression_level(png, 1);
        png_write_info(png, info);
        if (options.twoColor) {
            png_set_packing(png);
        } else if (!page.transparentPaper) {
            png_set_filler(png, 0, PNG_FILLER_AFTER);
        }
    });
}

PngStream::~PngStream() = default;

void PngStream::append(QImage band) {
    band.convertTo(band.hasAlphaChannel() ? QImage::Format_RGBA8888 : QImage::Format_RGBX8888);
    for (int y = 0; y < band.height(); ++y) {
        uchar* row = band.scanLine(y);
        if (m_state->options.twoColor) {
            m_state->threshold(row);
        }
        m_state->guarded([&] { png_write_row(m_state->png, row); });
    }
}

void PngStream::finish() {
    m_state->guarded([&] { png_write_end(m_state->png, nullptr); });
}

} // namespace burin
