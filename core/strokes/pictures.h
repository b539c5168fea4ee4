#pragma once

#include "core/scene/scene.h"

/// Pictures as objects of a scene.
namespace burin {

/// Whether the name is that of a PNG or JPEG file.
bool isPictureFile(const QString& path);

/// A scene that hatches the picture by its luminance.
Scene pictureScene(const ImageRef& picture);
/// Whether the scene holds nothing but such pictures, and so is best seen from the front.
bool isPictureScene(const Scene& scene);
/// The view from the front that they just fill.
Camera framedPicture(const Scene& scene, double aspect);

/// Stands a lit drawing on the point `foot`, facing +Z, with a material of its own. Returns its node.
Id addDrawing(Scene& scene, const ImageRef& drawing, dvec3 foot, double height);

} // namespace burin
