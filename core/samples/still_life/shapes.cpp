#include "core/samples/still_life/shapes.h"

#include "core/mesh/weld.h"

#include <functional>

namespace burin::still_life {
namespace {

/// A surface over [0, 1]², whose lines keep to one V or, with a `slant` towards 1, to one U.
MeshAsset sheetOver(const QString& name, ivec2 cells, float slant, const std::function<vec3(float, float)>& surface) {
    constexpr float step = 0.01F;
    Mesh mesh;
    std::vector<vec4> directions;
    for (int row = 0; row <= cells.y; ++row) {
        for (int column = 0; column <= cells.x; ++column) {
            const vec2 at = vec2(column, row) / vec2(cells);
            const vec2 in = glm::clamp(at, 1.5F * step, 1 - 1.5F * step);
            const vec3 alongU = normalizeOr(surface(in.x + step, in.y) - surface(in.x - step, in.y), {1, 0, 0});
            const vec3 alongV = normalizeOr(surface(in.x, in.y + step) - surface(in.x, in.y - step), {0, 1, 0});
            mesh.positions.push_back(surface(at.x, at.y));
            directions.emplace_back(normalizeOr(glm::mix(alongV, alongU, slant), alongV), 1);
            if (const auto last = uint32_t(mesh.positions.size() - 1); row > 0 && column > 0) {
                const uint32_t below = last - cells.x - 1;
                mesh.triangles.insert(mesh.triangles.end(), {{below - 1, below, last}, {below - 1, last, last - 1}});
            }
        }
    }
    const Welding welding = weldByPosition(mesh.positions);
    std::vector<vec3> sums(welding.pointCount, vec3(0));
    for (size_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
        for (int corner = 0; corner < 3; ++corner) {
            sums[welding.pointOfVertex[mesh.triangles[triangle][corner]]] += areaVector(mesh, triangle);
        }
    }
    for (const uint32_t point : welding.pointOfVertex) {
        mesh.normals.push_back(normalizeOr(sums[point], {0, 1, 0}));
    }
    mesh.parts = {{0, uint32_t(mesh.triangles.size())}};
    const DirectionField field(directions);
    return {.name = name,
            .mesh = std::make_shared<const Mesh>(std::move(mesh)),
            .surfaces = {{.name = name}},
            .bake = {.source = DirectionSource::Shape},
            .bakedDirections = field,
            .directions = field};
}

vec3 aroundY(float turn, float radius, float height) {
    const float angle = tau * glm::fract(turn);
    return {std::max(radius, 0.0F) * std::sin(angle), height, std::max(radius, 0.0F) * std::cos(angle)};
}

/// Round crests with creases between them, one to each whole number, from about 0 to 1.
float lobes(float at, float softness) {
    return std::hypot(std::sin(pi * at), softness);
}

float bell(float offset, float width) {
    return std::exp(-offset * offset / (width * width));
}

} // namespace

MeshAsset pumpkin() {
    return sheetOver("Pumpkin", {176, 56}, 0, [](float u, float v) {
        const float girth = std::sin(pi * v);
        const float rib = 11 * u + 0.22F * std::sin(3 * tau * u + 1) + 0.13F * std::sin(2 * tau * u + 4 * v);
        const float swell = 0.13F * (lobes(rib, 0.14F) - 1) + 0.016F * (lobes(2 * rib, 0.3F) - 1);
        const float size = 1 + (swell + 0.035F * std::sin(2 * tau * u + 2)) * std::sqrt(std::abs(girth));
        const float height = -0.4F * std::cos(pi * v) * size * (1 - 0.42F * bell(girth, 0.42F));
        return aroundY(u, 0.55F * girth * size, 0.32F + height);
    });
}

MeshAsset pumpkinStem() {
    return sheetOver("Stem", {48, 32}, 0, [](float u, float v) {
        const float along = std::min(v / 0.92F, 1.0F);
        const float flute = 0.72F + 0.28F * lobes(6 * u + 1.2F * along, 0.25F);
        const float radius = (0.042F + 0.075F * bell(along, 0.24F)) * flute * std::min((1 - v) / 0.08F, 1.0F);
        const vec3 ring = glm::angleAxis(-0.9F * along * along, vec3(0, 0, 1)) * aroundY(u, radius, 0);
        return ring + vec3(0.13F * along * along * along, 0.53F + 0.3F * along, 0);
    });
}

MeshAsset pear() {
    return sheetOver("Pear", {56, 64}, 0, [](float u, float v) {
        const float height = 0.5F - 0.5F * std::cos(pi * v);
        const float radius = std::sin(pi * v) * (0.41F - 0.22F * glm::smoothstep(0.3F, 0.78F, height));
        const float lumps = 1 + 0.03F * std::sin(3 * tau * u + 5 * v) + 0.016F * std::sin(5 * tau * u - 8 * v);
        return aroundY(u, radius * lumps, height - 0.05F * bell(1 - v, 0.09F)) + vec3(0.07F * height * height, 0, 0);
    });
}

MeshAsset stalk() {
    return sheetOver("Stalk", {10, 16}, 0, [](float u, float v) {
        const float radius = (0.016F + 0.012F * v * v) * std::min((1 - v) * 16, 1.0F);
        return aroundY(u, radius, 0.92F + 0.28F * v) + vec3(0.07F + 0.1F * v * v, 0, 0);
    });
}

MeshAsset grape() {
    return sheetOver("Grape", {32, 20}, 0,
                     [](float u, float v) { return aroundY(u, 0.5F * std::sin(pi * v), -0.58F * std::cos(pi * v)); });
}

MeshAsset whelk() {
    return sheetOver("Shell", {120, 330}, 0, [](float u, float v) {
        // Few rows go to the tiny first whorls.
        const float turns = 5.5F * (std::pow(v, 0.55F) - 1);
        const float size = std::exp(0.5F * turns);
        const float angle = tau * glm::fract(u);
        const float shoulder = bell(std::remainder(angle - 0.55F, tau), 0.42F);
        const float varix = std::pow(0.5F + 0.5F * std::cos(11 * tau * turns), 1.5F);
        const float swell = 1 + 0.06F * lobes(15 * u, 0.2F) + shoulder * (0.1F + 0.24F * varix) + 0.04F * varix +
                            0.16F * bell(turns, 0.035F);
        const float canal = 0.3F * bell(std::remainder(angle + 1.75F, tau), 0.5F);
        return size * aroundY(-turns, 0.2F + 0.2F * swell * std::cos(angle) + 0.03F,
                              -0.72F + 0.27F * swell * std::sin(angle) - canal);
    });
}

MeshAsset drapery() {
    return sheetOver("Cloth", {150, 100}, 0.35F, [](float u, float v) {
        constexpr float bend = 0.05F;
        const float way = glm::mix(0.55F + 0.33F * bell(u - 0.38F, 0.3F) - 0.25F * u, -1.15F, v);
        const float turn = std::clamp(way / bend, 0.0F, pi / 2);
        const float hanging = std::max(way - bend * pi / 2, 0.0F);
        const vec3 up(0, std::cos(turn), std::sin(turn));
        const vec3 base = vec3(0, -bend - hanging, std::min(way, 0.0F) - bend) + bend * up;

        const float across = 1.7F * (u - 0.5F);
        const float fan = across * (1 - 0.3F * way) + 0.06F * std::sin(3.1F * way + 4 * across);
        const float folds =
            0.65F * (1.15F - lobes(3.3F * fan + 0.25F * std::sin(6 * fan), 0.42F)) / 0.7F +
            0.35F * (0.5F + 0.5F * std::sin(41 * fan + 2.5F * way)) * bell(std::sin(4 * fan + way), 0.7F);
        const float rise = 0.012F + folds * (0.045F + 0.24F * hanging) * (1 - 0.5F * bell(way, 0.12F));
        return base + up * rise + vec3(across * (1 - 0.18F * hanging) + 0.12F * way, 0, 0);
    });
}

} // namespace burin::still_life
