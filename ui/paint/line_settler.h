#pragma once

#include "core/paint/mesh_stroke.h"
#include "ui/studio/task_runner.h"

#include <deque>

namespace burin {

class Studio;

/// Replaces the quick lines that a stroke leaves with carefully solved ones, in the background. A stroke that is undone
/// before its turn gets them when it is redone.
class LineSettler : public QObject {
public:
    LineSettler(Studio& studio, std::shared_ptr<PaintSurfaces> surfaces);

    /// Call it before the stroke's gesture ends.
    void addStroke(const Scene& before, const std::map<Id, ChangedPatch>& turned);
    /// Leaves the lines of the current scene as they are, so that what was just saved is what stays on the screen.
    void keepCurrentLines();

private:
    /// The patches that are unsettled whenever a mesh has these directions.
    struct Debt {
        Id mesh = noId;
        MeshRef geometry;
        DirectionField directions;
        std::vector<ChangedPatch> patches;

        bool isDueIn(const Scene& scene) const;
        LineField settled(LineField lines, PaintSurfaces& surfaces, const Progress& progress) const;
    };

    void review();

    Studio& m_studio;
    std::shared_ptr<PaintSurfaces> m_surfaces;
    std::deque<Debt> m_debts;
    std::optional<Debt> m_running;
    TaskId m_task = 0;
};

} // namespace burin
