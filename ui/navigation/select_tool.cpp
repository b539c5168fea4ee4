#include "ui/navigation/select_tool.h"

#include "core/editing/node_sets.h"
#include "core/editing/pieces.h"
#include "core/export/mesh/exportable_scene.h"
#include "core/picking/scene_picker.h"
#include "ui/studio/studio.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace burin {
namespace {

std::vector<Id> selectableObjects(const Scene& scene) {
    std::vector<Id> objects = objectsOf(scene);
    std::erase_if(objects, [&](Id object) { return !isShown(scene, object) || isLocked(scene, object); });
    return objects;
}

size_t partOfTriangle(const Mesh& mesh, uint32_t triangle) {
    const auto after = std::ranges::upper_bound(mesh.parts, triangle, {}, &MeshPart::firstTriangle);
    return size_t(after - mesh.parts.begin()) - 1;
}

class SelectDrag : public Drag {
public:
    SelectDrag(Studio& studio, QPointF start, bool takesPieces)
        : m_studio(studio), m_start(start), m_takesPieces(takesPieces) {}

    void move(const PointerInput& input) override {
        if (m_box || (input.position - m_start).manhattanLength() > 5) {
            m_box = QRectF(m_start, input.position).normalized();
        }
    }

    void finish(const PointerInput& input) override {
        const bool extends = input.modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
        m_box ? selectBox(input.projection, extends) : selectAlong(input.ray, extends);
    }

    void paint(QPainter& painter, const Projection& /*projection*/) override {
        if (m_box) {
            QColor wash = theme::accent;
            wash.setAlpha(36);
            painter.setPen(QPen(theme::accent, 1.5));
            painter.setBrush(wash);
            painter.drawRect(*m_box);
        }
    }

    QString hint() const override { return "Release: select | Shift: add | Esc: cancel"; }

private:
    Id taken(Id object) const { return m_takesPieces ? pieceOf(m_studio.scene(), object) : object; }

    void selectAlong(const Ray& ray, bool extends) {
        const Scene& scene = m_studio.scene();
        Selection& selection = m_studio.selection();
        const std::optional<RayHit> hit = m_studio.picker().pick(ray);
        if (!hit || isLocked(scene, hit->object)) {
            if (!extends) {
                selection.clear();
            }
            return;
        }
        const size_t part =
            partOfTriangle(*scene.meshes.at(scene.nodes.at(hit->object).mesh).mesh, hit->point.triangle);
        const Id node = taken(hit->object);
        extends ? selection.toggle(node, part) : selection.set({node}, part);
        selection.setMaterial(selection.contains(node) ? materialNameOf(scene.nodes.at(hit->object), part) : QString());
    }

    void selectBox(const Projection& projection, bool extends) {
        const auto isInside = [&, box = m_box.value_or(QRectF())](const dvec3& point) {
            const std::optional<QPointF> pixel = projection.toPixel(point);
            return pixel && box.contains(*pixel);
        };
        std::vector<Id> nodes = extends ? m_studio.selection().nodes() : std::vector<Id>();
        for (const Id object : selectableObjects(m_studio.scene())) {
            if (!(m_takesPieces && isFixed(m_studio.scene(), object)) &&
                std::ranges::any_of(worldPositions(m_studio.scene(), m_studio.pose(), object), isInside)) {
                nodes.push_back(taken(object));
            }
        }
        m_studio.selection().set(nodes);
    }

    Studio& m_studio;
    QPointF m_start;
    bool m_takesPieces;
    std::optional<QRectF> m_box;
};

class SelectTool : public Tool {
public:
    explicit SelectTool(Studio& studio)
        : Tool({"select", "Select", "select", Qt::Key_Q, 100, "Picks objects, and the material under the pointer.",
                "Click: select | Shift+click: add or remove | Right-click: menu"}),
          m_studio(studio) {}

    std::unique_ptr<Drag> press(const PointerInput& input) override { return beginSelecting(m_studio, input); }

private:
    Studio& m_studio;
};

} // namespace

std::unique_ptr<Drag> beginSelecting(Studio& studio, const PointerInput& press, bool takesPieces) {
    return press.button == Qt::LeftButton ? std::make_unique<SelectDrag>(studio, press.position, takesPieces) : nullptr;
}

void installSelectTool(Studio& studio) {
    Selection& selection = studio.selection();
    studio.tools().add(std::make_unique<SelectTool>(studio));
    studio.actions().add({"select.all", "Select &All", "Edit", 200, QKeySequence::SelectAll},
                         [&studio] { studio.selection().set(selectableObjects(studio.scene())); });
    studio.actions().add({"select.none", "Select &None", "Edit", 210, Qt::CTRL | Qt::SHIFT | Qt::Key_A},
                         [&selection] { selection.clear(); });

    const auto outline = [&studio] {
        Overlays overlays = studio.view().overlays();
        const bool shown = studio.actions().find("view.selection")->isChecked();
        overlays.selected = shown ? studio.selection().objects() : std::vector<Id>();
        studio.view().setOverlays(overlays);
        studio.viewport().updateOverlays();
    };
    studio.actions().addToggle(
        {"view.selection", "Selection Outline", "View/Overlays", 380, {}, {}, "Outlines the selected objects."}, true,
        [outline](bool) { outline(); });
    QObject::connect(&selection, &Selection::changed, &studio, outline);
    QObject::connect(&studio.document(), &Document::changed, &studio, outline);
}

} // namespace burin
