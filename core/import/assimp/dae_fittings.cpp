#include "core/import/assimp/dae_fittings.h"

#include "core/base/text.h"
#include "core/scene/fittings.h"

namespace burin {
namespace {

/// Of the first element of this name at any depth.
double daeNumberIn(const DaeElement& owner, QStringView name, double fallback) {
    const std::vector<const DaeElement*> found = owner.all(name);
    return found.empty() ? fallback : found[0]->number(fallback);
}

Lens daeLens(const DaeElement& camera, double metresPerUnit) {
    Lens lens{.orthographic = !camera.all(u"orthographic").empty(), .aspect = daeNumberIn(camera, u"aspect_ratio", 0)};
    const auto half = [&](QStringView magnification, QStringView angle) {
        return lens.orthographic ? daeNumberIn(camera, magnification, 0) * metresPerUnit
                                 : std::tan(glm::radians(daeNumberIn(camera, angle, 0)) / 2);
    };
    const double halfWidth = half(u"xmag", u"xfov");
    lens.halfHeight = half(u"ymag", u"yfov");
    if (lens.halfHeight > 0 && halfWidth > 0) {
        lens.aspect = halfWidth / lens.halfHeight;
    } else if (halfWidth > 0) {
        lens.halfHeight = halfWidth / (lens.aspect > 0 ? lens.aspect : 1);
    }
    lens.shift =
        dvec2(daeNumberIn(camera, u"shiftx", 0), daeNumberIn(camera, u"shifty", 0)) * std::max(lens.aspect, 1.0);
    lens.clip = dvec2(daeNumberIn(camera, u"znear", 0), daeNumberIn(camera, u"zfar", 0)) * metresPerUnit;
    return lens;
}

std::optional<Lamp> daeLamp(const DaeElement& light) {
    static const QStringList kinds{"point", "directional", "spot"};
    for (const DaeElement& kind : light[u"technique_common"].children) {
        if (kinds.contains(kind.name)) {
            const QStringList color = kind[u"color"].words();
            const auto channel = [&](int index) { return parseNumber(color.value(index)).value_or(1); };
            return Lamp{.kind = Lamp::Kind(kinds.indexOf(kind.name)),
                        .color = {channel(0), channel(1), channel(2)},
                        .coneAngle = glm::radians(kind[u"falloff_angle"].number(90)) / 2};
        }
    }
    return std::nullopt;
}

} // namespace

void addDaeFittings(const DaeTree& tree, ModelDraft& draft) {
    const DaeElement& asset = tree.root()[u"asset"];
    const QStringView up = asset[u"up_axis"].content.trimmed();
    const double unit = parseNumber(asset[u"unit"].attribute("meter")).value_or(1);
    draft.stated = {up == u"Z_UP"   ? UpAxis::Z
                    : up == u"X_UP" ? UpAxis::X
                                    : UpAxis::Y,
                    unit > 1e-12 && unit < 1e12 ? unit : 1};
    std::map<QString, const DaeElement*> elements;
    for (const DaeElement* element : tree.root().all(u"node")) {
        for (const char* key : {"id", "sid", "name"}) {
            elements.emplace(element->attribute(key), element);
        }
    }
    for (auto& [id, node] : draft.scene.nodes) {
        const auto found = elements.find(node.name);
        if (found == elements.end() || node.name.isEmpty()) {
            continue;
        }
        const DaeElement& element = *found->second;
        if (const DaeElement& camera = tree.at(element[u"instance_camera"].attribute("url")); !camera.name.isEmpty()) {
            setLens(node, daeLens(camera, draft.stated.metresPerUnit));
        }
        if (const std::optional<Lamp> lamp = daeLamp(tree.at(element[u"instance_light"].attribute("url")))) {
            setLamp(node, *lamp);
        }
        if (daeNumberIn(element[u"extra"], u"visibility", 1) == 0) {
            draft.hide(id);
        }
    }
}

} // namespace burin
