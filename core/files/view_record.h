#pragma once

#include "core/base/math.h"

namespace burin {

/// The fields of a View, for a RecordWriter or a RecordReader. Scenes and presets share them.
inline constexpr auto describeView = [](auto& io, auto& view) {
    io.require({"name"});
    io.field("name", view.name);
    io.field("target", view.camera.target);
    io.field("distance", view.camera.distance);
    io.field("yaw", view.camera.yaw);
    io.field("pitch", view.camera.pitch);
    io.field("fieldOfView", view.camera.fieldOfView);
    io.field("zoom", view.camera.zoom);
    io.field("orthographic", view.camera.orthographic);
    io.optional("roll", view.camera.roll);
    io.optional("shift", view.camera.shift, dvec2(0));
    io.optional("clip", view.camera.clip, dvec2(0));
    io.optional("node", view.node);
    io.optional("aspect", view.aspect);
    io.field("presented", view.presented);
    io.field("yawLimit", view.yawLimit);
    io.field("pitchLimit", view.pitchLimit);
};

} // namespace burin
