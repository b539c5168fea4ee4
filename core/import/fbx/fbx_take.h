#pragma once

#include "core/import/fbx/fbx_curve.h"

#include <array>
#include <optional>

namespace burin {

/// Euler angles in degrees. `order` counts XYZ, XZY, YZX, YXZ, ZXY, ZYX, where the first axis turns first.
dquat fbxRotation(dvec3 degrees, int order = 0);
int fbxRotationOrder(const FbxObject& model);

using FbxProperty = std::pair<const FbxObject*, std::string_view>;

/// One animation stack: the value of any property at any time, through all its layers.
class FbxTake {
public:
    /// The rest pose, in which nothing moves.
    FbxTake() = default;
    FbxTake(const FbxObject& stack, const FbxDocument& document);

    const QString& name() const { return m_name; }
    double seconds() const { return m_end - m_start; }

    /// `still` is its value without animation. `seconds` count from the start of the take.
    dvec3 valueAt(const FbxProperty& property, dvec3 still, double seconds) const;
    bool varies(const FbxProperty& property) const;
    /// Ascending times between which these change about linearly: their keys and the frames between. None if the take
    /// drives none of them.
    std::vector<double> sampleTimes(const std::vector<FbxProperty>& properties) const;

private:
    struct Track {
        const FbxObject* layer = nullptr;
        bool isBase = false;
        std::array<std::optional<double>, 3> constants;
        std::array<std::optional<FbxCurve>, 3> curves;
    };

    void addTrack(const FbxObject& curveNode, Track track, const FbxDocument& document);

    QString m_name;
    double m_start = 0;
    double m_end = 0;
    double m_framesPerSecond = 24;
    std::map<FbxProperty, std::vector<Track>> m_tracks;
};

} // namespace burin
