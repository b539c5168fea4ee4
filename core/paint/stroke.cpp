#include "core/paint/stroke.h"

#include "core/paint/posed_object.h"

namespace burin {

std::optional<RayHit> PaintView::pick(dvec2 pixel) const {
    const std::optional<RayHit> hit = picker.pick(camera.rayThrough(pixel, size));
    return hit && !hit->isOnCut && isPaintable(scene, hit->object) ? hit : std::nullopt;
}

double PaintView::metresPerPixel(dvec3 point) const {
    return 2 * camera.halfHeightAt(std::abs(camera.project(point, size).z)) / size.y;
}

Dab PaintView::dabAt(const RayHit& hit, const PathSample& sample, const Brush& brush) const {
    const dvec3 sight = camera.rayThrough(sample.pixel, size).direction;
    const dvec3 heading = camera.axes() * dvec3(sample.heading.x, -sample.heading.y, 0);
    // Of all ways along the surface, the one that shows as the heading.
    dvec3 along = glm::cross(hit.normal, glm::cross(sight, heading));
    along = brush.inverted ? glm::cross(hit.normal, along) : along;
    const double radius = brush.radiusAt(sample.pressure) * metresPerPixel(hit.position);
    Dab dab = PosedObject(scene, pose, hit.object).dabAt(hit.point, radius, -sight, along, brush.axis);
    dab.strength = float(brush.strengthAt(sample.pressure));
    return dab;
}

Stroke::Stroke(PaintCache& cache, const Brush& brush, std::vector<Id> objects)
    : m_cache(cache), m_brush(brush), m_objects(std::move(objects)),
      m_path(brush.stabiliser, brush.kind == BrushKind::Comb ? std::clamp(brush.radius * 0.4, 10.0, 24.0) : 0) {}

void Stroke::moveTo(const PaintView& view, dvec2 pixel, double pressure) {
    follow(view, m_path.add(pixel, pressure), false);
}

void Stroke::finish(const PaintView& view) {
    follow(view, m_path.finish(), true);
}

void Stroke::applyTo(Scene& scene, PaintSurfaces& surfaces, const Progress& progress) const {
    float done = 0;
    for (const auto& [mesh, stroke] : m_meshes) {
        const auto count = float(m_meshes.size());
        stroke.applyTo(scene, surfaces, progress.part(done / count, (done + 1) / count));
        ++done;
    }
}

void Stroke::preview(Scene& scene) const {
    for (const auto& [mesh, stroke] : m_meshes) {
        if (!stroke.isSketched()) {
            stroke.applyTo(scene, *m_cache.surfaces());
        } else if (const auto found = scene.meshes.find(mesh);
                   found != scene.meshes.end() && found->second.mesh == stroke.sketch().mesh) {
            found->second = stroke.sketch();
        }
    }
}

bool Stroke::isSketched() const {
    return std::ranges::any_of(m_meshes, [](const auto& entry) { return entry.second.isSketched(); });
}

void Stroke::follow(const PaintView& view, const std::vector<PathSample>& samples, bool ends) {
    // In radii. It is measured on the model, so dabs lie as close on a slope as on a face.
    constexpr double spacing = 0.16;
    for (const PathSample& sample : samples) {
        const std::optional<RayHit> hit = view.pick(sample.pixel);
        if (!hit || (!m_objects.empty() && !std::ranges::contains(m_objects, hit->object))) {
            m_lastPosition.reset();
            continue;
        }
        const double step = spacing * m_brush.radiusAt(sample.pressure) * view.metresPerPixel(hit->position);
        if (m_lastPosition && glm::distance(*m_lastPosition, hit->position) < step &&
            sample.pressure < m_lastPressure + 0.05 && !(ends && &sample == &samples.back())) {
            continue;
        }
        m_lastPosition = hit->position;
        m_lastPressure = sample.pressure;
        place(view.scene, view.dabAt(*hit, sample, m_brush));
    }
}

void Stroke::place(const Scene& scene, const Dab& dab) {
    for (const Dab& image : m_cache.withImages(scene, dab, m_brush.symmetry)) {
        const Id mesh = scene.nodes.at(image.object).mesh;
        const MeshAsset& asset = scene.meshes.at(mesh);
        m_meshes.try_emplace(mesh, m_cache.surfaces()->of(asset.mesh), asset, m_brush).first->second.add(image);
        m_dabs.push_back(image);
    }
}

} // namespace burin
