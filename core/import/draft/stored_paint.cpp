#include "core/import/draft/stored_paint.h"

#include "core/files/hand_lines.h"
#include "core/files/scene_check.h"
#include "core/mesh/paint_attributes.h"
#include "core/scene/carried_json.h"

namespace burin {
namespace {

std::vector<vec4> takeChannel(Mesh& mesh, const std::string& name) {
    const VertexChannel* channel = findChannel(mesh, name);
    std::vector<vec4> values = channel != nullptr ? channel->values : std::vector<vec4>();
    std::erase_if(mesh.channels, [&](const VertexChannel& each) { return each.name == name; });
    return values;
}

/// Painted parts follow all of the model's own.
void mendCutParts(std::vector<Surface>& surfaces) {
    const auto ownCount = int(std::ranges::count(surfaces, -1, &Surface::cutFrom));
    bool fit = true;
    for (size_t part = size_t(ownCount); part < surfaces.size(); ++part) {
        fit = fit && surfaces[part].cutFrom >= 0 && surfaces[part].cutFrom < ownCount;
    }
    for (Surface& surface : surfaces) {
        surface.cutFrom = fit ? surface.cutFrom : -1;
        surface.plainBorder = surface.plainBorder && surface.cutFrom >= 0;
    }
}

void takeHandLines(MeshDraft& draft, MeshAsset& asset) {
    QJsonObject carried = jsonOf(draft.carried);
    QJsonObject extras = carried.value(u"extras").toObject();
    if (extras.value(u"burin").isObject()) {
        readHandLines(extras.take(u"burin").toObject(), asset);
        carried.insert("extras", extras.isEmpty() ? QJsonValue(QJsonValue::Undefined) : extras);
        draft.carried.json = carriedText(carried);
    }
}

} // namespace

void takeStoredPaint(MeshDraft& draft, MeshAsset& asset) {
    LineField& lines = asset.lines;
    mendCutParts(draft.surfaces);
    takeHandLines(draft, asset);
    if (const std::vector<vec4> overlaps = takeChannel(draft.mesh, overlapAttributeName); !overlaps.empty()) {
        LineField overlapping = lines;
        for (size_t triangle = 0; triangle < lines.triangles.size(); ++triangle) {
            LineTriangle corners = lines.triangles[triangle];
            for (int corner = 0; corner < 3; ++corner) {
                corners[size_t(corner)].overlap = overlaps[draft.mesh.triangles[triangle][corner]];
            }
            overlapping.triangles.set(triangle, corners);
        }
        lines = linesFit(overlapping, draft.mesh) ? overlapping : lines;
    }
    std::vector<VertexPaint> paint;
    for (const vec4 value : takeChannel(draft.mesh, paintAttributeName)) {
        const vec4 flags = glm::greaterThan(value, vec4(0.5F));
        paint.push_back({std::isfinite(value.x) ? std::clamp(value.x, -1.0F, 1.0F) : 0, flags.y, flags.z, flags.w});
    }
    asset.paint = PaintField(paint);
    const std::vector<vec4> relief = takeChannel(draft.mesh, reliefAttributeName);
    if (std::ranges::all_of(relief, [](vec4 value) { return glm::length(value) < 4; })) {
        asset.relief.values = PagedArray<vec4>(relief);
    }
}

} // namespace burin
