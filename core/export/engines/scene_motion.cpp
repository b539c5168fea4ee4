#include "core/export/engines/scene_motion.h"

#include "core/base/parallel.h"

namespace burin {
namespace {

struct Markers {
    Id object = noId;
    size_t stride = 1; ///< Through its vertices.
};

std::vector<Markers> markersOf(const Scene& scene) {
    constexpr size_t wanted = 240;
    const std::vector<Id> objects = objectsOf(scene);
    std::vector<Markers> markers;
    for (const Id object : objects) {
        const size_t count = scene.meshes.at(scene.nodes.at(object).mesh).mesh->positions.size();
        markers.push_back({object, 1 + count / std::max(wanted / objects.size(), size_t(2))});
    }
    return markers;
}

std::vector<dvec3> placesOf(const Scene& scene, const std::vector<Markers>& markers, const Moment& moment) {
    const Pose pose = poseAt(scene, moment);
    std::vector<dvec3> places;
    for (const auto& [object, stride] : markers) {
        const Mesh& mesh = *scene.meshes.at(scene.nodes.at(object).mesh).mesh;
        const Deformation deformation = deformationOf(scene, pose, object);
        for (size_t vertex = 0; vertex < mesh.positions.size(); vertex += stride) {
            places.push_back(
                transformPoint(pose.worldFromNode.at(object), deformVertex(mesh, deformation, vertex).position));
        }
    }
    return places;
}

/// The root mean square of the changes in distance between places that lie near each other, where there is any. What
/// stands still counts as near, since a floor has vertices only at its corners.
double changeBetween(const std::vector<dvec3>& before, const std::vector<dvec3>& after, double size) {
    const size_t stride = 1 + before.size() / 500;
    dvec2 sum(0, 1e-9);
    for (size_t first = 0; first < before.size(); ++first) {
        const double way = glm::distance(before[first], after[first]) / size;
        for (size_t second = first % stride; second < before.size() && way > 0; second += stride) {
            const dvec2 gaps =
                dvec2(glm::distance(before[first], before[second]), glm::distance(after[first], after[second])) / size;
            const double amongMoving = std::min(gaps.x, gaps.y) < 0.25 ? std::abs(gaps.x - gaps.y) : 0;
            const double change = before[second] == after[second] ? way : amongMoving;
            sum += change > 1e-6 ? dvec2(change * change, 1) : dvec2(0);
        }
    }
    return std::sqrt(sum.x / sum.y);
}

/// With the ends, unless next to nothing changes.
std::vector<double> timesAlong(const std::vector<dvec2>& course, double step) {
    const double whole = course.back().y;
    const int count = whole > 0.25 * step ? int(std::ceil(whole / step)) : 0;
    std::vector<double> times{0};
    for (int key = 1; key < count; ++key) {
        const double wanted = whole * key / count;
        const auto next = std::ranges::lower_bound(course, wanted, {}, [](dvec2 entry) { return entry.y; });
        const dvec2 last = *std::prev(next);
        times.push_back(glm::mix(last.x, next->x, (wanted - last.y) / (next->y - last.y)));
    }
    times.resize(count + 1, course.back().x);
    return times;
}

} // namespace

SceneMotion::SceneMotion(const Scene& scene, double size) : m_courses(scene.clips.size()) {
    constexpr double lookedAtEachSecond = 30;
    constexpr double mostLooks = 600;
    const std::vector<Markers> markers = markersOf(scene);
    const std::vector<dvec3> still = placesOf(scene, markers, {});
    std::vector<Bounds> ranges(scene.clips.size());
    parallelFor(scene.clips.size(), 1, [&](size_t index, size_t /*end*/) {
        const Clip& clip = *scene.clips[index];
        const int looks = int(std::clamp(std::ceil(clip.seconds * lookedAtEachSecond), 1.0, mostLooks));
        std::vector<dvec3> before;
        double changed = 0;
        for (int look = 0; look <= looks; ++look) {
            const double seconds = clip.seconds * look / looks;
            const std::vector<dvec3> places = placesOf(scene, markers, {clip.name, seconds});
            changed += changeBetween(before, places, size);
            m_courses[index].emplace_back(seconds, changed);
            for (size_t marker = 0; marker < places.size(); ++marker) {
                if (glm::distance(places[marker], still[marker]) > 1e-4 * size) {
                    ranges[index].add(Bounds{glm::min(places[marker], still[marker]) - 0.1 * size,
                                             glm::max(places[marker], still[marker]) + 0.1 * size});
                }
            }
            before = places;
        }
    });
    for (const Bounds& range : ranges) {
        m_range.add(range);
    }
}

std::vector<std::vector<double>> SceneMotion::keyTimes(size_t mostInAll) const {
    constexpr int mostTries = 60;
    double step = 0.02;
    for (int tries = 0; tries < mostTries && 2 * m_courses.size() <= mostInAll; ++tries, step *= 1.2) {
        double count = 0;
        for (const std::vector<dvec2>& course : m_courses) {
            count += 1 + std::ceil(course.back().y / step);
        }
        if (count <= double(mostInAll)) {
            std::vector<std::vector<double>> times;
            std::ranges::transform(m_courses, std::back_inserter(times),
                                   [&](const auto& course) { return timesAlong(course, step); });
            return times;
        }
    }
    return {};
}

} // namespace burin
