#pragma once

#include "ui/paint/paint_context.h"

#include <deque>

namespace burin {

/// Adds, changes and removes guides, with their mirror images. The surface follows in the background.
class GuideEditor {
public:
    explicit GuideEditor(PaintContext& context);

    /// Those of all paintable objects, as they will be once the surface has followed.
    std::vector<PlacedGuide> guides() const;
    /// Without `from` it adds a guide; without `to` it removes one.
    void replace(const std::optional<PlacedGuide>& from, const std::optional<PlacedGuide>& to);
    /// From the selected objects, or from all if none is selected.
    void removeAll();

private:
    struct MeshEdit {
        std::vector<Guide> removed;
        std::vector<Guide> added;

        std::vector<Guide> appliedTo(std::vector<Guide> guides) const;
    };
    using Edit = std::map<Id, MeshEdit>;

    void start(const QString& label, Edit edit);

    PaintContext& m_context;
    std::deque<std::weak_ptr<const Edit>> m_pending; ///< Their jobs own them.
};

} // namespace burin
