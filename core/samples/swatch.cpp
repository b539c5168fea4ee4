#include "core/samples/swatch.h"

#include "core/props/props.h"

namespace burin {
namespace {

constexpr double blockSide = 0.72;

MeshAsset swatchBall() {
    Prop ball = defaultProp("sphere");
    ball.params.set("prop.radius", 0.5).set("prop.segments", 64.0);
    return buildProp(ball);
}

MeshAsset swatchBlock() {
    Prop block = defaultProp("box");
    block.params.set("prop.width", blockSide).set("prop.height", blockSide).set("prop.depth", blockSide);
    block.params.set("prop.rounding", 0.0);
    return buildProp(block);
}

} // namespace

Swatch swatchOf(const Material& material) {
    if (material.text("material.pattern") == u"none") {
        static const MeshAsset ball = swatchBall();
        return {
            ball, {.rotation = glm::angleAxis(0.45, dvec3(0, 0, -1)) * glm::angleAxis(0.35, dvec3(1, 0, 0))}, material};
    }
    static const MeshAsset block = swatchBlock();
    const dquat turn = glm::angleAxis(0.33, dvec3(1, 0, 0)) * glm::angleAxis(0.42, dvec3(0, -1, 0));
    // Woven bands need room for several lines each.
    const bool banded = QStringList{"gingham", "stripes"}.contains(material.text("material.pattern"));
    const double repeats = std::min(material.number("material.patternScale"), banded ? 3.5 : 5.2);
    return {block,
            {turn * dvec3(0, -blockSide / 2, 0), turn},
            Material(material).set("material.patternScale", repeats).set("material.patternSize", 0.0)};
}

ParamSet swatchLook() {
    return ParamSet().set("light.azimuth", -48.0).set("light.elevation", 36.0);
}

} // namespace burin
