#pragma once

#include "core/paint/stroke.h"
#include "ui/paint/mesh_jobs.h"
#include "ui/paint/paint_settings.h"
#include "ui/viewport/tool.h"

namespace burin {

inline dvec2 toVector(QPointF point) {
    return {point.x(), point.y()};
}

/// What all paint tools share.
class PaintContext : public QObject {
    Q_OBJECT

public:
    explicit PaintContext(Studio& studio);

    Studio& studio() { return m_studio; }
    PaintSettings& settings() { return m_settings; }
    PaintCache& cache() { return m_cache; }
    MeshJobs& jobs() { return m_jobs; }

    /// Valid until the scene changes.
    PaintView view(const Projection& projection);
    /// While a paint tool is in hand, the meshes are made ready for it in the background.
    void setToolInHand(bool inHand);
    bool isToolInHand() const { return m_toolInHand; }
    /// Shows a stroke as it is now, and those that are still being applied, in place of the scene.
    void showStroke(const std::shared_ptr<const Stroke>& stroke);
    void hideStroke(const std::shared_ptr<const Stroke>& stroke);
    /// For a press: the objects that it may paint, or none for all. A press beside the selection selects anew.
    std::vector<Id> takeTargets(const PointerInput& press);
    /// Sets the axis to the direction under the pointer, and returns whether there is one.
    bool pickAxis(const PointerInput& input);
    /// Whether the next press picks the axis.
    bool isPickingAxis() const { return m_pickingAxis; }
    void setPickingAxis(bool picking);

signals:
    /// Cursors and hints may differ.
    void changed();

private:
    void prepare();
    void updatePreview();

    Studio& m_studio;
    PaintSettings m_settings;
    PaintCache m_cache;
    MeshJobs m_jobs;
    std::vector<std::shared_ptr<const Stroke>> m_shown;
    bool m_toolInHand = false;
    bool m_preparing = false;
    bool m_pickingAxis = false;
};

} // namespace burin
