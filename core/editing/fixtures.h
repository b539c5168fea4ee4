#pragma once

#include "core/scene/scene.h"

/// Lights and views are no nodes, but are listed, selected, moved and deleted as if they were.
namespace burin {

struct Fixture {
    enum class Kind { Light, View };

    Kind kind = Kind::Light;
    int index = 0; ///< Among the four lights, or in Scene::views.
    bool operator==(const Fixture&) const = default;
};

/// A sun has no place, so it is shown on a ball around what a camera aims at.
struct SunBall {
    Camera camera;
    double radius = 1;
};

/// The lights that are on, and then the views.
std::vector<Fixture> fixturesOf(const Scene& scene);
QString nameOfFixture(const Scene& scene, Fixture fixture);
bool isSun(const Scene& scene, Fixture fixture);

dvec3 towardsSun(const Scene& scene, int light, const Camera& camera);
dvec3 placeOfFixture(const Scene& scene, Fixture fixture, const SunBall& ball);
/// Takes it along as the world moves, turns or grows. A sun that is moved keeps aiming at the middle of its ball.
void transformFixture(Scene& scene, Fixture fixture, const SunBall& ball, const dmat4& newFromOld);

/// Switches the next light on. Throws an Error if all are.
Fixture addLight(Scene& scene, const QString& type, const Camera& camera);
Fixture duplicateFixture(Scene& scene, Fixture fixture);
void deleteFixtures(Scene& scene, std::vector<Fixture> fixtures);
/// It gets a number if another view has the name, and keeps its own for an empty one.
void renameView(Scene& scene, int index, const QString& name);
QString freeViewName(const Scene& scene, const QString& wanted);

} // namespace burin
