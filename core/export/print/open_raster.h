#pragma once

#include <QImage>

#include <functional>

class QIODevice;

namespace burin {

/// A layered picture for Krita, GIMP and MyPaint. Each PNG is asked for when it is written, so only one is in memory.
struct OpenRaster {
    struct Layer {
        QString name;
        std::function<QByteArray()> png; ///< As large as the picture.
        bool isVisible = true;
    };

    QSize size;
    double dpi = 300;
    std::vector<Layer> layers; ///< From the bottom up, each laid plainly over those before it.
    std::function<QByteArray()> mergedPng;
    std::function<QImage(QSize)> thumbnail;
};

/// Failures are Errors that name no file.
void writeOpenRaster(const OpenRaster& picture, QIODevice& device);

} // namespace burin
