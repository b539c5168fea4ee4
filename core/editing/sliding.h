#pragma once

#include "core/picking/scene_picker.h"

/// Puts things on the surface that a ray from the camera meets.
namespace burin {

/// Nodes that are carried together.
struct Load {
    std::vector<Id> nodes;
    std::vector<Id> objects;        ///< Those in them, through which rays pass.
    bool hangs = false;             ///< It is a wall piece.
    double heading = 0;             ///< Where the last of the nodes faces, in degrees about Y from +Z.
    dvec3 size{0};                  ///< Across, upwards and along that heading.
    dvec3 foot{0};                  ///< On its underside: below a piece's origin, or else in the middle.
    dvec3 back{0};                  ///< The middle of its rear.
    std::array<dvec3, 4> corners{}; ///< Of its underside, from its foot.
};

Load loadOf(const Scene& scene, const Pose& pose, const std::vector<Id>& nodes);

/// A place for a load's foot or, on a wall, for its back.
struct Landing {
    dvec3 position{0};
    std::optional<double> wallHeading;
};

/// A wall piece lands on the wall that the ray meets. Anything else stands on the surface there, or on the floor in
/// front of a wall. Nothing if the ray meets no other object.
std::optional<Landing> landingAlong(const Load& load, const ScenePicker& picker, const Ray& ray);
/// The same, or else the ground where the ray meets it within sight.
Landing landingInView(const Load& load, const ScenePicker& picker, const Camera& camera, const Ray& ray);
/// Near that, where it stands neither on nor in another piece.
Landing freeLanding(const Scene& scene, const Pose& pose, const Load& load, const ScenePicker& picker,
                    const Camera& camera, const Ray& ray);

/// `pose` is the one that the load was taken from.
void putDown(Scene& scene, const Pose& pose, const Load& load, const Landing& landing);

/// Scales a new node by a power of ten if it would be a speck or fill the view, as when its file is in centimetres.
/// Returns that factor.
double scaleIntoView(Scene& scene, Id node, const Camera& camera);
/// Scales a new node so, and puts it where a ray from the camera points.
void standInView(Scene& scene, Id node, const ScenePicker& others, const Camera& camera, const Ray& ray);

} // namespace burin
