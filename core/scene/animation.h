#pragma once

#include "core/base/math.h"
#include "core/scene/carried.h"
#include "core/scene/id.h"

#include <QString>

#include <memory>
#include <vector>

namespace burin {

struct Skin {
    std::vector<Id> joints;           ///< Nodes. A joint whose node is gone stays in its bind pose.
    std::vector<dmat4> jointFromMesh; ///< The inverse bind matrix of each joint.
    Carried carried;
    bool operator==(const Skin&) const = default;
};

enum class AnimatedProperty { Translation, Rotation, Scale, MorphWeights };
enum class Interpolation { Linear, Step, Cubic };

/// The keys of one property of one node, laid out as in glTF.
struct Channel {
    Id node = noId;
    AnimatedProperty property = AnimatedProperty::Translation;
    Interpolation interpolation = Interpolation::Linear;
    std::vector<float> times; ///< Seconds, ascending; at least one.
    /// For each key XYZ, a quaternion's XYZW, or a weight for each morph. Cubic keys hold three of these: the incoming
    /// tangent, the value and the outgoing tangent.
    std::vector<float> values;
    bool operator==(const Channel&) const = default;
};

struct Clip {
    QString name; ///< Unique in its scene.
    double seconds = 0;
    std::vector<Channel> channels;
    /// For cameras that zoom. Linear, with one number for each key: how much they magnify. `property` means nothing.
    std::vector<Channel> lenses;
    Carried carried;
    bool operator==(const Clip&) const = default;
};

using ClipRef = std::shared_ptr<const Clip>;

/// A point in time. The clip moves whatever has no performance of its own. The time also drives performances, boil and
/// flow.
struct Moment {
    QString clip;
    double seconds = 0;
    bool operator==(const Moment&) const = default;
};

/// What a character does, whatever clip the scene plays.
struct Performance {
    QString clip;     ///< Empty to stand still.
    double start = 0; ///< Its place in that clip, in seconds, when the scene's time is 0.
    double speed = 1; ///< 0 holds the pose.
    bool operator==(const Performance&) const = default;
};

/// The channel's value at a time. Before the first key and after the last, it holds still.
std::vector<double> sampleChannel(const Channel& channel, double seconds);

} // namespace burin
