#include "ui/tools/select_tool.h"

#include "core/picking/scene_picker.h"
#include "ui/studio/studio.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace burin {
namespace {

bool isLockedOrUnderLock(const Scene& scene, Id node) {
    while (node != noId && !scene.nodes.at(node).locked) {
        node = scene.nodes.at(node).parent;
    }
    return node != noId;
}

std::vector<Id> selectableObjects(const Scene& scene) {
    std::vector<Id> objects = objectsOf(scene);
    std::erase_if(objects, [&](Id object) { return !isShown(scene, object) || isLockedOrUnderLock(scene, object); });
    return objects;
}

size_t partOfTriangle(const Mesh& mesh, uint32_t triangle) {
    const auto after = std::ranges::upper_bound(mesh.parts, triangle, {}, &MeshPart::firstTriangle);
    return size_t(after - mesh.parts.begin()) - 1;
}

class SelectDrag : public Drag {
public:
    SelectDrag(Studio& studio, QPointF start) : m_studio(studio), m_start(start) {}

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
    void selectAlong(const Ray& ray, bool extends) {
        const Scene& scene = m_studio.scene();
        Selection& selection = m_studio.selection();
        const std::optional<RayHit> hit = m_studio.picker().pick(ray);
        if (!hit || isLockedOrUnderLock(scene, hit->object)) {
            if (!extends) {
                selection.clear();
            }
            return;
        }
        const size_t part =
            partOfTriangle(*scene.meshes.at(scene.nodes.at(hit->object).mesh).mesh, hit->point.triangle);
        extends ? selection.toggle(hit->object, part) : selection.set({hit->object}, part);
    }

    void selectBox(const Projection& projection, bool extends) {
        const auto isInside = [&, box = m_box.value_or(QRectF())](const dvec3& point) {
            const std::optional<QPointF> pixel = projection.toPixel(point);
            return pixel && box.contains(*pixel);
        };
        std::vector<Id> nodes = extends ? m_studio.selection().nodes() : std::vector<Id>();
        for (const Id object : selectableObjects(m_studio.scene())) {
            if (std::ranges::any_of(worldPositions(m_studio.scene(), m_studio.pose(), object), isInside)) {
                nodes.push_back(object);
            }
        }
        m_studio.selection().set(nodes);
    }

    Studio& m_studio;
    QPointF m_start;
    std::optional<QRectF> m_box;
};

class SelectTool : public Tool {
public:
    explicit SelectTool(Studio& studio)
        : Tool({"select", "Select", "select", Qt::Key_Q, 100, "Picks objects, and the material under the pointer.",
                "Click: select | Shift+click: add or remove"}),
          m_studio(studio) {}

    std::unique_ptr<Drag> press(const PointerInput& input) override { return beginSelecting(m_studio, input); }

private:
    Studio& m_studio;
};

} // namespace

std::unique_ptr<Drag> beginSelecting(Studio& studio, const PointerInput& press) {
    return press.button == Qt::LeftButton ? std::make_unique<SelectDrag>(studio, press.position) : nullptr;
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
