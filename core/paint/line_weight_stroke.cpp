#include "core/paint/line_stroke.h"
#include "core/paint/line_weight.h"

namespace burin {
namespace {

/// Keeps the list short: a dab that changes next to nothing is left out, and those that it hides are dropped.
void addLineDab(std::vector<LineDab>& dabs, const LineDab& dab) {
    const auto gapTo = [&](const LineDab& other) { return glm::distance(other.center, dab.center); };
    bool isNeeded = dab.weight != 1;
    for (size_t left = dabs.size(); left > 0; --left) {
        const LineDab& other = dabs[left - 1];
        if (gapTo(other) >= other.radius + dab.radius) {
            continue;
        }
        if (other.weight != dab.weight) {
            isNeeded = true;
            break;
        }
        if (gapTo(other) + solidShareOfDab * (dab.radius - other.radius) < 0.2F * dab.radius) {
            return;
        }
    }
    std::erase_if(dabs,
                  [&](const LineDab& other) { return gapTo(other) + other.radius <= solidShareOfDab * dab.radius; });
    if (isNeeded) {
        dabs.push_back(dab);
    }
    if (std::ranges::all_of(dabs, [](const LineDab& each) { return each.weight == 1; })) {
        dabs.clear();
    }
}

class LineWeightStroke : public LineStroke {
public:
    LineWeightStroke(PaintCache& cache, const Brush& brush, double weight, std::vector<Id> objects)
        : LineStroke(cache, brush, std::move(objects)), m_weight(std::clamp(weight, 0.0, double(LineDab::heaviest))) {}

    void applyTo(Scene& scene) const override {
        for (const auto& [mesh, dabs] : m_dabs) {
            scene.meshes.at(mesh).lineDabs = SharedList(dabs);
        }
    }

private:
    void follow(const PaintView& view, const std::vector<PathSample>& samples, bool /*ends*/) override {
        for (const PathSample& sample : samples) {
            // A light touch thickens less, but an eraser erases at any.
            const double share = m_weight > 1 ? m_brush.strengthAt(sample.pressure) : 1;
            const auto weight = float(std::round(glm::mix(1.0, m_weight, share) * 20) / 20);
            for (const Touch& touch : touchesUnder(view, sample)) {
                const std::vector<LineDab>& before = view.scene.meshes.at(touch.mesh).lineDabs.items();
                addLineDab(m_dabs.try_emplace(touch.mesh, before).first->second, {touch.place, touch.radius, weight});
            }
        }
    }

    double m_weight;
    std::map<Id, std::vector<LineDab>> m_dabs;
};

} // namespace

std::unique_ptr<LineStroke> lineWeightStroke(PaintCache& cache, const Brush& brush, double weight,
                                             std::vector<Id> objects) {
    return std::make_unique<LineWeightStroke>(cache, brush, weight, std::move(objects));
}

} // namespace burin
