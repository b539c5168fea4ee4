#include "core/import/draft/finish_clips.h"

#include "core/import/draft/names.h"

#include <set>
#include <span>

namespace burin {
namespace {

size_t valueWidth(const Scene& scene, const Channel& channel) {
    const auto node = scene.nodes.find(channel.node);
    if (node == scene.nodes.end()) {
        return 0;
    }
    if (channel.property == AnimatedProperty::MorphWeights) {
        return node->second.morphWeights.size();
    }
    return channel.property == AnimatedProperty::Rotation ? 4 : 3;
}

bool normalizeQuaternion(float* values) {
    const double length = glm::length(dvec4(values[0], values[1], values[2], values[3]));
    if (length > 0 && std::abs(length - 1) > 1e-6) {
        std::transform(values, values + 4, values, [&](float value) { return float(value / length); });
    }
    return length > 0;
}

/// Keeps the keys that are finite and ascend.
void keepSoundKeys(Channel& channel, size_t width) {
    const size_t entries = channel.interpolation == Interpolation::Cubic ? 3 : 1;
    const size_t stride = width * entries;
    const std::vector<float> times = std::exchange(channel.times, {});
    std::vector<float> values = std::exchange(channel.values, {});
    for (size_t key = 0; key < times.size() && values.size() == times.size() * stride; ++key) {
        const std::span<float> value(&values[key * stride], stride);
        if (!isSoundNumber(times[key]) || !std::ranges::all_of(value, isSoundNumber) ||
            (channel.property == AnimatedProperty::Rotation && !normalizeQuaternion(&value[entries / 2 * width]))) {
            continue;
        }
        if (channel.times.empty() || times[key] > channel.times.back()) {
            channel.times.push_back(times[key]);
            channel.values.insert(channel.values.end(), value.begin(), value.end());
        }
    }
}

float earliestTime(const Clip& clip) {
    float earliest = 0;
    for (const Channel& channel : clip.channels) {
        for (const float time : channel.times) {
            earliest = time < earliest && isSoundNumber(time) ? time : earliest;
        }
    }
    return earliest;
}

} // namespace

size_t addSoundClips(Scene& scene, std::vector<Clip> clips) {
    NamePool names;
    size_t damaged = 0;
    for (Clip& clip : clips) {
        const float start = earliestTime(clip);
        clip.seconds = isSoundNumber(clip.seconds) ? std::max(clip.seconds, 0.0) : 0;
        std::set<std::pair<Id, AnimatedProperty>> driven;
        for (Channel& channel : std::exchange(clip.channels, {})) {
            const size_t width = valueWidth(scene, channel);
            if (width == 0 || !driven.emplace(channel.node, channel.property).second) {
                continue;
            }
            for (float& time : channel.times) {
                time -= start;
            }
            keepSoundKeys(channel, width);
            if (channel.times.empty()) {
                ++damaged;
            } else {
                clip.seconds = std::max(clip.seconds, double(channel.times.back()));
                clip.channels.push_back(std::move(channel));
            }
        }
        for (Channel& lens : clip.lenses) {
            for (float& time : lens.times) {
                time -= start;
            }
            keepSoundKeys(lens, 1);
            clip.seconds = lens.times.empty() ? clip.seconds : std::max(clip.seconds, double(lens.times.back()));
        }
        std::erase_if(clip.lenses,
                      [](const Channel& lens) { return lens.times.empty() || std::ranges::min(lens.values) <= 0; });
        // A timeline on which nothing moves still says that the other clips are not what the scene shows.
        if (!clip.channels.empty() || !clip.lenses.empty() || (clip.seconds > 0 && !clip.carried.json.isEmpty())) {
            clip.name = names.take(clip.name, "Clip");
            scene.clips.push_back(std::make_shared<const Clip>(std::move(clip)));
        }
    }
    return damaged;
}

} // namespace burin
