#pragma once

namespace burin {

class SceneFiles;
class Studio;

/// Reopens a scene as the user was looking at it when they saved it on this machine. The file holds only named views.
void installLastCamera(Studio& studio, const SceneFiles& files);

} // namespace burin
