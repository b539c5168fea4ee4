#include "tests/support/picture.h"

#include <numeric>

namespace burin::test {
namespace {

/// Tests are built without optimisation, and QImage::pixel would take most of their time.
std::vector<double> inkValues(const QImage& picture, QRect area) {
    const QImage rgb = (area.isNull() ? picture : picture.copy(area)).convertToFormat(QImage::Format_RGB32);
    std::vector<double> values(size_t(rgb.width()) * rgb.height());
    const uchar* bytes = rgb.constBits();
    double* value = values.data();
    for (const double* end = value + values.size(); value != end; ++value, bytes += 4) {
        *value = 1 - (bytes[0] + bytes[1] + bytes[2]) / 765.0;
    }
    return values;
}

std::vector<double> inkDifferences(const QImage& first, const QImage& second, QRect area) {
    std::vector<double> differences = inkValues(first, area);
    const std::vector<double> others = inkValues(second, area);
    if (others.size() != differences.size()) {
        return {1};
    }
    for (size_t index = 0; index < differences.size(); ++index) {
        differences[index] = std::abs(differences[index] - others[index]);
    }
    return differences;
}

double meanOf(const std::vector<double>& values) {
    return std::accumulate(values.data(), values.data() + values.size(), 0.0) / double(values.size());
}

} // namespace

double inkAt(const QImage& picture, int x, int y) {
    const QRgb color = picture.pixel(x, y);
    return 1 - (qRed(color) + qGreen(color) + qBlue(color)) / 765.0;
}

double inkShare(const QImage& picture, QRect area) {
    return meanOf(inkValues(picture, area));
}

QRect middleOf(const QImage& picture, double share) {
    const int side = int(picture.height() * share);
    return {(picture.width() - side) / 2, (picture.height() - side) / 2, side, side};
}

double lineAngle(const QImage& picture, QRect area) {
    const std::vector<double> ink = inkValues(picture, area);
    const int width = area.isNull() ? picture.width() : area.width();
    double cosine = 0;
    double sine = 0;
    for (int index = width + 1; index + width + 1 < int(ink.size()); ++index) {
        if (index % width == 0 || index % width == width - 1) {
            continue;
        }
        // Scharr's kernel, which favours no direction.
        const double* at = &ink[index];
        const double right =
            10 * (at[1] - at[-1]) + 3 * (at[1 - width] + at[1 + width] - at[-1 - width] - at[width - 1]);
        const double up =
            10 * (at[-width] - at[width]) + 3 * (at[1 - width] + at[-1 - width] - at[1 + width] - at[width - 1]);
        cosine += up * up - right * right;
        sine -= 2 * right * up;
    }
    return glm::degrees(std::atan2(sine, cosine)) / 2;
}

double angleBetweenLines(double first, double second) {
    return std::abs(std::remainder(first - second, 180));
}

std::vector<InkRun> inkRuns(const QImage& picture, QPoint start, QPoint step, int length) {
    constexpr double faintest = 0.03;
    std::vector<InkRun> runs;
    double width = 0;
    double moment = 0;
    for (int index = 0; index <= length; ++index) {
        const QPoint at = start + step * index;
        const double ink = index < length ? inkAt(picture, at.x(), at.y()) : 0;
        if (ink > faintest) {
            width += ink;
            moment += ink * (index + 0.5);
        } else if (width > 0) {
            runs.push_back({moment / width, width});
            width = moment = 0;
        }
    }
    return runs;
}

double meanDifference(const QImage& first, const QImage& second, QRect area) {
    return meanOf(inkDifferences(first, second, area));
}

double largestDifference(const QImage& first, const QImage& second, QRect area) {
    return std::ranges::max(inkDifferences(first, second, area));
}

double blockUnevenness(const QImage& picture, int blockSide, QRect area) {
    area = area.isNull() ? picture.rect() : area;
    const double whole = inkShare(picture, area);
    double largest = 0;
    for (int top = area.top(); top + blockSide <= area.bottom() + 1; top += blockSide) {
        for (int left = area.left(); left + blockSide <= area.right() + 1; left += blockSide) {
            largest = std::max(largest, std::abs(inkShare(picture, {left, top, blockSide, blockSide}) - whole));
        }
    }
    return largest;
}

} // namespace burin::test
