#include "ui/materials/comparison.h"

#include "ui/studio/studio.h"
#include "ui/widgets/icons.h"

#include <QToolButton>

namespace burin {
namespace {

/// The scene as it is now, in the materials, lights and outlines that `earlier` had.
Scene withLookOf(Scene scene, const Scene& earlier) {
    scene.look = earlier.look;
    for (const auto& [name, material] : earlier.materials) {
        scene.materials[name] = material;
    }
    for (auto& [id, node] : scene.nodes) {
        const auto old = earlier.nodes.find(id);
        if (old != earlier.nodes.end() && old->second.materials.size() == node.materials.size()) {
            node.materials = old->second.materials;
        }
    }
    return scene;
}

class LookComparison : public QObject {
public:
    explicit LookComparison(Studio& studio) : QObject(&studio), m_studio(studio) {
        ActionRegistry& actions = studio.actions();
        m_toggle = actions.addToggle({"material.compare", "&Compare A/B", "Material", 400, Qt::Key_Backslash, "compare",
                                      "Keeps the present look left of a wipe while you go on tuning."},
                                     false, [this](bool on) { hold(on); });
        m_retake = actions.add({"material.compareRetake",
                                "Take B as the New A",
                                "Material",
                                410,
                                {},
                                {},
                                "Compares further changes with the look as it is now."},
                               [this] { hold(true); });
        m_revert = actions.add({"material.compareRevert",
                                "Go Back to A",
                                "Material",
                                420,
                                {},
                                {},
                                "Returns to the look that is left of the wipe."},
                               [this] { revert(); });
        studio.window().addViewControl(actionButton(m_toggle), 450);
        connect(&studio.document(), &Document::replaced, this, [this] { hold(false); });
        connect(&studio.document(), &Document::changed, this, [this] {
            if (m_held) {
                show();
            }
        });
        hold(false);
    }

private:
    void hold(bool on) {
        m_held = on ? std::optional(m_studio.scene()) : std::nullopt;
        m_toggle->setChecked(on);
        m_retake->setEnabled(on);
        m_revert->setEnabled(on);
        show();
    }

    void show() {
        m_studio.viewport().setComparison(
            m_held ? std::optional(Comparison{withLookOf(m_studio.scene(), *m_held), "A: before", "B: now"})
                   : std::nullopt);
    }

    void revert() {
        m_studio.edit("Go back to A", [this](Scene& scene) { scene = withLookOf(scene, *m_held); });
        hold(false);
    }

    Studio& m_studio;
    std::optional<Scene> m_held;
    QAction* m_toggle = nullptr;
    QAction* m_retake = nullptr;
    QAction* m_revert = nullptr;
};

} // namespace

void installComparison(Studio& studio) {
    new LookComparison(studio);
}

} // namespace burin
