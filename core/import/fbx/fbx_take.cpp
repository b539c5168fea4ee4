#include "core/import/fbx/fbx_take.h"

namespace burin {
namespace {

constexpr std::array<std::array<int, 3>, 6> eulerAxes{
    {{0, 1, 2}, {0, 2, 1}, {1, 2, 0}, {1, 0, 2}, {2, 0, 1}, {2, 1, 0}}};

/// The inverse of fbxRotation.
dvec3 eulerDegreesOf(const dquat& rotation, int order) {
    const auto [first, second, third] = eulerAxes.at(size_t(order));
    const double parity = (second - first + 3) % 3 == 1 ? 1 : -1;
    const dmat3 matrix = glm::mat3_cast(rotation);
    dvec3 angles(0);
    angles[second] = std::asin(std::clamp(-parity * matrix[first][third], -1.0, 1.0));
    if (std::abs(matrix[first][third]) < 1 - 1e-12) {
        angles[first] = std::atan2(parity * matrix[second][third], matrix[third][third]);
        angles[third] = std::atan2(parity * matrix[first][second], matrix[first][first]);
    } else {
        angles[first] = std::atan2(-parity * matrix[third][second], matrix[second][second]);
    }
    return glm::degrees(angles);
}

dvec3 withFbxLayer(const FbxProperty& property, dvec3 below, dvec3 value, const FbxObject& layer, double weight) {
    const bool adds = layer.number("BlendMode") == 0;
    if (property.second == "Lcl Rotation" && layer.number("RotationAccumulationMode") == 0) {
        const int order = fbxRotationOrder(*property.first);
        const dquat from = fbxRotation(below, order);
        const dquat own = fbxRotation(value, order);
        return eulerDegreesOf(glm::slerp(from, adds ? from * own : own, weight), order);
    }
    if (property.second == "Lcl Scaling" && layer.number("ScaleAccumulationMode") == 0) {
        const auto power = [](dvec3 base, double to) { return glm::sign(base) * glm::pow(glm::abs(base), dvec3(to)); };
        return (adds ? below : weight < 1 ? power(below, 1 - weight) : dvec3(1)) * power(value, weight);
    }
    return adds ? below + value * weight : glm::mix(below, value, weight);
}

int componentOfCurve(std::string_view name) {
    return name == "d|Y" ? 1 : name == "d|Z" ? 2 : 0;
}

} // namespace

dquat fbxRotation(dvec3 degrees, int order) {
    dquat rotation(1, 0, 0, 0);
    for (const int axis : eulerAxes.at(size_t(order))) {
        rotation = glm::angleAxis(glm::radians(degrees[axis]), dmat3(1)[axis]) * rotation;
    }
    return rotation;
}

int fbxRotationOrder(const FbxObject& model) {
    const double order = model.number("RotationOrder");
    return order >= 0 && order < 6 ? int(order) : 0;
}

FbxTake::FbxTake(const FbxObject& stack, const FbxDocument& document)
    : m_name(stack.name), m_start(stack.number("LocalStart") / document.ticksPerSecond()),
      m_end(stack.number("LocalStop") / document.ticksPerSecond()), m_framesPerSecond(document.framesPerSecond()) {
    bool isBase = true;
    for (const FbxObject* layer : stack.membersOf("AnimationLayer")) {
        if (layer->number("Mute") != 0) {
            continue;
        }
        for (const FbxObject* curveNode : layer->membersOf("AnimationCurveNode")) {
            addTrack(*curveNode, {layer, isBase}, document);
        }
        isBase = false;
    }
    if (m_end > m_start) {
        return;
    }
    std::vector<double> times;
    for (const auto& [property, tracks] : m_tracks) {
        for (const Track& track : tracks) {
            for (const std::optional<FbxCurve>& curve : track.curves) {
                if (curve) {
                    curve->addKeyTimes(times);
                }
            }
        }
    }
    m_start = times.empty() ? 0 : std::ranges::min(times);
    m_end = times.empty() ? 0 : std::ranges::max(times);
}

void FbxTake::addTrack(const FbxObject& curveNode, Track track, const FbxDocument& document) {
    for (const FbxRecord& constant : curveNode["Properties70"].children) {
        if (constant.text().starts_with("d|")) {
            track.constants.at(componentOfCurve(constant.text())) = curveNode.number(constant.text());
        }
    }
    for (const auto& [member, component] : curveNode.members) {
        if (member->type() == "AnimationCurve") {
            if (FbxCurve curve(*member, document); !curve.empty()) {
                track.curves.at(componentOfCurve(component)) = std::move(curve);
            }
        }
    }
    for (const auto& [owner, property] : curveNode.owners) {
        if (!property.empty()) {
            m_tracks[{owner, property}].push_back(track);
        }
    }
}

dvec3 FbxTake::valueAt(const FbxProperty& property, dvec3 still, double seconds) const {
    const auto found = m_tracks.find(property);
    if (found == m_tracks.end()) {
        return still;
    }
    dvec3 result = still;
    for (const Track& track : found->second) {
        dvec3 value = still;
        for (int axis = 0; axis < 3; ++axis) {
            const std::optional<FbxCurve>& curve = track.curves.at(axis);
            value[axis] = curve ? curve->at(m_start + seconds) : track.constants.at(axis).value_or(still[axis]);
        }
        if (track.isBase) {
            result = value;
            continue;
        }
        const dvec3 stated(track.layer->number("Weight", 100));
        const double percent =
            (property.second == "Weight" ? stated : valueAt({track.layer, "Weight"}, stated, seconds)).x;
        result = withFbxLayer(property, result, value, *track.layer, std::clamp(percent / 100, 0.0, 1.0));
    }
    return result;
}

bool FbxTake::varies(const FbxProperty& property) const {
    return sampleTimes({property}).size() > 1;
}

std::vector<double> FbxTake::sampleTimes(const std::vector<FbxProperty>& properties) const {
    constexpr double mostFrames = 100'000;
    std::vector<double> times;
    std::vector<FbxProperty> pending = properties;
    bool driven = false;
    for (size_t index = 0; index < pending.size(); ++index) {
        const auto found = m_tracks.find(pending[index]);
        for (size_t layer = 0; found != m_tracks.end() && layer < found->second.size(); ++layer) {
            const Track& track = found->second[layer];
            if (!track.isBase && index < properties.size()) {
                pending.emplace_back(track.layer, "Weight");
            }
            for (const std::optional<FbxCurve>& curve : track.curves) {
                driven = driven || curve;
                if (curve && curve->varies()) {
                    curve->addKeyTimes(times);
                    times.insert(times.end(),
                                 {curve->goesOn() ? m_start : times.back(), curve->goesOn() ? m_end : times.back()});
                }
            }
        }
    }
    if (times.empty()) {
        return std::vector<double>(driven ? 1 : 0, 0.0);
    }
    for (double& time : times) {
        time = std::clamp(time, m_start, m_end) - m_start;
    }
    const auto [first, last] = std::ranges::minmax(times);
    const double step = std::max(1 / m_framesPerSecond, (last - first) / mostFrames);
    const double firstFrame = std::ceil(first / step);
    for (int frame = 0; frame <= mostFrames && (firstFrame + frame) * step < last; ++frame) {
        times.push_back((firstFrame + frame) * step);
    }
    std::ranges::sort(times);
    times.erase(std::unique(times.begin(), times.end(), [](double kept, double next) { return next - kept < 1e-4; }),
                times.end());
    return times;
}

} // namespace burin
