#include "core/editing/fixtures.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/params/param_table.h"
#include "core/scene/view_motion.h"

#include <algorithm>

namespace burin {
namespace {

double yawThatLightsFollow(const Scene& scene, const Camera& camera) {
    return scene.look.toggle("light.followCamera") ? camera.yaw : 0;
}

void placeBulb(Scene& scene, int light, dvec3 position) {
    scene.look.set(VectorKey("light.position").ofLight(light), glm::clamp(position, -1e9, 1e9));
}

} // namespace

std::vector<Fixture> fixturesOf(const Scene& scene) {
    std::vector<Fixture> fixtures;
    for (int light = 0; light < lightCount; ++light) {
        if (scene.look.text(TextKey("light.type").ofLight(light)) != u"off") {
            fixtures.push_back({Fixture::Kind::Light, light});
        }
    }
    for (int view = 0; view < int(scene.views.size()); ++view) {
        fixtures.push_back({Fixture::Kind::View, view});
    }
    return fixtures;
}

QString nameOfFixture(const Scene& scene, Fixture fixture) {
    return fixture.kind == Fixture::Kind::View ? scene.views.at(fixture.index).name
                                               : AnyKey("light.type").ofLight(fixture.index).row().group;
}

bool isSun(const Scene& scene, Fixture fixture) {
    return fixture.kind == Fixture::Kind::Light &&
           scene.look.text(TextKey("light.type").ofLight(fixture.index)) != u"point";
}

dvec3 towardsSun(const Scene& scene, int light, const Camera& camera) {
    return directionAt(scene.look.number(NumberKey("light.azimuth").ofLight(light)) +
                           yawThatLightsFollow(scene, camera),
                       scene.look.number(NumberKey("light.elevation").ofLight(light)));
}

dvec3 placeOfFixture(const Scene& scene, Fixture fixture, const SunBall& ball) {
    if (fixture.kind == Fixture::Kind::View) {
        return scene.views.at(fixture.index).camera.eye();
    }
    if (!isSun(scene, fixture)) {
        return scene.look.vector(VectorKey("light.position").ofLight(fixture.index));
    }
    // Perspective is taken out, so that the ball looks the same through every lens.
    const Camera& camera = ball.camera;
    const dvec3 seen = towardsSun(scene, fixture.index, camera) * camera.axes() * ball.radius;
    const double nearer = std::min(seen.z, camera.distance / 2);
    const double shrink = camera.halfHeightAt(camera.distance - nearer) / camera.halfHeightAt(camera.distance);
    return camera.target + camera.axes() * dvec3(dvec2(seen) * shrink, nearer);
}

void transformFixture(Scene& scene, Fixture fixture, const SunBall& ball, const dmat4& newFromOld) {
    const dvec3 place = placeOfFixture(scene, fixture, ball);
    const dvec3 offset = transformPoint(newFromOld, place) - place;
    const Transform change = Transform::fromMatrix(newFromOld);
    const bool turns = std::abs(change.rotation.w) < 1 - 1e-12;
    if (fixture.kind == Fixture::Kind::View) {
        View& view = scene.views.at(fixture.index);
        if (turns) {
            view.camera = cameraWithAxes(view.camera, place, glm::mat3_cast(change.rotation) * view.camera.axes());
        }
        view.camera.target = glm::clamp(view.camera.target + offset, -1e12, 1e12);
    } else if (!isSun(scene, fixture)) {
        placeBulb(scene, fixture.index, place + offset);
    } else if (turns || offset != dvec3(0)) {
        const dvec3 former = towardsSun(scene, fixture.index, ball.camera);
        const dvec3 way = turns ? change.rotation * former : former * ball.radius + offset;
        const double azimuth = glm::degrees(std::atan2(way.x, way.z)) - yawThatLightsFollow(scene, ball.camera);
        scene.look.set(NumberKey("light.azimuth").ofLight(fixture.index), std::remainder(azimuth, 360.0))
            .set(NumberKey("light.elevation").ofLight(fixture.index),
                 std::clamp(glm::degrees(std::atan2(way.y, std::hypot(way.x, way.z))), -90.0, 90.0));
    }
}

Fixture addLight(Scene& scene, const QString& type, const Camera& camera) {
    for (int light = 0; light < lightCount; ++light) {
        if (scene.look.text(TextKey("light.type").ofLight(light)) == u"off") {
            scene.look.set(TextKey("light.type").ofLight(light), type);
            if (type == u"point") {
                const dvec3 offset = dvec3(0.6 - 0.3 * light, 0.6, 0.7) * camera.halfHeightAt(camera.distance);
                placeBulb(scene, light, camera.target + camera.axes() * offset);
            }
            return {Fixture::Kind::Light, light};
        }
    }
    throw Error("All four lights are on. Delete one first.");
}

Fixture duplicateFixture(Scene& scene, Fixture fixture) {
    if (fixture.kind == Fixture::Kind::View) {
        View copy = scene.views.at(fixture.index);
        copy.name = freeViewName(scene, copy.name);
        scene.views.push_back(copy);
        return {Fixture::Kind::View, int(scene.views.size()) - 1};
    }
    const Fixture copy = addLight(scene, "directional", {});
    for (const Param& row : paramTable()) {
        if (row.group == nameOfFixture(scene, copy)) {
            scene.look.set(row.key, ParamValue(scene.look.value(lightKey(fixture.index, row.key.section('.', 1)))));
        }
    }
    return copy;
}

void deleteFixtures(Scene& scene, std::vector<Fixture> fixtures) {
    std::ranges::sort(fixtures, std::greater(), &Fixture::index);
    for (const Fixture& fixture : fixtures) {
        if (fixture.kind == Fixture::Kind::View) {
            scene.views.erase(scene.views.begin() + fixture.index);
        } else {
            scene.look.set(TextKey("light.type").ofLight(fixture.index), QString("off"));
        }
    }
}

void renameView(Scene& scene, int index, const QString& name) {
    if (!name.trimmed().isEmpty()) {
        scene.views.at(index).name.clear();
        scene.views.at(index).name = freeViewName(scene, name.trimmed());
    }
}

QString freeViewName(const Scene& scene, const QString& wanted) {
    return uniqueName(wanted, [&scene](const QString& name) { return findView(scene, name) != nullptr; });
}

} // namespace burin
