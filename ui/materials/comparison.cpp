#include "ui/materials/comparison.h"

#include "ui/studio/studio.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"

#include <QMenu>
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

bool hasSameLook(const Scene& scene, const Scene& before) {
    const auto materialsOf = [](const auto& entry) -> const auto& { return entry.second.materials; };
    return scene.look == before.look && scene.materials == before.materials &&
           std::ranges::equal(scene.nodes, before.nodes, {}, materialsOf, materialsOf);
}

/// Look A is the one that was held when the comparison began, and B is the scene's.
class LookComparison : public QObject {
public:
    explicit LookComparison(Studio& studio) : QObject(&studio), m_studio(studio) {
        addMode(Mode::Wipe, {"material.compare", "&Compare A/B", "Material", 400, Qt::Key_Backslash, "compare",
                             "Keeps the present look left of a wipe while you go on tuning."});
        addMode(Mode::SideBySide, {"material.compareSides",
                                   "Compare Side by Side",
                                   "Material",
                                   402,
                                   Qt::Key_Y,
                                   {},
                                   "Keeps the present look in the left half while you go on tuning."});
        addMode(Mode::OnlyA,
                {"material.compareFlip",
                 "Flip between A and B",
                 "Material",
                 404,
                 Qt::Key_Slash,
                 {},
                 "Shows look A in place of the scene's. If none is kept, A is the look before the last change."});
        ActionRegistry& actions = studio.actions();
        m_retake = actions.add({"material.compareRetake",
                                "Take B as the New A",
                                "Material",
                                410,
                                {},
                                {},
                                "Compares further changes with the look as it is now."},
                               [this] {
                                   m_held = m_studio.scene();
                                   show();
                               });
        m_revert = actions.add(
            {"material.compareRevert", "Go Back to A", "Material", 420, {}, {}, "Returns to the look that was kept."},
            [this] { revert(); });
        addButton();
        studio.viewport().addOverlay([this](QPainter& painter, const Projection& projection) {
            if (m_mode == Mode::OnlyA) {
                paintTag(painter, {projection.size.x / 2, 20}, "A: before");
            }
        });
        connect(&studio.document(), &Document::replaced, this, [this] {
            m_isNewScene = true;
            m_previous.reset();
            end();
        });
        connect(&studio.document(), &Document::gestureEnded, this, [this] { m_isTuning = false; });
        connect(&studio.document(), &Document::changed, this, &LookComparison::follow);
        end();
    }

private:
    enum class Mode { OnlyB, Wipe, SideBySide, OnlyA };

    void addMode(Mode mode, const ActionSpec& spec) {
        m_toggles[mode] = m_studio.actions().addToggle(spec, false, [this, mode](bool on) {
            if (on) {
                m_held = m_held ? m_held : mode == Mode::OnlyA && m_previous ? m_previous : m_studio.scene();
                m_beforeFlip = std::exchange(m_mode, mode);
                show();
            } else if (mode == Mode::OnlyA) {
                m_mode = m_beforeFlip;
                show();
            } else {
                end();
            }
        });
    }

    void addButton() {
        QToolButton* button = iconButton("compare", "Compare two looks");
        auto* menu = new QMenu(button);
        for (const auto& [mode, toggle] : m_toggles) {
            menu->addAction(toggle);
        }
        menu->addSeparator();
        menu->addActions({m_retake, m_revert});
        button->setMenu(menu);
        button->setPopupMode(QToolButton::InstantPopup);
        m_studio.window().addViewControl(button, 450);
    }

    void follow(const Scene& before) {
        if (!std::exchange(m_isNewScene, false) && !hasSameLook(m_studio.scene(), before)) {
            if (!std::exchange(m_isTuning, m_studio.document().isInGesture())) {
                m_previous = before;
            }
            // Tuning what cannot be seen would be no use.
            m_mode = m_mode == Mode::OnlyA ? m_beforeFlip : m_mode;
        }
        if (m_held) {
            show();
        }
    }

    void end() {
        m_mode = Mode::OnlyB;
        m_held.reset();
        show();
    }

    void show() {
        for (const auto& [mode, toggle] : m_toggles) {
            toggle->setChecked(mode == m_mode);
        }
        m_retake->setEnabled(m_held.has_value());
        m_revert->setEnabled(m_held.has_value());
        Viewport& viewport = m_studio.viewport();
        const Scene earlier = m_held ? withLookOf(m_studio.scene(), *m_held) : Scene();
        const bool showsBoth = m_mode == Mode::Wipe || m_mode == Mode::SideBySide;
        viewport.setComparison(
            showsBoth ? std::optional(Comparison{earlier, "A: before", "B: now", m_mode == Mode::SideBySide})
                      : std::nullopt);
        if (std::exchange(m_showsA, m_mode == Mode::OnlyA) || m_showsA) {
            viewport.setPreview(m_showsA ? std::optional(earlier) : std::nullopt);
        }
    }

    void revert() {
        m_studio.edit("Go back to A", [this](Scene& scene) { scene = withLookOf(scene, m_held.value_or(scene)); });
        end();
    }

    Studio& m_studio;
    Mode m_mode = Mode::OnlyB;
    Mode m_beforeFlip = Mode::OnlyB;
    std::optional<Scene> m_held;
    std::optional<Scene> m_previous; ///< Before the last change of the look.
    bool m_isTuning = false;         ///< A drag has changed the look already.
    bool m_isNewScene = false;
    bool m_showsA = false;
    std::map<Mode, QAction*> m_toggles;
    QAction* m_retake = nullptr;
    QAction* m_revert = nullptr;
};

} // namespace

void installComparison(Studio& studio) {
    new LookComparison(studio);
}

} // namespace burin
