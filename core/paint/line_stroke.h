#pragma once

#include "core/paint/stroke.h"

namespace burin {

/// One drag of a tool that works on a mesh's outlines, from pixels to what the mesh stores.
class LineStroke {
public:
    virtual ~LineStroke() = default;

    void moveTo(const PaintView& view, dvec2 pixel, double pressure = 1) {
        follow(view, m_path.add(pixel, pressure), false);
    }
    void finish(const PaintView& view) { follow(view, m_path.finish(), true); }
    /// Puts the stroke so far on the scene, in place of what it has put there before.
    virtual void applyTo(Scene& scene) const = 0;

    dvec2 tip() const { return m_path.tip(); }

protected:
    /// Of the brush, the radius, the stabiliser, the symmetry and what pressure sets count. It works only on `objects`
    /// and their mirror images or, if none are given, on any.
    LineStroke(PaintCache& cache, const Brush& brush, std::vector<Id> objects)
        : m_brush(brush), m_cache(cache), m_objects(std::move(objects)), m_path(brush.stabiliser, 0) {}

    /// A ball on a mesh, in its own space and bind pose.
    struct Touch {
        Id mesh = noId;
        vec3 place{0};
        float radius = 0;
    };

    virtual void follow(const PaintView& view, const std::vector<PathSample>& samples, bool ends) = 0;

    std::optional<RayHit> hitAt(const PaintView& view, dvec2 pixel) const;
    /// With a radius of so many pixels: at the hit, and then at its mirror images.
    std::vector<Touch> touchesAt(const PaintView& view, const RayHit& hit, dvec2 pixel, double radius);
    /// Balls that hold the surface under the brush, also where it turns away or the brush is partly beside it.
    std::vector<Touch> touchesUnder(const PaintView& view, const PathSample& sample);

    Brush m_brush;

private:
    PaintCache& m_cache;
    std::vector<Id> m_objects;
    StrokePath m_path;
    std::optional<PathSample> m_lastBrushed;
};

/// Draws an ink line. `width` is that of full pressure, as a multiple of the usual one.
std::unique_ptr<LineStroke> penStroke(PaintCache& cache, const Brush& brush, double width,
                                      std::vector<Id> objects = {});
/// Takes away what it passes of drawn lines.
std::unique_ptr<LineStroke> penEraserStroke(PaintCache& cache, const Brush& brush, std::vector<Id> objects = {});
/// Gives found lines a weight: 0 erases them, and 1 brings them back.
std::unique_ptr<LineStroke> lineWeightStroke(PaintCache& cache, const Brush& brush, double weight,
                                             std::vector<Id> objects = {});

} // namespace burin
