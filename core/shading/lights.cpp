#include "core/shading/lights.h"

#include "core/params/param_table.h"

namespace burin {

std::vector<Light> lightsOf(const ParamSet& look, const Camera& camera) {
    const double turn = look.toggle("light.followCamera") ? camera.yaw : 0;
    std::vector<Light> lights;
    for (int index = 0; index < lightCount; ++index) {
        const auto number = [&](NumberKey key) { return look.number(key.ofLight(index)); };
        const QString& type = look.text(TextKey("light.type").ofLight(index));
        if (type == "off") {
            continue;
        }
        const bool isPoint = type == "point";
        lights.push_back({
            .isPoint = isPoint,
            .place = isPoint ? look.vector(VectorKey("light.position").ofLight(index))
                             : directionAt(number("light.azimuth") + turn, number("light.elevation")),
            .intensity = number("light.intensity"),
            .range = isPoint ? number("light.range") : 0,
            .castsShadows = look.toggle(ToggleKey("light.shadows").ofLight(index)),
        });
    }
    return lights;
}

} // namespace burin
