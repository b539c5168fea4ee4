#pragma once

#include "core/cutting/workpiece.h"
#include "core/scene/scene.h"

namespace burin {

/// A material to put on a part of a mesh.
struct Dressing {
    QString name;      ///< Empty to bring back the material of the model's own part.
    Material material; ///< For a scene that has none of that name yet.
    bool inked = true; ///< Whether its border gets an outline.
    bool operator==(const Dressing&) const = default;
};

/// Moves the chosen faces into parts to which `objects` give the material, and stores the piece as their mesh. Other
/// objects that show that mesh look as they did.
void dress(Scene& scene, const std::vector<Id>& objects, Workpiece piece, const Dressing& dressing);

} // namespace burin
