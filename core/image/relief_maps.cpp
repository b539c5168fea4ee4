#include "core/image/relief_maps.h"

#include "core/base/math.h"

namespace burin {
namespace {

vec3 vectorInPixel(const QImage& pixels, int x, int y) {
    const uchar* pixel = pixels.constScanLine(y) + qsizetype(x) * 4;
    return vec3(pixel[0], pixel[1], pixel[2]) / 127.5F - 1.0F;
}

/// Visits some tens of thousands of pixels, none of them on the border.
template <class Visit>
void forSomePixels(const QImage& pixels, Visit visit) {
    for (int y = 1; y + 1 < pixels.height(); y += pixels.height() / 200 + 1) {
        for (int x = 1; x + 1 < pixels.width(); x += pixels.width() / 200 + 1) {
            visit(x, y);
        }
    }
}

} // namespace

bool holdsNormals(const QImage& pixels) {
    int normals = 0;
    int others = 0;
    const auto count = [&](int x, int y) {
        const vec3 vector = vectorInPixel(pixels, x, y);
        const bool isGray = std::abs(vector.z - vector.x) + std::abs(vector.z - vector.y) < 0.1F;
        // The unused parts of an atlas are often black.
        if (vector != vec3(-1)) {
            ++(!isGray && vector.z > 0.2F && std::abs(glm::length(vector) - 1) < 0.25F ? normals : others);
        }
    };
    if (!pixels.isNull()) {
        count(0, 0);
    }
    forSomePixels(pixels, count);
    return normals > others;
}

bool greenPointsDown(const QImage& normals) {
    double agreement = 0;
    double total = 0;
    forSomePixels(normals, [&](int x, int y) {
        const float redDownwards = vectorInPixel(normals, x, y + 1).x - vectorInPixel(normals, x, y - 1).x;
        const float greenAcross = vectorInPixel(normals, x + 1, y).y - vectorInPixel(normals, x - 1, y).y;
        // The borders of an atlas must not outvote the rest.
        const float product = std::clamp(redDownwards * greenAcross, -0.02F, 0.02F);
        agreement += product;
        total += std::abs(product);
    });
    return agreement > 0.3 * total;
}

QImage normalsOfHeights(const QImage& heights) {
    const QImage gray = heights.convertToFormat(QImage::Format_Grayscale8);
    const int width = gray.width();
    const int height = gray.height();
    const float slopePerStep = 0.01F * float(width) / 255 / 8;
    QImage normals(gray.size(), QImage::Format_RGBA8888);
    for (int y = 0; y < height; ++y) {
        const uchar* above = gray.constScanLine((y + height - 1) % height);
        const uchar* row = gray.constScanLine(y);
        const uchar* below = gray.constScanLine((y + 1) % height);
        uchar* pixel = normals.scanLine(y);
        for (int x = 0; x < width; ++x, pixel += 4) {
            const int left = (x + width - 1) % width;
            const int right = (x + 1) % width;
            const auto column = [&](int at) { return above[at] + 2 * row[at] + below[at]; };
            const auto across = [&](const uchar* line) { return line[left] + 2 * line[x] + line[right]; };
            const vec2 fall(column(left) - column(right), across(below) - across(above));
            const vec3 stored = glm::normalize(vec3(fall * slopePerStep, 1)) * 127.0F + 128.5F;
            pixel[0] = uchar(stored.x);
            pixel[1] = uchar(stored.y);
            pixel[2] = uchar(stored.z);
            pixel[3] = 255;
        }
    }
    return normals;
}

} // namespace burin
