#pragma once

#include "core/base/file_io.h"
#include "render/vector/export_vector.h"
#include "tests/render/easel.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

#define REQUIRE_RASTERISERS()                                                                                          \
    if (QStandardPaths::findExecutable("rsvg-convert").isEmpty() ||                                                    \
        QStandardPaths::findExecutable("pdftocairo").isEmpty()) {                                                      \
        QSKIP("librsvg and Poppler are not installed.");                                                               \
    }

namespace burin::test {

/// An exported file, and what other programs make of it.
struct Proof {
    Proof(const Scene& scene, const Frame& frame, const VectorOptions& options = {}, const QString& name = "a.svg")
        : path(folder.filePath(name)),
          figures(exportVector(sharedRenderer(), scene, frame, options, path, {}, warnings)) {}

    /// Null if the reader fails or complains.
    QImage rasterised(QSize size) const {
        const QString width = QString::number(size.width());
        const QString height = QString::number(size.height());
        QProcess reader;
        if (path.endsWith(u".pdf")) {
            reader.start("pdftocairo", {"-png", "-singlefile", "-scale-to-x", width, "-scale-to-y", height, path, "-"});
        } else {
            reader.start("rsvg-convert", {"-b", "white", "-w", width, "-h", height, path});
        }
        reader.waitForFinished(-1);
        return reader.readAllStandardError().isEmpty() ? QImage::fromData(reader.readAllStandardOutput()) : QImage();
    }

    QString text() const { return QString::fromUtf8(readFile(path)); }

    QTemporaryDir folder;
    QString path;
    Warnings warnings;
    PlotFigures figures;
};

/// Differences in ink share between two pictures.
struct Likeness {
    Likeness(const QImage& first, const QImage& second) {
        constexpr int side = 16;
        for (int top = 0; top + side <= first.height(); top += side) {
            for (int left = 0; left + side <= first.width(); left += side) {
                const QRect block(left, top, side, side);
                const double wanted = inkShare(first, block);
                const double found = inkShare(second, block);
                if (wanted > 0 || found > 0) {
                    blocks.push_back(std::abs(found - wanted));
                    overall += found - wanted;
                    pixels += meanDifference(first, second, block);
                }
            }
        }
        std::ranges::sort(blocks);
        overall /= double(blocks.size());
        pixels /= double(blocks.size());
    }

    std::vector<double> blocks; ///< Sorted. Blocks that are bare in both pictures count nowhere.
    double overall = 0;
    double pixels = 0; ///< Lines in other places would make this about 0.4.
};

inline Scene gray(Mesh mesh, double tone) {
    return with(sceneOf(std::move(mesh)), {"material.shading=0", QString("material.tone=%1").arg(tone)});
}

} // namespace burin::test
