#include "core/samples/diorama/inks.h"

namespace burin::diorama::ink {
namespace {

Material inkOf(const std::map<QString, ParamValue>& values) {
    // A steady hand, and light that reaches bare paper soon: whites stay clean and blacks solid.
    Material material;
    material.set("material.wobble", 0.1).set("material.breaks", 0.0).set("material.rim", 0.0);
    material.set("material.spacing", 5.5).set("material.softness", 0.62).set("material.highlight", 0.0);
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
        {enamel, inkOf({{"modelling", 0.45}, {"highlight", 0.06}})},
        {lacquer, inkOf({{"tone", 0.0}, {"specular", 1.0}, {"specularSize", 0.19}})},
        {wet, inkOf({{"tone", 0.0}, {"specular", 0.85}, {"specularSize", 0.3}, {"spacing", 6.5}})},
        {skin, inkOf({{"spacing", 4.6}, {"highlight", 0.42}, {"shading", 0.85}})},
        {eyelid, inkOf({{"tone", 0.68}, {"shading", 0.0}, {"spacing", 4.0}})},
        {hair, inkOf({{"modelling", 0.4}, {"tone", 0.1}, {"specular", 0.55}, {"specularSize", 0.4}, {"spacing", 6.5}})},
        {jersey, inkOf({{"pattern", QString("stripes")},
                        {"patternTone", 0.0},
                        {"patternSize", 0.1},
                        {"highlight", 0.25},
                        {"spacing", 4.6}})},
        {velvet, inkOf({{"tone", 0.0}, {"specular", 0.8}, {"specularSize", 0.22}})},
        {brass, inkOf({{"modelling", 0.4}, {"tone", 0.74}, {"specular", 1.0}, {"specularSize", 0.2}})},
        {wood, inkOf({{"modelling", 0.5}, {"tone", 0.62}, {"wobble", 0.4}})},
        {ruled, inkOf({{"tone", 0.62}, {"shading", 0.0}})},
        {grille, inkOf({{"tone", 0.4},
                        {"style", QString("cross")},
                        {"crossAngle", 90.0},
                        {"crossStart", 0.4},
                        {"shading", 0.0}})},
        {patty, inkOf({{"tone", 0.22}, {"style", QString("tick")}, {"reverse", true}})},
        {gingham,
         inkOf({{"pattern", QString("gingham")}, {"patternTone", 0.0}, {"patternScale", 10.0}, {"spacing", 5.0}})},
        {wallpaper, inkOf({{"pattern", QString("stripes")},
                           {"patternTone", 0.7},
                           {"patternScale", 18.0},
                           {"shading", 0.7},
                           {"wobble", 0.0}})},
        {tiles, inkOf({{"pattern", QString("checks")}, {"patternTone", 0.7}, {"patternScale", 8.0}, {"wobble", 0.0}})},
    };
    return inks.at(name);
}

} // namespace burin::diorama::ink
