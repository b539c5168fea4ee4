#pragma once

#include "core/scene/camera.h"
#include "tests/render/engines/engine_tools.h"
#include "tests/support/picture.h"

#include <QDir>
#include <QMap>

namespace burin::test {

/// The pictures that game.js and game.gd take. Both build the same game under a sky, with a sun from above the camera
/// and a lamp low before the box:
///
///     baked ball   two instances           ball of a second export, in red ink
///     ball behind a red wall    box under a green shelf, and behind blue glass    the exported arm
///
/// The pictures of effects add yellow smoke and a cyan chip as particles, and a magenta bar as the interface.
class GamePictures {
public:
    GamePictures() = default;

    GamePictures(const QString& folder, const QString& engine) {
        for (const QFileInfo& file : QDir(folder).entryInfoList({"*.png"})) {
            m_pictures[file.baseName()] = QImage(file.filePath());
            keepPicture(m_pictures[file.baseName()], "game-" + engine + '-' + file.baseName());
        }
        const QImage split = m_pictures.value("split");
        m_pictures["leftHalf"] = split.copy(0, 0, split.width() / 2, split.height());
        m_pictures["rightHalf"] = split.copy(split.width() / 2, 0, split.width() / 2, split.height());
    }

    /// The pixels so far to each side of a point of the world.
    QImage around(const QString& name, dvec3 point, int across, int down = -1) const {
        const QImage picture = m_pictures.value(name);
        const bool isBehind = name == u"secondCamera" || name == u"resized" || name == u"rightHalf";
        const Camera camera{{0, 1.5, 0}, 10, isBehind ? 180.0 : 0.0, 0, 30};
        const glm::ivec2 pixel(camera.project(point, dvec2(picture.width(), picture.height())));
        const int rows = down < 0 ? across : down;
        return picture.copy(pixel.x - across, pixel.y - rows, 2 * across + 1, 2 * rows + 1);
    }

    double paperAround(const QString& name, dvec3 point, int reach = 10) const {
        const QImage patch = around(name, point, reach);
        return 1 - inkShare(patch, patch.rect());
    }

    /// The largest difference in any channel, from 0 to 255.
    int change(const QString& first, const QString& second, dvec3 point, int across, int down = -1) const {
        const QImage before = around(first, point, across, down).convertToFormat(QImage::Format_RGB32);
        const QImage after = around(second, point, across, down).convertToFormat(QImage::Format_RGB32);
        int most = before.isNull() || after.isNull() ? 999 : 0;
        for (qsizetype index = 0; most < 999 && index < before.sizeInBytes(); ++index) {
            most = std::max(most, std::abs(before.constBits()[index] - after.constBits()[index]));
        }
        return most;
    }

    /// The share of a narrow picture's pixels that differ much from those in the middle of a wide one.
    double changedShare(const QString& wide, const QString& narrow) const {
        const QImage whole = m_pictures.value(wide);
        const QImage part = m_pictures.value(narrow);
        const int margin = (whole.width() - part.width()) / 2;
        const int count = part.width() * part.height();
        int changed = 0;
        for (int index = 0; index < count; ++index) {
            const QPoint at(index % part.width(), index / part.width());
            changed += std::abs(qGray(part.pixel(at)) - qGray(whole.pixel(at + QPoint(margin, 0)))) > 90 ? 1 : 0;
        }
        return count > 0 ? double(changed) / count : 1;
    }

    /// The share of the rows in which an upright line of ink passes the point.
    double lineAt(const QString& name, dvec3 point) const {
        const QImage patch = around(name, point, 3, 6);
        int rows = 0;
        for (int y = 0; y < patch.height(); ++y) {
            int darkest = 255;
            for (int x = 0; x < patch.width(); ++x) {
                darkest = std::min(darkest, patch.pixelColor(x, y).value());
            }
            rows += darkest < 40 ? 1 : 0;
        }
        return double(rows) / patch.height();
    }

private:
    QMap<QString, QImage> m_pictures;
};

} // namespace burin::test
