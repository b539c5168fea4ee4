#pragma once

#include "core/paint/stroke.h"
#include "ui/paint/line_settler.h"
#include "ui/paint/mesh_jobs.h"
#include "ui/paint/paint_settings.h"
#include "ui/tools/tool.h"

namespace burin {

class SubdivisionOffer;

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
    LineSettler& settler() { return m_settler; }
    MeshJobs& jobs() { return m_jobs; }
    SubdivisionOffer& offer() { return *m_offer; }

    /// Valid until the scene changes.
    PaintView view(const Projection& projection);
    /// While a paint tool is in hand, the meshes are made ready for it in the background.
    void setToolInHand(bool inHand);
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

    Studio& m_studio;
    PaintSettings m_settings;
    PaintCache m_cache;
    LineSettler m_settler;
    MeshJobs m_jobs;
    SubdivisionOffer* m_offer = nullptr;
    bool m_toolInHand = false;
    bool m_preparing = false;
    bool m_pickingAxis = false;
};

} // namespace burin
