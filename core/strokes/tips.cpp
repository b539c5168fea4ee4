#include "core/strokes/tips.h"

#include "core/strokes/chance.h"

#include <QPainter>

namespace burin {
namespace {

/// Smooth, from 0 to 1, with features 1 apart.
float tipNoise(float x, float y, uint32_t salt) {
    const vec2 cell = glm::floor(vec2(x, y));
    const vec2 share = glm::smoothstep(vec2(0), vec2(1), vec2(x, y) - cell);
    const auto corner = [&](int right, int up) {
        return unitOf(scrambled(uint32_t(int(cell.x) + right) + scrambled(uint32_t(int(cell.y) + up) + salt * 977)));
    };
    return glm::mix(glm::mix(corner(0, 0), corner(1, 0), share.x), glm::mix(corner(0, 1), corner(1, 1), share.x),
                    share.y);
}

/// A tool lands within the share `landing` of its way, and lifts over the last share `lifting`.
float pressureAt(float along, float landing, float lifting) {
    const auto rounded = [](float share) { return std::sin(std::min(share, 1.0F) * pi / 2); };
    return std::sqrt(rounded(along / landing)) * rounded((1 - along) / lifting);
}

// Each gives the darkness at a place: along the stroke from 0 to 1, and across it from -1 to 1.

float pencilAt(float along, float across, uint32_t salt) {
    const float pressure = pressureAt(along, 0.14F, 0.5F) * (0.8F + 0.2F * tipNoise(along * 6, 0, salt));
    const float body = glm::smoothstep(1.0F, 0.55F, std::abs(across) / (0.55F + 0.45F * pressure));
    const float tooth = 0.6F * tipNoise(along * 70, across * 2.5F, salt) + 0.4F * tipNoise(along * 9, across * 4, salt);
    return body * std::sqrt(pressure) * (0.62F + 0.45F * tooth);
}

float penAt(float along, float across, uint32_t salt) {
    const float halfWidth = pressureAt(along, 0.16F, 0.42F) * (0.84F + 0.16F * tipNoise(along * 5, 0, salt));
    return (halfWidth - std::abs(across)) * 24;
}

float brushAt(float along, float across, uint32_t salt) {
    const float belly = pressureAt(along, 0.24F, 0.66F);
    const float halfWidth = belly * (0.86F + 0.14F * tipNoise(along * 14, across > 0 ? 3 : 7, salt));
    // The hairs run dry towards the end.
    const float hair = 0.7F * tipNoise(along * 2.5F, across / (0.3F + 0.7F * belly) * 4.5F, salt + 1) +
                       0.3F * tipNoise(along * 45, across * 9, salt + 2);
    const float wet = glm::smoothstep(-0.07F, 0.07F, hair + 0.22F - 0.75F * along - 0.12F * across * across);
    return std::clamp((halfWidth - std::abs(across)) * 20, 0.0F, 1.0F) * wet;
}

float dabAt(float along, float across, uint32_t salt) {
    const vec2 place(2 * along - 1, across);
    const float rim = 0.86F + 0.14F * tipNoise(place.x * 1.7F + 5, place.y * 1.7F + 5, salt);
    return (rim - glm::length(place)) * 50;
}

QImage drawnTip(const TipSource& source, QSize size) {
    const auto ofTool = source.tool == u"pen" ? penAt : (source.tool == u"brush" ? brushAt : pencilAt);
    const auto darknessAt = source.shape == TipSource::Shape::Dab ? dabAt : ofTool;
    QImage picture(size, QImage::Format_RGB32);
    for (int y = 0; y < size.height(); ++y) {
        auto* row = reinterpret_cast<QRgb*>(picture.scanLine(y));
        for (int x = 0; x < size.width(); ++x) {
            const vec2 place = (vec2(x, y) + 0.5F) / vec2(size.width(), size.height());
            const float darkness = darknessAt(place.x, 2 * place.y - 1, 3 + 5 * uint32_t(source.shape));
            const auto gray = int(std::lround(255 * (1 - std::clamp(darkness, 0.0F, 1.0F))));
            row[x] = qRgb(gray, gray, gray);
        }
    }
    return picture;
}

/// Makes `paper` white, and returns the box of what is clearly darker.
QRect whitenPaper(QImage& picture, float paper) {
    QRect box;
    const auto lifted = [paper](int value) { return std::min(int(float(value) / paper), 255); };
    for (int y = 0; y < picture.height(); ++y) {
        auto* row = reinterpret_cast<QRgb*>(picture.scanLine(y));
        for (int x = 0; x < picture.width(); ++x) {
            row[x] = qRgb(lifted(qRed(row[x])), lifted(qGreen(row[x])), lifted(qBlue(row[x])));
            if (std::min({qRed(row[x]), qGreen(row[x]), qBlue(row[x])}) < 225) {
                box |= QRect(x, y, 1, 1);
            }
        }
    }
    return box;
}

/// Dark on white and cropped to the mark; null if the picture shows none.
QImage markIn(const QImage& original) {
    const QImage small =
        original.scaled(original.size().boundedTo({1024, 1024}), Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    QImage picture = onWhite(small);
    const float border = borderLuminance(picture);
    if (border < 0.25F &&
        luminanceOf(picture.scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixel(0, 0)) >
            border + 0.02F) {
        picture.invertPixels();
    }
    const float paper = borderLuminance(picture);
    QRect box = whitenPaper(picture, paper > 0.7F ? paper : 1);
    if (box.isNull()) {
        // A white mark shows only in its alpha.
        picture = small.convertToFormat(QImage::Format_ARGB32);
        picture.invertPixels();
        picture = onWhite(picture);
        box = whitenPaper(picture, 1);
    }
    return box.isNull() ? QImage() : picture.copy(box.size() == QSize(1, 1) ? picture.rect() : box);
}

QImage fittedMark(QImage mark, const TipSource& source, QSize size) {
    const bool isDab = source.shape == TipSource::Shape::Dab;
    if (!isDab && mark.height() > mark.width()) {
        mark = mark.transformed(QTransform().rotate(-90));
    }
    const QSize fitted = isDab ? mark.size().scaled(size, Qt::KeepAspectRatio).expandedTo({1, 1}) : size;
    QImage picture(size, QImage::Format_RGB32);
    picture.fill(Qt::white);
    QPainter(&picture).drawImage((size.width() - fitted.width()) / 2, (size.height() - fitted.height()) / 2,
                                 mark.scaled(fitted, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    return picture;
}

} // namespace

Tip makeTip(const TipSource& source) {
    const QSize size = source.shape == TipSource::Shape::Dab ? QSize(128, 128) : QSize(512, 64);
    const QImage mark = source.image && !source.image->pixels().isNull() ? markIn(source.image->pixels()) : QImage();
    const QImage picture = mark.isNull() ? drawnTip(source, size) : fittedMark(mark, source, size);

    Tip tip{QImage(size * 2, QImage::Format_RGBA8888_Premultiplied)};
    tip.marks.fill(0);
    double darkness = 0;
    for (int y = 0; y < size.height(); ++y) {
        uchar* out = tip.marks.scanLine(y + size.height() / 2) + qsizetype(size.width()) * 2;
        for (int x = 0; x < size.width(); ++x) {
            // The least opaque colour that looks the same over white.
            const QRgb seen = picture.pixel(x, y);
            const int white = std::min({qRed(seen), qGreen(seen), qBlue(seen)});
            for (const int channel : {qRed(seen), qGreen(seen), qBlue(seen), 255}) {
                *out++ = uchar(channel - white);
            }
            darkness += 1 - luminanceOf(seen);
        }
    }
    tip.ink = std::max(float(darkness / (size.width() * size.height())), 0.01F);
    return tip;
}

QImage onWhite(const QImage& picture) {
    QImage page(picture.size(), QImage::Format_RGB32);
    page.fill(Qt::white);
    QPainter(&page).drawImage(page.rect(), picture);
    return page;
}

float borderLuminance(const QImage& picture) {
    std::vector<float> values;
    for (int x = 0; x < picture.width(); ++x) {
        values.push_back(luminanceOf(picture.pixel(x, 0)));
        values.push_back(luminanceOf(picture.pixel(x, picture.height() - 1)));
    }
    for (int y = 0; y < picture.height(); ++y) {
        values.push_back(luminanceOf(picture.pixel(0, y)));
        values.push_back(luminanceOf(picture.pixel(picture.width() - 1, y)));
    }
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

} // namespace burin
