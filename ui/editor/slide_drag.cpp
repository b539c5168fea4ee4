#include "ui/editor/slide_drag.h"

#include "core/editing/node_sets.h"
#include "core/editing/pieces.h"
#include "core/editing/sliding.h"
#include "ui/editor/handles.h"
#include "ui/editor/object_commands.h"
#include "ui/studio/studio.h"

namespace burin {
namespace {

class SlideDrag : public Drag {
public:
    SlideDrag(Studio& studio, std::vector<Id> nodes, const PointerInput& press, std::unique_ptr<Drag> click)
        : m_studio(studio), m_nodes(std::move(nodes)), m_press(press), m_click(std::move(click)) {}

    void move(const PointerInput& input) override {
        if (m_click && (input.position - m_press.position).manhattanLength() <= 4) {
            return;
        }
        if (std::exchange(m_click, nullptr)) {
            begin();
        }
        // What is held keeps its place under the pointer, so it is its foot or its back that seeks the surface.
        PointerInput aimed = input;
        aimed.ray = input.projection.rayThrough(input.position + m_grip);
        std::optional<Landing> landing = landingAlong(m_load, m_studio.picker(), aimed.ray);
        if (const auto level = pointOnPlane(aimed, m_level, {0, 1, 0}); !landing && level && !m_load.hangs) {
            landing = {*level};
        }
        if (landing) {
            m_level = landing->position;
            m_studio.edit({}, [&](Scene& scene) {
                scene.nodes = m_before.nodes;
                scene.clips = m_before.clips;
                putDown(scene, m_pose, m_load, *landing);
            });
        }
    }

    void finish(const PointerInput& input) override {
        m_click ? m_click->finish(input) : m_studio.document().endGesture();
    }
    void cancel() override { m_studio.document().cancelGesture(); }
    QString hint() const override { return "Drag: slide over the surfaces | Esc: cancel"; }

private:
    void begin() {
        m_studio.selection().set(m_nodes);
        m_before = m_studio.scene();
        m_pose = m_studio.pose();
        m_load = loadOf(m_before, m_pose, m_nodes);
        m_level = m_load.foot;
        const dvec3 anchor = m_load.hangs ? m_load.back : m_load.foot;
        m_grip = m_press.projection.toPixel(anchor).value_or(m_press.position) - m_press.position;
        m_studio.document().beginGesture("Slide");
    }

    Studio& m_studio;
    std::vector<Id> m_nodes;
    PointerInput m_press;
    std::unique_ptr<Drag> m_click; ///< Until the pointer has moved.
    Scene m_before;
    Pose m_pose;
    Load m_load;
    QPointF m_grip;
    dvec3 m_level{0}; ///< Past the edge of everything, it stays at this height.
};

} // namespace

std::unique_ptr<Drag> beginSliding(Studio& studio, const PointerInput& press, std::unique_ptr<Drag>& click) {
    const Scene& scene = studio.scene();
    const bool isPlain = press.button == Qt::LeftButton && press.modifiers == Qt::NoModifier;
    const std::optional<RayHit> hit = isPlain ? studio.picker().pick(press.ray) : std::nullopt;
    if (!hit || isLocked(scene, hit->object) || isFixed(scene, hit->object)) {
        return nullptr;
    }
    std::vector<Id> nodes = editableSelection(studio);
    if (std::ranges::none_of(nodes, [&](Id node) { return isWithin(scene, hit->object, node); })) {
        nodes = {pieceOf(scene, hit->object)};
        if (!isPiece(scene.nodes.at(nodes[0]))) {
            return nullptr;
        }
    }
    return std::make_unique<SlideDrag>(studio, nodes, press, std::move(click));
}

} // namespace burin
