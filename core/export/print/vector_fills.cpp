#include "core/export/print/vector_fills.h"

#include <QColor>

namespace burin::vectors {
namespace {

using glm::ivec3;

ivec3 channelsOf(QRgb color) {
    return {qRed(color), qGreen(color), qBlue(color)};
}

/// The few colours that stand for all of a picture's.
struct Palette {
    std::vector<QRgb> colors;        ///< Opaque, the commonest first.
    std::map<QRgb, uint8_t> numbers; ///< For each colour of the picture, from 1.
};

Palette paletteOf(const QImage& picture, const dvec3& paper) {
    constexpr size_t mostColors = 32;
    constexpr size_t mostDistinct = 255;
    std::map<QRgb, double> counts;
    for (int y = 0; y < picture.height(); ++y) {
        const auto* row = reinterpret_cast<const QRgb*>(picture.constScanLine(y));
        for (int x = 0, start = 0; x < picture.width(); ++x) {
            if (x + 1 == picture.width() || row[x + 1] != row[x]) {
                counts[row[x]] += x + 1 - std::exchange(start, x + 1);
            }
        }
    }
    std::erase_if(counts, [](const auto& entry) { return qAlpha(entry.first) == 0; });
    struct Shade {
        QRgb stored;
        ivec3 onPaper;
        double count;
        double miss = 1e6;
    };
    std::vector<Shade> shades;
    shades.reserve(counts.size());
    for (const auto& [color, count] : counts) {
        shades.push_back({color, channelsOf(color) + ivec3(paper * double(255 - qAlpha(color)) + 0.5), count});
    }
    // Colours that were chosen are all kept. Of a texture's, each next is the one that is missed most.
    const bool keepsAll = shades.size() <= mostDistinct;
    Palette palette;
    while (!shades.empty() && (keepsAll || palette.colors.size() < mostColors)) {
        const Shade worst = *std::ranges::max_element(shades, {}, [&](const Shade& shade) {
            return shade.miss > (keepsAll ? 0 : 24 * 24) ? shade.miss * shade.count : 0;
        });
        if (worst.miss <= (keepsAll ? 0 : 24 * 24)) {
            break;
        }
        const ivec3 chosen = glm::min(worst.onPaper, 255);
        palette.colors.push_back(qRgb(chosen.r, chosen.g, chosen.b));
        for (Shade& shade : shades) {
            const dvec3 difference(shade.onPaper - worst.onPaper);
            if (const double miss = glm::dot(difference, difference); miss < shade.miss) {
                shade.miss = miss;
                palette.numbers[shade.stored] = uint8_t(palette.colors.size());
            }
        }
    }
    return palette;
}

Grid<uint8_t> numbersOf(const QImage& picture, const Palette& palette) {
    Grid<uint8_t> numbers({picture.width(), picture.height()});
    for (int y = 0; y < picture.height(); ++y) {
        const auto* row = reinterpret_cast<const QRgb*>(picture.constScanLine(y));
        for (int x = 0; x < picture.width(); ++x) {
            if (qAlpha(row[x]) != 0) {
                numbers.at({x, y}) = x > 0 && row[x] == row[x - 1] ? numbers[{x - 1, y}] : palette.numbers.at(row[x]);
            }
        }
    }
    return numbers;
}

/// A colour reaches a little under those that come after it, so that no paper shows between them.
std::vector<Survey> regionsOf(const Grid<uint8_t>& numbers, size_t count) {
    std::vector<Survey> regions(count);
    for (Survey& region : regions) {
        region.parts = Grid<uint32_t>(numbers.size());
    }
    numbers.forEachSet([&](ivec2 cell, uint8_t number) {
        for (int tap = 0; tap < 9; ++tap) {
            if (const ivec2 beside = cell + ivec2(tap % 3 - 1, tap / 3 - 1);
                numbers.contains(beside) && numbers[beside] >= number) {
                regions[number - 1].parts.at(beside) = Survey::solidFlag;
            }
        }
    });
    return regions;
}

std::vector<Path> bordersOf(const Survey& region) {
    std::vector<Path> paths;
    for (Ribbon& border : traceSolids(region)) {
        for (Station& station : border.stations) {
            station.at *= float(Survey::samplesPerPixel);
        }
        paths.push_back(centreLineOf(border.stations, 0.6F));
    }
    return paths;
}

uint8_t commonestUnder(const Path& path, const Grid<uint8_t>& numbers) {
    std::map<uint8_t, int> votes{{0, 0}};
    for (const Curve& curve : path.curves) {
        const ivec2 pixel(curve.points[2] / float(Survey::samplesPerPixel));
        ++votes[numbers[glm::clamp(pixel, ivec2(0), numbers.size() - 1)]];
    }
    return std::ranges::max_element(votes, {}, [](const auto& vote) { return vote.second; })->first;
}

Layer colored(Layer layer, QRgb color) {
    layer.name += ' ' + QColor(color).name();
    layer.color = dvec3(channelsOf(color)) / 255.0;
    return layer;
}

/// What a layer of paper has over each colour.
std::map<uint8_t, Layer> splitByColor(const Layer& ofPaper, const Grid<uint8_t>& numbers) {
    std::map<uint8_t, Layer> layers;
    for (const Group& group : ofPaper.groups) {
        std::map<uint8_t, std::vector<Path>> paths;
        for (const Path& path : group.paths) {
            paths[commonestUnder(path, numbers)].push_back(path);
        }
        for (auto& [number, own] : paths) {
            layers[number].groups.push_back({group.name, std::move(own)});
        }
    }
    for (const Layer& sublayer : ofPaper.sublayers) {
        for (auto& [number, own] : splitByColor(sublayer, numbers)) {
            layers[number].sublayers.push_back(std::move(own));
        }
    }
    for (auto& [number, layer] : layers) {
        layer.name = ofPaper.name;
        layer.color = ofPaper.color;
    }
    return layers;
}

} // namespace

bool addFills(Page& page, const QImage& fills) {
    const QImage picture = fills.convertToFormat(QImage::Format_ARGB32_Premultiplied);
    const Palette palette = paletteOf(picture, page.paper);
    const Grid<uint8_t> numbers = numbersOf(picture, palette);
    const std::vector<Survey> regions = regionsOf(numbers, palette.colors.size());
    std::vector<Layer> layers;
    for (size_t index = 0; index < regions.size(); ++index) {
        if (std::vector<Path> paths = bordersOf(regions[index]); !paths.empty()) {
            layers.push_back(colored({"Colour"}, palette.colors[index]));
            layers.back().groups.push_back({{}, std::move(paths)});
        }
    }
    for (Layer& layer : page.layers) {
        if (layer.color == page.paper && layer.color != page.ink) {
            for (auto& [number, part] : splitByColor(layer, numbers)) {
                layers.push_back(number == 0 ? std::move(part) : colored(std::move(part), palette.colors[number - 1]));
            }
        } else {
            layers.push_back(std::move(layer));
        }
    }
    page.layers = std::move(layers);
    return palette.numbers.size() == palette.colors.size();
}

} // namespace burin::vectors
