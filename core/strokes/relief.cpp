#include "core/strokes/drawing.h"

namespace burin {
namespace {

/// Values over a figure, with a border of one empty cell all around.
struct FigureGrid {
    int width;
    int height;
    std::vector<float> values;

    float& at(int x, int y) { return values[size_t(y + 1) * size_t(width + 2) + size_t(x + 1)]; }
    float at(int x, int y) const { return values[size_t(y + 1) * size_t(width + 2) + size_t(x + 1)]; }
    FigureGrid blank() const { return {width, height, std::vector<float>(values.size(), 0)}; }

    template <class Visit>
    void forEach(const Visit& visit) const {
        for (int y = 0; y < height; ++y) {
            for (int x = 0; x < width; ++x) {
                visit(x, y);
            }
        }
    }
};

FigureGrid figureOf(const QImage& cutOut) {
    const QSize size = cutOut.size().scaled(256, 256, Qt::KeepAspectRatio).expandedTo({2, 2});
    const QImage small = cutOut.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    FigureGrid figure{size.width(), size.height(),
                      std::vector<float>(size_t(size.width() + 2) * size_t(size.height() + 2))};
    figure.forEach([&](int x, int y) { figure.at(x, y) = qAlpha(small.pixel(x, y)) > 32 ? 1 : 0; });
    return figure;
}

// Each form gives the square of its height, whose gradient stays finite at the outline.

/// Solves Poisson's equation, which makes a hemisphere of a disc and a round limb of a band.
FigureGrid inflated(const FigureGrid& figure) {
    constexpr float overshoot = 1.967F;
    constexpr int sweeps = 300;
    FigureGrid squares = figure.blank();
    for (int half = 0; half < 2 * sweeps; ++half) {
        for (int y = 0; y < figure.height; ++y) {
            for (int x = (y + half) % 2; x < figure.width; x += 2) {
                const float around =
                    squares.at(x - 1, y) + squares.at(x + 1, y) + squares.at(x, y - 1) + squares.at(x, y + 1);
                squares.at(x, y) += figure.at(x, y) * overshoot * (around / 4 + 1 - squares.at(x, y));
            }
        }
    }
    return squares;
}

/// One solid in the figure's box.
FigureGrid solid(const FigureGrid& figure, const QString& form) {
    Bounds box;
    figure.forEach([&](int x, int y) {
        if (figure.at(x, y) > 0) {
            box.add(dvec3(x, y, 0));
        }
    });
    const vec2 middle(box.center());
    const vec2 radii = vec2(box.size()) / 2.0F + 1.0F;
    const bool isSphere = form == u"sphere";
    const bool isCone = form == u"cone";
    const bool lies = form == u"cylinder" && radii.x > radii.y;
    const float thickness = isCone ? radii.x : std::min(radii.x, radii.y);
    FigureGrid squares = figure.blank();
    figure.forEach([&](int x, int y) {
        const vec2 place = (vec2(x, y) - middle) / radii;
        const float across = isSphere ? glm::length(place) : (lies ? place.y : place.x);
        const float girth = isCone ? (1 + place.y) / 2 : 1;
        squares.at(x, y) = thickness * thickness * (girth * girth - across * across);
    });
    return squares;
}

/// The distance to the outline, by steps to the eight neighbours.
FigureGrid clearances(const FigureGrid& figure) {
    FigureGrid room = figure.blank();
    figure.forEach([&](int x, int y) { room.at(x, y) = figure.at(x, y) * 1e6F; });
    for (const int step : {1, -1}) {
        figure.forEach([&](int column, int row) {
            const int x = step > 0 ? column : figure.width - 1 - column;
            const int y = step > 0 ? row : figure.height - 1 - row;
            const float straight = std::min(room.at(x - step, y), room.at(x, y - step)) + 0.96F;
            const float slanted = std::min(room.at(x - 1, y - step), room.at(x + 1, y - step)) + 1.36F;
            room.at(x, y) = std::min({room.at(x, y), straight, slanted});
        });
    }
    return room;
}

/// Fills the figure with balls, the largest first, as a drawing is blocked in.
FigureGrid balls(const FigureGrid& figure) {
    constexpr int mostBalls = 48;
    FigureGrid room = clearances(figure);
    FigureGrid squares = figure.blank();
    std::ranges::fill(squares.values, -1e6F);
    for (int ball = 0; ball < mostBalls; ++ball) {
        const auto widest = std::ranges::max_element(room.values);
        if (*widest < 3 && ball > 0) {
            break;
        }
        const float radius = *widest * 1.06F;
        const auto index = int(widest - room.values.begin());
        const ivec2 middle(index % (figure.width + 2) - 1, index / (figure.width + 2) - 1);
        figure.forEach([&](int x, int y) {
            const vec2 offset = ivec2(x, y) - middle;
            const float square = radius * radius - glm::dot(offset, offset);
            squares.at(x, y) = std::max(squares.at(x, y), square);
            room.at(x, y) = square > 0 ? 0 : room.at(x, y);
        });
    }
    return squares;
}

} // namespace

Relief reliefOf(const QImage& cutOut, const QString& form) {
    if (form == u"flat") {
        return {{1, 1}, {vec4(0, 0, 1, 0)}};
    }
    const FigureGrid figure = figureOf(cutOut);
    const FigureGrid squares =
        form == u"inflate" ? inflated(figure) : (form == u"balls" ? balls(figure) : solid(figure, form));
    Relief relief{{figure.width, figure.height}, {}};
    figure.forEach([&](int x, int y) {
        const ivec2 low = glm::max(ivec2(x, y) - 2, 0);
        const ivec2 high = glm::min(ivec2(x, y) + 2, ivec2(figure.width, figure.height) - 1);
        const vec2 fall(squares.at(low.x, y) - squares.at(high.x, y), squares.at(x, high.y) - squares.at(x, low.y));
        const float height = std::sqrt(std::max(squares.at(x, y), 0.0F));
        const vec3 normal = normalizeOr({fall / vec2(2 * (high - low)), height}, {0, 0, 1});
        relief.texels.emplace_back(normal, height / float(figure.width));
    });
    return relief;
}

Relief reliefOfNormalMap(const QImage& normalMap) {
    const QImage map =
        normalMap.scaled(normalMap.size().boundedTo({1024, 1024}), Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
            .convertToFormat(QImage::Format_ARGB32);
    Relief relief{map.size(), {}};
    for (int y = 0; y < map.height(); ++y) {
        for (int x = 0; x < map.width(); ++x) {
            const QRgb color = map.pixel(x, y);
            const vec3 normal = vec3(qRed(color), qGreen(color), qBlue(color)) / 127.5F - 1.0F;
            relief.texels.emplace_back(qAlpha(color) > 0 ? normalizeOr(normal, {0, 0, 1}) : vec3(0, 0, 1), 0);
        }
    }
    return relief;
}

} // namespace burin
