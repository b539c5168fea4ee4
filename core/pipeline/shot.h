#pragma once

#include "core/scene/pose.h"

namespace burin {

/// How a user asks for a camera.
struct Shot {
    QString view;               ///< Empty for the default.
    std::optional<dvec2> orbit; ///< Yaw and pitch in degrees.
    double zoom = 1;
    bool orthographic = false;
    bool turning = false; ///< Frames the subject for every yaw.
};

/// Where no view decides, the camera frames the scene through the whole of `clip`, so it is the same for every frame.
/// Throws an Error, which names no file, if the scene has no such view.
Camera cameraFor(const Scene& scene, const Shot& shot, const QString& clip, double aspect);

/// The node of the model's own camera that the shot looks through; noId if there is none.
Id cameraNodeOf(const Scene& scene, const Shot& shot);

/// The vertices that show, but for backdrops, at rest or at moments throughout a clip.
std::vector<dvec3> pointsThroughout(const Scene& scene, const QString& clip);

/// Throws an Error, which names no file, if the scene has no such clip.
const Clip& requireClip(const Scene& scene, const QString& name);

} // namespace burin
