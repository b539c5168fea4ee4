#include "core/shading/lights.h"

#include "core/params/param_table.h"

namespace burin {

std::vector<Light> lightsOf(const ParamSet& look, const Camera& camera) {
    const double turn = look.toggle("light.followCamera") ? camera.yaw : 0;
    std::vector<Light> lights;
    for (int index = 0; index < lightCount; ++index) {
        const auto number = [&](const char* name) { return look.number(lightKey(index, name)); };
        const QString& type = look.text(lightKey(index, "type"));
        if (type == "off") {
            continue;
        }
        const bool isPoint = type == "point";
        lights.push_back({
            .isPoint = isPoint,
            .place = isPoint ? look.vector(lightKey(index, "position"))
                             : directionAt(number("azimuth") + turn, number("elevation")),
            .intensity = number("intensity"),
            .range = isPoint ? number("range") : 0,
            .castsShadows = look.toggle(lightKey(index, "shadows")),
        });
    }
    return lights;
}

} // namespace burin
