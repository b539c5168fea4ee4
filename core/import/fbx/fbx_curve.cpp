#include "core/import/fbx/fbx_curve.h"

#include <bit>

namespace burin {
namespace {

enum FbxKeyFlag : uint32_t {
    KeyStepped = 0x2,
    KeyEased = 0x8,
    KeyTakesNext = 0x100, ///< Of a stepped key.
    KeyHasTension = 0x200,
    KeyHasSlopes = 0x400,
    KeyFlatBesideEqual = 0x1000,
    KeyIgnoresTime = 0x2000,
    KeyNeverOvershoots = 0x4000,
    KeyWeighsOut = 0x100'0000,
    KeyWeighsNextIn = 0x200'0000,
};

/// Text files spell the bits of these floats as whole numbers.
std::vector<float> keyDataOf(const FbxRecord& record, const FbxDocument& document) {
    const bool asBits =
        !document.isBinary() && document.version() >= 7200 && record.value().bytes.find('.') == std::string_view::npos;
    std::vector<float> data;
    for (const double number : record.array<double>()) {
        data.push_back(asBits && std::abs(number) < 5e9 ? std::bit_cast<float>(uint32_t(int64_t(number)))
                                                        : float(number));
    }
    return data;
}

char extrapolationOf(const FbxRecord& record) {
    const FbxValue& type = record["Type"].value();
    const char letter = type.bytes.empty() ? char(type.integer) : type.bytes[0];
    return std::string_view("RAMK").find(letter) != std::string_view::npos ? letter : 'C';
}

double bezierAt(dvec4 points, double along) {
    const double rest = 1 - along;
    return glm::dot(
        points, dvec4(rest * rest * rest, 3 * rest * rest * along, 3 * rest * along * along, along * along * along));
}

} // namespace

FbxCurve::FbxCurve(const FbxObject& curve, const FbxDocument& document)
    : m_before(extrapolationOf(curve["Pre-Extrapolation"])), m_after(extrapolationOf(curve["Post-Extrapolation"])) {
    const std::vector<double> ticks = curve["KeyTime"].array<double>();
    const std::vector<double> values = curve["KeyValueFloat"].array<double>();
    const std::vector<int64_t> flags = curve["KeyAttrFlags"].array<int64_t>();
    const std::vector<float> data = keyDataOf(curve["KeyAttrDataFloat"], document);
    std::vector<int64_t> uses = curve["KeyAttrRefCount"].array<int64_t>();
    const double ticksPerSecond = document.ticksPerSecond();
    size_t run = 0;
    Handle nextIn;
    for (size_t index = 0; index < std::min(ticks.size(), values.size()); ++index) {
        Key key{.time = ticks[index] / ticksPerSecond, .value = values[index], .in = std::exchange(nextIn, {})};
        while (run + 1 < uses.size() && uses[run] <= 0) {
            ++run;
        }
        if (run < uses.size() && run < flags.size() && run * 4 + 3 < data.size()) {
            uses[run] = std::max<int64_t>(uses[run], 1) - 1;
            key.flags = uint32_t(flags[run]);
            key.data = {data[run * 4], data[run * 4 + 1], data[run * 4 + 2]};
            const auto weights = std::bit_cast<uint32_t>(data[run * 4 + 2]);
            const auto weightOf = [&](uint32_t flag, uint32_t stored) {
                return (key.flags & flag) != 0 ? std::min(stored / 9999.0, 1.0) : Handle().weight;
            };
            key.out = {key.data.x, weightOf(KeyWeighsOut, weights & 0xFFFFU)};
            nextIn = {key.data.y, weightOf(KeyWeighsNextIn, weights >> 16U)};
        }
        if (std::isfinite(key.time + key.value) && (m_keys.empty() || key.time > m_keys.back().time)) {
            m_keys.push_back(key);
        }
    }
    for (size_t index = 0; index < m_keys.size() && m_keys.size() > 1; ++index) {
        settleSlopes(index);
    }
}

/// Unless the artist set them, a key's slopes follow from its neighbours.
void FbxCurve::settleSlopes(size_t index) {
    Key& key = m_keys[index];
    const auto has = [&](uint32_t flag) { return (key.flags & flag) != 0; };
    if (!has(KeyEased) || (has(KeyHasSlopes) && !has(KeyHasTension))) {
        return;
    }
    const Key& previous = m_keys[index > 0 ? index - 1 : 0];
    const Key& next = m_keys[std::min(index + 1, m_keys.size() - 1)];
    const bool atEnd = &previous == &key || &next == &key;
    const double span = next.time - previous.time;
    double slope = (next.value - previous.value) / span;
    const double before = atEnd ? slope : (key.value - previous.value) / (key.time - previous.time);
    const double after = atEnd ? slope : (next.value - key.value) / (next.time - key.time);
    if (has(KeyHasTension)) {
        const double bias = key.data.z;
        const dvec2 rises =
            (atEnd ? dvec2(slope / 2) : dvec2(key.value - previous.value, next.value - key.value) / span) *
            dvec2(1 + bias, 1 - bias) * (1 - key.data.x);
        key.in.slope = glm::dot(rises, dvec2(1 - key.data.y, 1 + key.data.y));
        key.out.slope = glm::dot(rises, dvec2(1 + key.data.y, 1 - key.data.y));
        return;
    }
    if (!has(KeyIgnoresTime)) {
        slope = (slope + glm::mix(before, after, (key.time - previous.time) / span)) / 2;
    }
    if (has(KeyNeverOvershoots)) {
        const double steepest = std::min(std::abs(before) / std::max(key.in.weight, 1e-4),
                                         std::abs(after) / std::max(key.out.weight, 1e-4));
        slope = atEnd || before * after <= 0 ? 0 : std::clamp(slope, -steepest, steepest);
    }
    key.in.slope = key.out.slope = has(KeyFlatBesideEqual) && before * after == 0 ? 0 : slope;
}

double FbxCurve::within(double seconds) const {
    // A moment that rounding put just before a step belongs after it.
    const auto next = std::ranges::upper_bound(m_keys, seconds + 1e-7, {}, &Key::time);
    if (next == m_keys.begin() || next == m_keys.end()) {
        return (next == m_keys.end() ? m_keys.back() : m_keys.front()).value;
    }
    const Key& key = next[-1];
    const double span = next->time - key.time;
    const double share = std::max(seconds - key.time, 0.0) / span;
    if ((key.flags & KeyStepped) != 0) {
        return (key.flags & KeyTakesNext) != 0 && share > 1e-6 ? next->value : key.value;
    }
    if ((key.flags & KeyEased) == 0 || share == 0) {
        return glm::mix(key.value, next->value, share);
    }
    const dvec4 times(0, key.out.weight, 1 - next->in.weight, 1);
    double along = 0.5;
    for (double step = 0.25; step > 1e-8; step /= 2) {
        along += bezierAt(times, along) < share ? step : -step;
    }
    return bezierAt({key.value, key.value + key.out.slope * key.out.weight * span,
                     next->value - next->in.slope * next->in.weight * span, next->value},
                    along);
}

double FbxCurve::at(double seconds) const {
    const Key& first = m_keys.front();
    const Key& last = m_keys.back();
    const char mode = seconds < first.time ? m_before : seconds > last.time ? m_after : 'C';
    if (mode == 'C' || m_keys.size() == 1) {
        return within(seconds);
    }
    const double span = last.time - first.time;
    if (mode == 'K') {
        const double end = std::clamp(seconds, first.time, last.time);
        const double inside = end + (seconds < first.time ? span : -span) * 1e-4;
        return within(end) + (within(inside) - within(end)) / (inside - end) * (seconds - end);
    }
    const double rounds = std::floor((seconds - first.time) / span);
    const double into = seconds - first.time - rounds * span;
    const bool backwards = mode == 'M' && std::fmod(rounds, 2) != 0;
    return within(backwards ? last.time - into : first.time + into) +
           (mode == 'A' ? rounds * (last.value - first.value) : 0);
}

bool FbxCurve::varies() const {
    return std::ranges::any_of(m_keys, [&](const Key& key) {
        return key.value != m_keys[0].value || ((key.flags & KeyEased) != 0 && key.out.slope != 0);
    });
}

void FbxCurve::addKeyTimes(std::vector<double>& times) const {
    constexpr double stepSeconds = 0.001;
    for (size_t index = 0; index < m_keys.size(); ++index) {
        const Key& key = m_keys[index];
        times.push_back(key.time);
        if ((key.flags & KeyStepped) != 0 && index + 1 < m_keys.size() && m_keys[index + 1].value != key.value) {
            times.push_back((key.flags & KeyTakesNext) != 0 ? key.time + stepSeconds
                                                            : m_keys[index + 1].time - stepSeconds);
        }
    }
}

} // namespace burin
