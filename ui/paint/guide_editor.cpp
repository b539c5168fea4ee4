#include "ui/paint/guide_editor.h"

#include "core/paint/guide_curves.h"
#include "core/paint/guides.h"
#include "ui/studio/studio.h"

namespace burin {

std::vector<Guide> GuideEditor::MeshEdit::appliedTo(std::vector<Guide> guides) const {
    for (const Guide& guide : removed) {
        std::erase(guides, guide);
    }
    for (const Guide& guide : added) {
        if (!std::ranges::contains(guides, guide)) {
            guides.push_back(guide);
        }
    }
    return guides;
}

GuideEditor::GuideEditor(PaintContext& context) : m_context(context) {}

std::vector<PlacedGuide> GuideEditor::guides() const {
    const Scene& scene = m_context.studio().scene();
    std::vector<PlacedGuide> placed;
    for (const Id object : objectsOf(scene)) {
        const Id mesh = scene.nodes.at(object).mesh;
        std::vector<Guide> own = scene.meshes.at(mesh).guides;
        for (const std::weak_ptr<const Edit>& pending : m_pending) {
            if (const auto edit = pending.lock(); edit && edit->contains(mesh)) {
                own = edit->at(mesh).appliedTo(own);
            }
        }
        for (Guide& guide : own) {
            if (!guide.points.empty() && isPaintable(scene, object)) {
                placed.push_back({object, std::move(guide)});
            }
        }
    }
    return placed;
}

void GuideEditor::replace(const std::optional<PlacedGuide>& from, const std::optional<PlacedGuide>& to) {
    const Scene& scene = m_context.studio().scene();
    SymmetryAxes axes = m_context.settings().values().brush.symmetry;
    Edit edit;
    if (from) {
        const std::vector<PlacedGuide> images = m_context.cache().withImages(scene, *from, axes);
        size_t count = 0;
        for (const PlacedGuide& candidate : guides()) {
            const auto isImage = [&](const PlacedGuide& image) {
                return image.object == candidate.object && resembles(image.guide, candidate.guide);
            };
            if (candidate == *from || std::any_of(images.begin() + 1, images.end(), isImage)) {
                edit[scene.nodes.at(candidate.object).mesh].removed.push_back(candidate.guide);
                ++count;
            }
        }
        // A guide that had no mirror image does not get one by being moved.
        axes = count > 1 ? axes : SymmetryAxes();
    }
    if (to) {
        for (const PlacedGuide& image : m_context.cache().withImages(scene, *to, axes)) {
            edit[scene.nodes.at(image.object).mesh].added.push_back(image.guide);
        }
    }
    const bool moves = from && to && from->guide.points != to->guide.points;
    start(!from ? "Draw guide" : (!to ? "Delete guide" : (moves ? "Move guide" : "Change reach")), std::move(edit));
}

void GuideEditor::removeAll() {
    const std::vector<Id> selected = m_context.studio().selection().objects();
    Edit edit;
    for (const auto& [object, guide] : guides()) {
        if (selected.empty() || std::ranges::contains(selected, object)) {
            edit[m_context.studio().scene().nodes.at(object).mesh].removed.push_back(guide);
        }
    }
    start("Delete guides", std::move(edit));
}

void GuideEditor::start(const QString& label, Edit edit) {
    const auto kept = std::make_shared<double>(0);
    const PaintSettings::Values& values = m_context.settings().values();
    const Steering steering{values.keepsBrushwork, values.brush.softBorder, mirrorsAny(values.brush.symmetry)};
    const auto work = [edit, kept, surfaces = m_context.cache().surfaces(), steering](Scene& scene,
                                                                                      const Progress& progress) {
        for (const auto& [mesh, change] : edit) {
            if (const auto asset = scene.meshes.find(mesh); asset != scene.meshes.end()) {
                const std::vector<Guide> guides = change.appliedTo(asset->second.guides);
                *kept = setGuides(asset->second, *surfaces, guides, steering, progress);
            }
        }
    };
    const auto pending = std::make_shared<const Edit>(std::move(edit));
    const auto ended = [this, pending, kept] {
        std::erase_if(m_pending, [&](const auto& other) { return other.expired() || other.lock() == pending; });
        m_context.studio().viewport().updateOverlays();
        if (*kept > 0.5) {
            m_context.studio().notify("Most of its reach is brushwork. To steer it too, turn off Keep brushwork.");
        }
    };
    m_pending.push_back(pending);
    m_context.jobs().add({label, "Following the guides", work, ended});
}

} // namespace burin
