#include "core/paint/dab_grid.h"

#include "core/paint/line_weight.h"

namespace burin {

DabGrid::DabGrid(const std::vector<LineDab>& dabs) {
    constexpr double mostCellsAcross = 40;
    Bounds box;
    double cubes = 0;
    for (const LineDab& dab : dabs) {
        box.add(dvec3(dab.center) - double(dab.radius));
        box.add(dvec3(dab.center) + double(dab.radius));
        cubes += std::pow(double(dab.radius), 3) / double(dabs.size());
    }
    if (box.diagonal() > 0) {
        // With cells as large as the mean dab, the entries stay in proportion to the dabs.
        corner = box.min;
        cell =
            float(std::max(std::cbrt(cubes), std::max({box.size().x, box.size().y, box.size().z}) / mostCellsAcross));
        size = glm::ivec3(box.size() / double(cell)) + 1;
    }
    std::vector<std::vector<LineDab>> cells(size_t(size.x) * size.y * size.z);
    for (const LineDab& inMesh : dabs) {
        const LineDab dab{(inMesh.center - corner) / cell, inMesh.radius / cell, inMesh.weight};
        const glm::ivec3 low = glm::clamp(dab.center - dab.radius, vec3(0), vec3(size - 1));
        const glm::ivec3 high = glm::clamp(dab.center + dab.radius, vec3(0), vec3(size - 1));
        for (int z = low.z; z <= high.z; ++z) {
            for (int y = low.y; y <= high.y; ++y) {
                for (int x = low.x; x <= high.x; ++x) {
                    const vec3 first(x, y, z);
                    if (coverOf(dab, glm::clamp(dab.center, first, first + 1.0F)) > 0) {
                        cells[(size_t(z) * size.y + y) * size.x + x].push_back(dab);
                    }
                }
            }
        }
    }
    texels.resize(cells.size());
    for (size_t index = 0; index < cells.size(); ++index) {
        texels[index] = {texels.size(), cells[index].size(), 0, 0};
        for (size_t left = cells[index].size(); left > 0; --left) {
            const LineDab& dab = cells[index][left - 1];
            texels.emplace_back(dab.center, dab.radius);
            texels.emplace_back(dab.weight);
        }
    }
}

float DabGrid::weightAt(vec3 restPosition) const {
    const vec3 place = (restPosition - corner) / cell;
    const glm::ivec3 within = glm::clamp(place, vec3(0), vec3(size - 1));
    const vec4 head = texels[(size_t(within.z) * size.y + within.y) * size.x + within.x];
    float weight = 0;
    float left = 1;
    for (auto entry = size_t(head.x); entry < size_t(head.x) + 2 * size_t(head.y) && left > 0; entry += 2) {
        const float cover = left * coverOf({texels[entry], texels[entry].w}, place);
        weight += cover * texels[entry + 1].x;
        left -= cover;
    }
    return weight + left;
}

} // namespace burin
