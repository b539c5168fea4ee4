#include "core/export/engines/engine_glb.h"

#include "core/export/mesh/glb_writer.h"
#include "core/mesh/corners.h"

namespace burin {
namespace {

std::vector<CornerAttribute> namedAttributes(const MeshAsset& asset) {
    const Mesh& mesh = *asset.mesh;
    const Bounds bounds = boundsOf(mesh.positions);
    const double diagonal = bounds.diagonal() > 0 ? bounds.diagonal() : 1;
    std::vector<CornerAttribute> attributes{{"_LINE", 4}, {"_CROSS", 4}, {"_REST", 4}};
    for (size_t corner = 0; corner < mesh.triangles.size() * 3; ++corner) {
        const uint32_t vertex = atCorner(mesh.triangles, corner);
        const LineCorner& lines = asset.lines.triangles[corner / 3][corner % 3];
        const vec4 rest((dvec3(mesh.positions[vertex]) - bounds.center()) / diagonal, diagonal);
        const std::array values{vec4(lines.lineGradient, 0), vec4(lines.crossGradient, 0), rest};
        for (size_t index = 0; index < values.size(); ++index) {
            const vec4 value = values.at(index);
            attributes[index].values.insert(attributes[index].values.end(), {value.x, value.y, value.z, value.w});
        }
    }
    return attributes;
}

std::vector<CornerAttribute> asUvSets(const std::vector<CornerAttribute>& named) {
    std::vector<CornerAttribute> sets;
    for (size_t set = 0; set < 2 * named.size(); ++set) {
        CornerAttribute& half = sets.emplace_back(CornerAttribute{"TEXCOORD_" + QString::number(set + 2), 2});
        const std::vector<float>& values = named[set / 2].values;
        for (size_t first = 2 * (set % 2); first < values.size(); first += 4) {
            half.values.insert(half.values.end(), {values[first], values[first + 1]});
        }
    }
    return sets;
}

} // namespace

QByteArray encodeEngineGlb(const EngineScene& scene, AttributeForm form, const Progress& progress) {
    const auto attributes = [form](Id, const MeshAsset& asset) {
        return form == AttributeForm::Named ? namedAttributes(asset) : asUvSets(namedAttributes(asset));
    };
    return encodeGlb(scene.scene, {.attributes = attributes}, progress);
}

} // namespace burin
