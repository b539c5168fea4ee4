#pragma once

#include "core/paint/mesh_stroke.h"
#include "core/paint/paint_cache.h"
#include "core/paint/stroke_path.h"
#include "core/picking/scene_picker.h"

namespace burin {

/// A scene as the painter sees it at one moment. It only refers to its parts.
struct PaintView {
    const Scene& scene;
    const Pose& pose;
    const ScenePicker& picker;
    Camera camera;
    dvec2 size;

    /// The surface at a pixel, if that can be painted.
    std::optional<RayHit> pick(dvec2 pixel) const;
    double metresPerPixel(dvec3 point) const;
    /// What the brush would do at the sample, which `hit` lies under.
    Dab dabAt(const RayHit& hit, const PathSample& sample, const Brush& brush) const;
};

/// One drag of a brush over the picture, from pixels to paint.
class Stroke {
public:
    /// It paints only on `objects` and their mirror images or, if none are given, on any.
    Stroke(PaintCache& cache, const Brush& brush, std::vector<Id> objects = {});

    void moveTo(const PaintView& view, dvec2 pixel, double pressure = 1);
    void finish(const PaintView& view);
    /// Paints the stroke so far on the scene: the one that it was drawn on, or a later state of it.
    void applyTo(Scene& scene, PaintSurfaces& surfaces, const Progress& progress = {}) const;
    /// The same quickly enough for every frame of a drag, and so only as a sketch on large meshes.
    void preview(Scene& scene) const;

    /// Whether applyTo() takes longer than a preview.
    bool isSketched() const;
    /// Mirror images and all.
    const std::vector<Dab>& dabs() const { return m_dabs; }
    dvec2 tip() const { return m_path.tip(); }

private:
    void follow(const PaintView& view, const std::vector<PathSample>& samples, bool ends);
    void place(const Scene& scene, const Dab& dab);

    PaintCache& m_cache;
    Brush m_brush;
    std::vector<Id> m_objects;
    StrokePath m_path;
    std::map<Id, MeshStroke> m_meshes;
    std::optional<dvec3> m_lastPosition;
    double m_lastPressure = 0;
    std::vector<Dab> m_dabs;
};

} // namespace burin
