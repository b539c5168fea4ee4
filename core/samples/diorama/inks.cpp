#include "core/samples/diorama/inks.h"

namespace burin::diorama::ink {
namespace {

Material inkOf(const std::map<QString, ParamValue>& values) {
    Material material;
    material.set("material.wobble", 0.12).set("material.spacing", 6.0);
    for (const auto& [key, value] : values) {
        material.set("material." + key, value);
    }
    return material;
}

} // namespace

const Material& named(const QString& name) {
    static const std::map<QString, Material> inks{
        {paper, inkOf({{"shading", 0.0}})},
        {solid, inkOf({{"tone", 0.0}, {"shading", 0.0}})},
        {enamel, inkOf({{"highlight", 0.15}})},
        {lacquer, inkOf({{"tone", 0.0}, {"specular", 0.6}})},
        {velvet, inkOf({{"tone", 0.0}})},
        {brass, inkOf({{"tone", 0.78}, {"specular", 0.6}})},
        {wood, inkOf({{"tone", 0.65}, {"wobble", 0.4}})},
        {ruled, inkOf({{"tone", 0.6}, {"shading", 0.0}})},
        {grille, inkOf({{"tone", 0.45}})},
        {patty, inkOf({{"tone", 0.2}})},
        {gingham, inkOf({{"pattern", QString("gingham")}, {"patternTone", 0.0}, {"patternScale", 9.0}})},
        {wallpaper, inkOf({{"pattern", QString("stripes")}, {"patternTone", 0.65}, {"patternScale", 18.0}})},
        {tiles, inkOf({{"pattern", QString("checks")}, {"patternTone", 0.55}, {"patternScale", 8.0}})},
    };
    return inks.at(name);
}

} // namespace burin::diorama::ink
