#include "core/scene/performance.h"

#include "core/base/text.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace burin {
namespace {

/// The channels that one performer, or the scene, plays.
struct Act {
    std::vector<const Channel*> channels;
    double seconds = 0;
    double start = 0;
    double speed = 1;
    bool loops = true;

    double timeAt(double sceneSeconds) const {
        const double time = start + speed * sceneSeconds;
        // The very end is a pose of its own, and not the start of the next round.
        const bool isOutside = time < 0 || time > seconds + 1e-6;
        return loops && isOutside && seconds > 0 ? time - seconds * std::floor(time / seconds) : time;
    }
};

std::vector<Act> actsOfPerformers(const Scene& scene) {
    std::vector<Act> acts;
    for (const auto& [id, node] : scene.nodes) {
        const Performance own = node.performance.value_or(Performance());
        if (const Clip* clip = own.clip.isEmpty() ? nullptr : findClip(scene, own.clip)) {
            Act& act = acts.emplace_back(Act{.start = own.start, .speed = own.speed});
            for (const Channel& channel : clip->channels) {
                if (performerOf(scene, channel.node) == id) {
                    act.channels.push_back(&channel);
                    act.seconds = std::max(act.seconds, double(channel.times.back()));
                }
            }
        }
    }
    return acts;
}

bool isMoving(const Act& act) {
    return act.speed != 0 && act.seconds > 0;
}

std::vector<Act> actsOf(const Scene& scene, const QString& sceneClip) {
    std::vector<Act> acts = actsOfPerformers(scene);
    if (const Clip* clip = findClip(scene, sceneClip)) {
        Act act{.seconds = clip->seconds, .loops = std::ranges::any_of(acts, isMoving)};
        for (const Channel& channel : clip->channels) {
            if (scene.nodes.contains(channel.node) && performerOf(scene, channel.node) == noId) {
                act.channels.push_back(&channel);
            }
        }
        acts.push_back(std::move(act));
    }
    return acts;
}

void applyChannel(const Scene& scene, const Channel& channel, double seconds, LocalPose& pose) {
    const std::vector<double> value = sampleChannel(channel, seconds);
    Transform& local = pose.transforms.try_emplace(channel.node, scene.nodes.at(channel.node).transform).first->second;
    switch (channel.property) {
    case AnimatedProperty::Translation:
        local.translation = {value[0], value[1], value[2]};
        break;
    case AnimatedProperty::Rotation:
        local.rotation = glm::normalize(dquat(value[3], value[0], value[1], value[2]));
        break;
    case AnimatedProperty::Scale:
        local.scale = {value[0], value[1], value[2]};
        break;
    case AnimatedProperty::MorphWeights:
        pose.morphWeights[channel.node].assign(value.begin(), value.end());
        break;
    }
}

/// All that plays, sampled as one clip from the moment on.
Clip recordedClip(const Scene& scene, const Moment& from) {
    constexpr double keysPerSecond = 30;
    constexpr double longest = 60;
    const auto isTaken = [&scene](const QString& name) { return findClip(scene, name) != nullptr; };
    Clip clip{uniqueName("Performance", isTaken), std::min(playingSeconds(scene, from.clip), longest)};
    const auto steps = int(std::ceil(clip.seconds * keysPerSecond));
    for (const Act& act : actsOf(scene, from.clip)) {
        for (const Channel* played : act.channels) {
            Channel& channel = clip.channels.emplace_back(Channel{played->node, played->property});
            for (int step = 0; step <= (isMoving(act) ? steps : 0); ++step) {
                channel.times.push_back(float(clip.seconds * step / std::max(steps, 1)));
                for (const double value : sampleChannel(*played, act.timeAt(from.seconds + channel.times.back()))) {
                    channel.values.push_back(float(value));
                }
            }
        }
    }
    return clip;
}

bool isTurnedByHand(const Node& node) {
    return node.turn != dquat(1, 0, 0, 0);
}

void foldTurnsIntoKeys(Scene& scene) {
    const auto isTurned = [&scene](const Channel& channel) {
        return channel.property == AnimatedProperty::Rotation && scene.nodes.contains(channel.node) &&
               isTurnedByHand(scene.nodes.at(channel.node));
    };
    for (ClipRef& shared : scene.clips) {
        if (std::ranges::none_of(shared->channels, isTurned)) {
            continue;
        }
        Clip clip = *shared;
        for (Channel& channel : clip.channels) {
            for (size_t first = 0; first < channel.values.size() && isTurned(channel); first += 4) {
                float* key = &channel.values[first];
                const glm::quat turned(dquat(key[3], key[0], key[1], key[2]) * scene.nodes.at(channel.node).turn);
                std::ranges::copy(std::array{turned.x, turned.y, turned.z, turned.w}, key);
            }
        }
        shared = std::make_shared<const Clip>(std::move(clip));
    }
}

} // namespace

LocalPose localPoseAt(const Scene& scene, const Moment& moment) {
    LocalPose pose;
    for (const Act& act : actsOf(scene, moment.clip)) {
        for (const Channel* channel : act.channels) {
            applyChannel(scene, *channel, act.timeAt(moment.seconds), pose);
        }
    }
    for (const auto& [id, node] : scene.nodes) {
        if (isTurnedByHand(node)) {
            dquat& rotation = pose.transforms.try_emplace(id, node.transform).first->second.rotation;
            rotation = glm::normalize(rotation * node.turn);
        }
    }
    return pose;
}

Id performerOf(const Scene& scene, Id node) {
    auto found = scene.nodes.find(node);
    while (found != scene.nodes.end() && !found->second.performance) {
        found = scene.nodes.find(found->second.parent);
    }
    return found != scene.nodes.end() ? found->first : noId;
}

std::optional<double> secondsOfClipFor(const Scene& scene, const Clip& clip, const std::vector<Id>& nodes) {
    std::optional<double> seconds;
    for (const Channel& channel : clip.channels) {
        auto found = scene.nodes.find(channel.node);
        while (found != scene.nodes.end() && !std::ranges::contains(nodes, found->first)) {
            found = scene.nodes.find(found->second.parent);
        }
        if (found != scene.nodes.end()) {
            seconds = std::max(seconds.value_or(0), double(channel.times.back()));
        }
    }
    return seconds;
}

bool hasPerformers(const Scene& scene) {
    return std::ranges::any_of(scene.nodes, [](const auto& entry) { return entry.second.performance.has_value(); });
}

bool hasMovingPerformers(const Scene& scene) {
    return std::ranges::any_of(actsOfPerformers(scene), isMoving);
}

double playingSeconds(const Scene& scene, const QString& clip) {
    double seconds = 0;
    for (const Act& act : actsOf(scene, clip)) {
        seconds = std::max(seconds, isMoving(act) ? act.seconds / std::abs(act.speed) : 0);
    }
    return seconds;
}

Moment momentAfter(const Scene& scene, Moment moment, double seconds) {
    moment.seconds += seconds;
    const Clip* clip = findClip(scene, moment.clip);
    if (clip != nullptr && clip->seconds > 0 && moment.seconds > clip->seconds && !hasMovingPerformers(scene)) {
        moment.seconds = std::fmod(moment.seconds, clip->seconds);
    }
    return moment;
}

void holdMoment(Scene& scene, const Moment& moment) {
    const LocalPose pose = localPoseAt(scene, moment);
    if (!actsOfPerformers(scene).empty()) {
        if (Clip clip = recordedClip(scene, moment); !clip.channels.empty()) {
            scene.clips.insert(scene.clips.begin(), std::make_shared<const Clip>(std::move(clip)));
        }
    }
    foldTurnsIntoKeys(scene);
    for (auto& [id, node] : scene.nodes) {
        node.transform = pose.transforms.contains(id) ? pose.transforms.at(id) : node.transform;
        node.morphWeights = pose.morphWeights.contains(id) ? pose.morphWeights.at(id) : node.morphWeights;
        node.performance.reset();
        node.turn = dquat(1, 0, 0, 0);
    }
}

} // namespace burin
