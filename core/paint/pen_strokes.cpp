#include "core/paint/line_stroke.h"

namespace burin {
namespace {

class PenStroke : public LineStroke {
public:
    PenStroke(PaintCache& cache, const Brush& brush, double width, std::vector<Id> objects)
        : LineStroke(cache, brush, std::move(objects)), m_width(width) {}

    void applyTo(Scene& scene) const override {
        for (const auto& [mesh, before] : m_before) {
            std::vector<DrawnLine> lines;
            for (const Run& run : m_runs) {
                if (run.mesh == mesh && run.line.points.size() > 1) {
                    lines.push_back(run.line);
                }
            }
            scene.meshes.at(mesh).drawnLines = before.with(lines);
        }
    }

private:
    struct Run {
        Id mesh = noId;
        bool isImage = false;
        DrawnLine line;
        int lastStep = 0;
    };

    /// Each point is the mean of the samples around it, which takes out the steps of a mouse's whole pixels.
    void follow(const PaintView& view, const std::vector<PathSample>& samples, bool ends) override {
        constexpr size_t reach = 4;
        m_samples.insert(m_samples.end(), samples.begin(), samples.end());
        const size_t count = m_samples.size();
        for (; m_next + (ends ? 0 : reach) < count; ++m_next) {
            const size_t own = std::min({reach, m_next, count - 1 - m_next});
            dvec3 sum(0);
            for (size_t index = m_next - own; index <= m_next + own; ++index) {
                sum += dvec3(m_samples[index].pixel, m_samples[index].pressure);
            }
            if (m_next % 2 == 0 || m_next + 1 == count) {
                const dvec3 mean = sum / double(2 * own + 1);
                addPoint(view, mean, mean.z);
            }
        }
        // A click leaves a dot.
        if (ends && count > 0 && glm::distance(m_samples.front().pixel, m_samples.back().pixel) < 1 &&
            count < 3 * reach) {
            addPoint(view, m_samples.back().pixel + dvec2(1, 0), m_samples.back().pressure);
        }
    }

    void addPoint(const PaintView& view, dvec2 pixel, double pressure) {
        // Points are 3 pixels apart. Over more than this, the pen has jumped to another surface.
        constexpr double longestStep = 24;
        ++m_step;
        const std::optional<RayHit> hit = hitAt(view, pixel);
        const std::vector<Touch> touches = hit ? touchesAt(view, *hit, pixel, longestStep) : std::vector<Touch>();
        const auto width = float(m_width * (m_brush.pressureSize ? 0.15 + 0.85 * pressure : 1));
        for (const Touch& touch : touches) {
            const bool isImage = &touch != touches.data();
            Run* nearest = nullptr;
            float gap = touch.radius;
            for (Run& run : m_runs) {
                const float own = glm::distance(vec3(run.line.points.back()), touch.place);
                if (run.lastStep == m_step - 1 && run.mesh == touch.mesh && run.isImage == isImage && own < gap) {
                    nearest = &run;
                    gap = own;
                }
            }
            Run& run = nearest != nullptr ? *nearest : m_runs.emplace_back(Run{touch.mesh, isImage});
            if (gap > 0) {
                run.line.points.emplace_back(touch.place, width);
            } else {
                run.line.points.back().w = std::max(run.line.points.back().w, width);
            }
            run.lastStep = m_step;
            m_before.try_emplace(touch.mesh, view.scene.meshes.at(touch.mesh).drawnLines);
        }
    }

    double m_width;
    std::vector<PathSample> m_samples;
    size_t m_next = 0;
    int m_step = 0;
    std::vector<Run> m_runs;
    std::map<Id, SharedList<DrawnLine>> m_before;
};

/// Adds what is left of the line outside the ball. Returns whether the ball took any of it.
bool addOutside(std::vector<DrawnLine>& lines, const DrawnLine& line, vec3 centre, float radius) {
    bool isCut = false;
    DrawnLine piece;
    const auto endPiece = [&] {
        if (piece.points.size() > 1) {
            lines.push_back(piece);
        }
        piece.points.clear();
    };
    // A dot is one step that leads nowhere.
    for (size_t index = 0; index < (line.points.size() > 1 ? line.points.size() - 1 : line.points.size()); ++index) {
        const vec4 from = line.points[index];
        const vec4 to = line.points[std::min(index + 1, line.points.size() - 1)];
        const dvec3 along(to - from);
        const dvec3 offset(centre - vec3(from));
        const double squared = std::max(glm::dot(along, along), 1e-60);
        const double nearest = glm::dot(offset, along) / squared;
        const double inside = double(radius) * radius - std::pow(glm::distance(offset, along * nearest), 2);
        const double half = std::sqrt(std::max(inside, 0.0) / squared);
        // An end that an earlier ball left on its own rim is not cut again.
        constexpr double slack = 1e-4;
        const bool meets = inside > 0 && nearest + half > slack && nearest - half < 1 - slack;
        if (piece.points.empty() && (!meets || nearest - half > 0)) {
            piece.points.push_back(from);
        }
        if (meets) {
            isCut = true;
            if (nearest - half > 0) {
                piece.points.push_back(glm::mix(from, to, float(nearest - half)));
            }
            endPiece();
            if (nearest + half >= 1) {
                continue;
            }
            piece.points.push_back(glm::mix(from, to, float(nearest + half)));
        }
        piece.points.push_back(to);
    }
    endPiece();
    return isCut;
}

class PenEraserStroke : public LineStroke {
public:
    PenEraserStroke(PaintCache& cache, const Brush& brush, std::vector<Id> objects)
        : LineStroke(cache, brush, std::move(objects)) {}

    void applyTo(Scene& scene) const override {
        for (const auto& [mesh, lines] : m_left) {
            scene.meshes.at(mesh).drawnLines = lines;
        }
    }

private:
    void follow(const PaintView& view, const std::vector<PathSample>& samples, bool /*ends*/) override {
        for (const PathSample& sample : samples) {
            for (const Touch& touch : touchesUnder(view, sample)) {
                SharedList<DrawnLine>& left =
                    m_left.try_emplace(touch.mesh, view.scene.meshes.at(touch.mesh).drawnLines).first->second;
                std::vector<DrawnLine> lines;
                bool isCut = false;
                for (const DrawnLine& line : left) {
                    isCut = addOutside(lines, line, touch.place, touch.radius) || isCut;
                }
                left = isCut ? SharedList(std::move(lines)) : left;
            }
        }
    }

    std::map<Id, SharedList<DrawnLine>> m_left;
};

} // namespace

std::unique_ptr<LineStroke> penStroke(PaintCache& cache, const Brush& brush, double width, std::vector<Id> objects) {
    return std::make_unique<PenStroke>(cache, brush, width, std::move(objects));
}

std::unique_ptr<LineStroke> penEraserStroke(PaintCache& cache, const Brush& brush, std::vector<Id> objects) {
    return std::make_unique<PenEraserStroke>(cache, brush, std::move(objects));
}

} // namespace burin
