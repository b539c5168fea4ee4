#pragma once

#include "core/base/math.h"

#include <QImage>

#include <vector>

/// Measurements of drawings. Thin lines defeat perceptual metrics, so tests assert these instead.
/// A null `area` means the whole picture.
namespace burin::test {

/// 0 for bare paper, 1 for solid ink.
double inkAt(const QImage& picture, int x, int y);
double inkShare(const QImage& picture, QRect area = {});

/// The middle of the picture, with this share of its height as its side.
QRect middleOf(const QImage& picture, double share = 0.4);

/// The way the lines run in degrees: 0 is horizontal and 45 rises to the right. Within (−90, 90].
double lineAngle(const QImage& picture, QRect area = {});
/// The smaller angle between two lines.
double angleBetweenLines(double first, double second);

struct InkRun {
    double middle; ///< In pixels from the start of the scan.
    double width;  ///< Its summed ink, so fractions of a pixel count.
};

/// The separate marks that a scan of `length` pixels meets.
std::vector<InkRun> inkRuns(const QImage& picture, QPoint start, QPoint step, int length);

/// Mean of the absolute difference in ink, pixel by pixel.
double meanDifference(const QImage& first, const QImage& second, QRect area = {});
double largestDifference(const QImage& first, const QImage& second, QRect area = {});

/// The largest difference of any block's ink share from that of the whole area. Moiré makes it large.
double blockUnevenness(const QImage& picture, int blockSide, QRect area = {});

} // namespace burin::test
