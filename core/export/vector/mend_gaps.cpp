#include "core/export/vector/ribbons.h"

#include <QImage>
#include <QPainter>

namespace burin::vectors {
namespace {

/// One bit for each sample.
QImage coverageOf(const std::vector<Ribbon>& ribbons, ivec2 size) {
    QImage covered(size.x, size.y, QImage::Format_MonoLSB);
    if (covered.isNull()) {
        throw std::bad_alloc();
    }
    covered.setColorTable({qRgb(255, 255, 255), qRgb(0, 0, 0)});
    covered.fill(0);
    QPainter painter(&covered);
    painter.setPen(Qt::NoPen);
    painter.setBrush(Qt::black);
    for (const Ribbon& ribbon : ribbons) {
        QPolygonF border(2 * qsizetype(ribbon.stations.size()));
        for (qsizetype index = 0; index < border.size() / 2; ++index) {
            const auto& [at, across] = ribbon.stations[index];
            border[index] = {at.x + across.x, at.y + across.y};
            border[border.size() - 1 - index] = {at.x - across.x, at.y - across.y};
        }
        painter.drawPolygon(border, Qt::WindingFill);
    }
    painter.end();
    return covered;
}

bool liesOnLine(const Survey& survey, ivec2 cell, uint32_t part) {
    return survey.parts.contains(cell) && (survey.parts[cell] & Survey::partMask) == part &&
           std::ranges::any_of(survey.families, [cell](const Grid<uint32_t>& lines) {
               const uint32_t word = lines[cell];
               const LineSample line = word != 0 ? unpackLine(word) : LineSample();
               return std::abs(line.offset) < line.halfWidth;
           });
}

/// Samples on a line's edge do not count: there the ribbon knows better.
bool liesWithinLine(const Survey& survey, ivec2 cell, uint32_t part) {
    const std::array<ivec2, 5> offsets{{{0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}}};
    return std::ranges::all_of(offsets, [&](ivec2 offset) { return liesOnLine(survey, cell + offset, part); });
}

/// The patch reaches under the ribbons around it.
void patchAround(Survey& survey, ivec2 gap, uint32_t part) {
    for (int tap = 0; tap < 25; ++tap) {
        if (const ivec2 cell = gap + ivec2(tap % 5, tap / 5) - 2; liesOnLine(survey, cell, part)) {
            uint32_t& word = survey.parts.at(cell);
            word = (word & Survey::cutsFlag) != 0 ? word & ~Survey::solidFlag : word | Survey::solidFlag;
        }
    }
}

} // namespace

void mendGaps(Survey& survey, const std::vector<Ribbon>& hatching) {
    const QImage covered = coverageOf(hatching, survey.parts.size());
    const uchar* bits = covered.constBits();
    const qsizetype rowBytes = covered.bytesPerLine();
    for (const Grid<uint32_t>& lines : survey.families) {
        lines.forEachSet([&](ivec2 cell, uint32_t word) {
            if ((bits[cell.y * rowBytes + cell.x / 8] >> cell.x % 8 & 1) != 0) {
                return;
            }
            const LineSample line = unpackLine(word);
            const uint32_t part = survey.parts[cell] & Survey::partMask;
            if (std::abs(line.offset) < line.halfWidth && liesWithinLine(survey, cell, part)) {
                patchAround(survey, cell, part);
            }
        });
    }
}

} // namespace burin::vectors
