#include "core/library/presets.h"

#include "core/base/text.h"
#include "core/params/param_table.h"
#include "core/scene/pose.h"
#include "core/strokes/keep_drawings.h"

#include <set>

namespace burin {
namespace {

using PresetMatches = std::map<Id, const PresetObject*>;

/// Objects that share a name take the preset's entries of that name in order, and any further ones the last.
PresetMatches matchByName(const Scene& scene, const Preset& preset) {
    std::map<QString, std::vector<const PresetObject*>> entries;
    for (const PresetObject& object : preset.objects) {
        entries[object.name].push_back(&object);
    }
    PresetMatches matches;
    std::map<QString, size_t> seen;
    for (const Id object : objectsOf(scene)) {
        const QString& name = scene.nodes.at(object).name;
        if (const auto found = entries.find(name); found != entries.end()) {
            matches[object] = found->second[std::min(seen[name]++, found->second.size() - 1)];
        }
    }
    return matches;
}

void copyParts(ParamSet& to, const ParamSet& from, ParamScope scope, const PresetParts& parts) {
    for (const Param& row : paramTable()) {
        if (row.scope() == scope && parts.*PresetParts::of(row.key) && row.key != paramRow("object.piece").key) {
            to.set(row.key, from.value(row.key));
        }
    }
}

std::set<QString> materialsInUse(const Scene& scene) {
    std::set<QString> names;
    for (const auto& [id, node] : scene.nodes) {
        names.insert(node.materials.begin(), node.materials.end());
    }
    return names;
}

/// Gives `name`, the material of one part of an object, what the preset has for it.
void restyle(Scene& scene, const Preset& preset, QString& name) {
    if (preset.materials.contains(name)) {
        scene.materials[name] = preset.materials.at(name);
        return;
    }
    const auto fallback = preset.materials.find(preset.fallback);
    if (fallback == preset.materials.end()) {
        return;
    }
    Material material = fallback->second;
    for (const QString& key : preset.fallbackKeeps) {
        material.set(key, scene.materials[name].value(key));
    }
    if (preset.fallbackKeeps.contains(paramRow("material.patternScale").key)) {
        material.set("material.patternSize", scene.materials[name].value("material.patternSize"));
    }
    name = preset.fallbackKeeps.isEmpty() ? preset.fallback : name;
    scene.materials[name] = material;
}

/// What a painted mask does is the painter's choice, unless the preset makes one of its own.
void keepMeaningOfMask(const Material& former, Material& material) {
    for (const AnyKey key : {AnyKey("material.mask"), AnyKey("material.maskStrength")}) {
        if (!material.changed().contains(key.row().key)) {
            material.set(key, former.value(key));
        }
    }
}

/// The name under which the preset is asked for the material of one part of an object.
QString askedMaterial(const Scene& scene, const PresetMatches& matches, Id object, size_t part) {
    const auto match = matches.find(object);
    return match != matches.end() && !match->second->materials.empty()
               ? match->second->materials[std::min(part, match->second->materials.size() - 1)]
               : scene.nodes.at(object).materials[part];
}

/// Gives the parts that had the material `own` in `before` this one, under their old name if no other part has that.
void overrule(Scene& scene, const Scene& before, const QString& own, const Material& material) {
    std::vector<QString*> slotsOfOwn;
    for (auto& [id, node] : scene.nodes) {
        for (size_t part = 0; part < node.materials.size(); ++part) {
            if (before.nodes.at(id).materials.at(part) == own) {
                slotsOfOwn.push_back(&node.materials[part]);
                node.materials[part].clear();
            }
        }
    }
    const std::set<QString> used = materialsInUse(scene);
    const QString name = uniqueName(own, [&used](const QString& each) { return used.contains(each); });
    scene.materials[name] = material;
    for (QString* slot : slotsOfOwn) {
        *slot = name;
    }
}

void applyMaterials(Scene& scene, const Preset& preset, const PresetMatches& matches, const MaterialChoices& choices) {
    const Scene before = scene;
    std::set<QString> usedBefore = materialsInUse(scene);
    for (const Id object : objectsOf(scene)) {
        std::vector<QString>& names = scene.nodes.at(object).materials;
        for (size_t part = 0; part < names.size(); ++part) {
            names[part] = askedMaterial(before, matches, object, part);
            restyle(scene, preset, names[part]);
        }
    }
    usedBefore.merge(materialsInUse(scene));
    for (const auto& [own, given] : choices) {
        const auto& [source, name] =
            given.isEmpty() ? std::tie(before.materials, own) : std::tie(preset.materials, given);
        overrule(scene, before, own, source.contains(name) ? source.at(name) : Material());
    }
    for (const Id object : objectsOf(scene)) {
        const std::vector<QString>& names = scene.nodes.at(object).materials;
        for (size_t part = 0; part < names.size(); ++part) {
            if (const auto material = scene.materials.find(names[part]); material != scene.materials.end()) {
                keepMeaningOfMask(materialOf(before, before.nodes.at(object), part), material->second);
            }
        }
    }
    keepDrawings(scene, before);
    const std::set<QString> used = materialsInUse(scene);
    std::erase_if(scene.materials,
                  [&](const auto& entry) { return usedBefore.contains(entry.first) && !used.contains(entry.first); });
}

bool isAboutSameBox(const Bounds& first, const Bounds& second, double share) {
    return !first.empty() && !second.empty() &&
           std::max(glm::distance(first.min, second.min), glm::distance(first.max, second.max)) <=
               share * first.diagonal();
}

/// Whether the objects that the preset names stand about where they stood, whatever has been added since.
bool isMadeFor(const Preset& preset, const Scene& scene, const Pose& pose, const PresetMatches& matches) {
    std::vector<Id> named;
    for (const auto& [object, entry] : matches) {
        named.push_back(object);
    }
    if (named.size() * 2 <= preset.objects.size()) {
        return false;
    }
    Bounds bounds;
    for (const dvec3& point : shownPoints(scene, pose, named)) {
        bounds.add(point);
    }
    return isAboutSameBox(preset.bounds, bounds, 0.1);
}

/// The part of the picture, from 0 to 1 in X and Y, that the points within it span, and how many those are.
std::pair<Bounds, size_t> pointsInPicture(const Camera& camera, const std::vector<dvec3>& points, double aspect) {
    const dmat4 viewFromWorld = camera.viewFromWorld();
    const double flat = camera.halfHeightAt(0);
    const double slope = camera.halfHeightAt(1) - flat;
    std::pair<Bounds, size_t> seen;
    for (const dvec3& point : points) {
        const dvec3 inView = transformPoint(viewFromWorld, point);
        const dvec2 place = dvec2(inView) / (dvec2(aspect, 1) * (flat - slope * inView.z));
        if (inView.z < 0 && std::abs(place.x) <= 1 && std::abs(place.y) <= 1) {
            seen.first.add(dvec3(place / 2.0 + 0.5, 0));
            ++seen.second;
        }
    }
    return seen;
}

bool showsWhole(const Camera& camera, const std::vector<dvec3>& points, double aspect) {
    constexpr double leastSpan = 0.4;
    const auto [span, count] = pointsInPicture(camera, points, aspect);
    return count == points.size() && std::max(span.size().x, span.size().y) >= leastSpan;
}

/// Moves point lights to the same side of `to` as they were of `from`. A bulb that hung inside a room would end up
/// inside a solid model, so each goes at least a little way out from it, and reaches that much farther.
void fitPointLights(ParamSet& look, const Bounds& from, const Bounds& to) {
    constexpr double leastDiagonals = 0.75;
    const auto clamped = [](AnyKey key, auto value) { return glm::clamp(value, key.row().minimum, key.row().maximum); };
    for (int light = 0; light < lightCount; ++light) {
        if (look.text(TextKey("light.type").ofLight(light)) != "point") {
            continue;
        }
        const VectorKey position = VectorKey("light.position").ofLight(light);
        const NumberKey range = NumberKey("light.range").ofLight(light);
        const dvec3 offset = (look.vector(position) - from.center()) / from.diagonal();
        const double diagonals = glm::length(offset);
        const double fitted = std::max(diagonals, leastDiagonals);
        const dvec3 direction = diagonals > 1e-9 ? offset / diagonals : dvec3(0, 1, 0);
        const double growth = fitted / std::max(diagonals, 0.1) * to.diagonal() / from.diagonal();
        look.set(position, clamped(position, to.center() + direction * fitted * to.diagonal()));
        look.set(range, clamped(range, look.number(range) * growth));
    }
}

void fitPlacement(Scene& scene, const Preset& preset, const PresetParts& parts, const PresetMatches& matches) {
    const Pose pose = poseAt(scene);
    const std::vector<dvec3> points = shownPoints(scene, pose);
    if (points.empty()) {
        return;
    }
    const Bounds bounds = shownBounds(scene, pose);
    const bool unchanged = isAboutSameBox(preset.bounds, bounds, 1e-6);
    const bool madeForThis = unchanged || isMadeFor(preset, scene, pose, matches);
    if (parts.lights && !madeForThis && preset.bounds.diagonal() > 1e-18) {
        fitPointLights(scene.look, preset.bounds, bounds);
    }
    if (!parts.views || preset.views.empty() || unchanged) {
        return;
    }
    const double aspect = scene.look.number("frame.aspect");
    for (View& view : scene.views) {
        const bool suits = madeForThis ? pointsInPicture(view.camera, points, aspect).second > 0
                                       : showsWhole(view.camera, points, aspect);
        view.camera = suits ? view.camera : framed(view.camera, points, aspect);
    }
}

} // namespace

std::vector<MaterialMatch> matchMaterials(const Scene& scene, const Preset& preset) {
    const PresetMatches matches = matchByName(scene, preset);
    const QString fallback = preset.materials.contains(preset.fallback) ? preset.fallback : QString();
    std::vector<MaterialMatch> rows;
    for (const Id object : objectsOf(scene)) {
        const std::vector<QString>& names = scene.nodes.at(object).materials;
        for (size_t part = 0; part < names.size(); ++part) {
            const QString asked = askedMaterial(scene, matches, object, part);
            const QString given = preset.materials.contains(asked) ? asked : fallback;
            auto row = std::ranges::find(rows, names[part], &MaterialMatch::own);
            row = row != rows.end() ? row : rows.insert(row, {names[part], given});
            row->varies = row->varies || row->given != given;
            ++row->objects;
        }
    }
    std::ranges::stable_sort(rows, std::greater(), &MaterialMatch::objects);
    return rows;
}

void applyPreset(Scene& scene, const Preset& preset, PresetParts parts) {
    applyPreset(scene, preset, parts, {});
}

void applyPreset(Scene& scene, const Preset& preset, PresetParts parts, const MaterialChoices& choices) {
    for (const auto part : {&PresetParts::materials, &PresetParts::lights, &PresetParts::outlines,
                            &PresetParts::inkAndPaper, &PresetParts::views}) {
        parts.*part = parts.*part && preset.holds.*part;
    }
    const PresetMatches matches = matchByName(scene, preset);
    copyParts(scene.look, preset.look, ParamScope::Look, parts);
    for (const auto& [object, entry] : matches) {
        copyParts(scene.nodes.at(object).params, entry->params, ParamScope::Object, parts);
    }
    if (parts.materials) {
        applyMaterials(scene, preset, matches, choices);
    }
    if (parts.views && !preset.views.empty()) {
        scene.views = preset.views;
    }
    if (parts.lights || parts.views) {
        fitPlacement(scene, preset, parts, matches);
    }
}

} // namespace burin
