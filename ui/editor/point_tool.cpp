#include "ui/editor/point_tool.h"

#include "core/editing/prop_edits.h"
#include "ui/editor/handles.h"
#include "ui/editor/prop_points.h"
#include "ui/navigation/select_tool.h"
#include "ui/params/scrub_gesture.h"
#include "ui/studio/studio.h"
#include "ui/widgets/icons.h"

#include <QCheckBox>
#include <QHBoxLayout>
#include <QKeyEvent>
#include <QToolButton>

namespace burin {
namespace {

class PointTool : public Tool {
public:
    explicit PointTool(Studio& studio)
        : Tool({"points", "Points", "points", Qt::Key_V, 140,
                "Reshapes a lathe, a tube or an extrusion by its points."}),
          m_studio(studio) {
        connect(&studio.selection(), &Selection::changed, this, [this] { choose({}); });
        connect(&studio.document(), &Document::changed, this, [this] { choose(m_chosen); });
    }

    QString hint() const override {
        return points() ? "Drag a point: move | Double-click the curve: add | Double-click a point: sharp or smooth | "
                          "Del: remove"
                        : "Click a lathe, a tube or an extrusion: show its points";
    }

    QWidget* createOptionBar() override {
        m_bar = new QWidget;
        auto* layout = new QHBoxLayout(m_bar);
        layout->setSpacing(4);
        QToolButton* add = iconButton("plus", "Add a point after this one");
        connect(add, &QToolButton::clicked, this, [this] { insertAfter(m_chosen.value_or(0), {}); });
        QToolButton* remove = iconButton("delete", "Remove this point");
        connect(remove, &QToolButton::clicked, this, &PointTool::removeChosen);
        layout->addWidget(add);
        layout->addWidget(remove);
        for (int component = 0; component < 4; ++component) {
            layout->addWidget(makeField(component));
        }
        m_sharp = new QCheckBox("Sharp");
        connect(m_sharp, &QCheckBox::clicked, this, &PointTool::flipSharpness);
        layout->addWidget(m_sharp);
        layout->addStretch();
        choose(m_chosen);
        return m_bar;
    }

    void activate() override { m_studio.viewport().installEventFilter(this); }
    void deactivate() override { m_studio.viewport().removeEventFilter(this); }

    void hover(const PointerInput& input) override {
        const std::optional<PropPoints> shown = points();
        const std::optional<size_t> hovered = shown ? shown->pointAt(input) : std::nullopt;
        if (std::exchange(m_hovered, hovered) != hovered) {
            emit changed();
        }
    }

    std::unique_ptr<Drag> press(const PointerInput& input) override {
        const std::optional<PropPoints> shown = points();
        if (!shown || input.button != Qt::LeftButton) {
            return beginSelecting(m_studio, input);
        }
        const std::optional<size_t> index = shown->pointAt(input);
        choose(index);
        if (index) {
            return beginPointDrag(*shown, *index, input);
        }
        return isOnCurve(*shown, input) ? nullptr : beginSelecting(m_studio, input);
    }

    bool doubleClick(const PointerInput& input) override {
        const std::optional<PropPoints> shown = points();
        if (shown && shown->pointAt(input)) {
            choose(shown->pointAt(input));
            flipSharpness();
        } else if (shown && (isOnCurve(*shown, input) || shown->prop.points.size() < 2)) {
            insertAfter(shown->spanNearest(input), input);
        }
        return shown.has_value();
    }

    bool keyPress(const QKeyEvent& event) override {
        const bool removes = removesPoint(event);
        if (removes) {
            removeChosen();
        }
        return removes;
    }

    void paint(QPainter& painter, const Projection& projection) override {
        if (const std::optional<PropPoints> shown = points()) {
            shown->paint(painter, projection, m_chosen, m_hovered);
        }
    }

protected:
    /// Takes Delete from the command that would delete the whole object.
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::ShortcutOverride && removesPoint(static_cast<QKeyEvent&>(*event))) {
            event->accept();
            return true;
        }
        return false;
    }

private:
    std::optional<PropPoints> points() const { return PropPoints::ofActive(m_studio); }
    bool removesPoint(const QKeyEvent& event) const {
        return (event.key() == Qt::Key_Delete || event.key() == Qt::Key_Backspace) && points();
    }
    static bool isOnCurve(const PropPoints& shown, const PointerInput& input) {
        return pixelDistance(input.position, shown.curve(input.projection)) < handleReach;
    }

    void change(const QString& label, const std::function<void(Prop&)>& reshape) {
        if (std::optional<PropPoints> shown = points()) {
            reshape(shown->prop);
            m_studio.edit(label, [&](Scene& scene) { rebuildProp(scene, shown->mesh, shown->prop); });
        }
    }

    void changeChosen(const QString& label, const std::function<void(Prop&, size_t)>& reshape) {
        if (const std::optional<size_t> index = m_chosen) {
            change(label, [&](Prop& prop) { reshape(prop, *index); });
        }
    }

    std::unique_ptr<Drag> beginPointDrag(const PropPoints& shown, size_t index, const PointerInput& press) {
        const vec3 start(shown.prop.points.at(index));
        const vec3 grip = shown.placeOf(press, index).value_or(start) - start;
        return makeEditDrag(m_studio.document(), "Move point", [this, shown, index, grip](const PointerInput& input) {
            if (const std::optional<vec3> place = shown.placeOf(input, index)) {
                const bool snaps = input.modifiers.testFlag(Qt::ControlModifier);
                const vec3 wanted = snaps ? glm::round((*place - grip) * 100.0F) / 100.0F : *place - grip;
                change({}, [&](Prop& prop) { movePoint(prop, index, wanted); });
            }
        });
    }

    void insertAfter(size_t index, const std::optional<PointerInput>& at) {
        std::optional<PropPoints> shown = points();
        if (!shown) {
            return;
        }
        const size_t added = insertPointAfter(shown->prop, index);
        if (const std::optional<vec3> place = at ? shown->placeOf(*at, added) : std::nullopt) {
            movePoint(shown->prop, added, *place);
        }
        change("Add point", [&](Prop& prop) { prop = shown->prop; });
        choose(added);
    }

    void removeChosen() {
        changeChosen("Remove point", [this](Prop& prop, size_t index) {
            if (!removePoint(prop, index)) {
                m_studio.notify("The shape needs the points that it has left.");
            }
        });
    }

    void flipSharpness() {
        changeChosen("Sharp or smooth point", [](Prop& prop, size_t index) {
            if (pointRole(prop) != PointRole::Curve) {
                prop.points.at(index).w = prop.points.at(index).w > 0.5F ? 0 : 1;
            }
        });
    }

    ScrubField* makeField(int component) {
        const bool isRadius = component == 3;
        auto* field = m_fields.at(component) = new ScrubField(isRadius ? 0 : -1e6, 1e6);
        field->setLabel(isRadius ? "Radius" : QString(QChar('X' + component)));
        field->setObjectName(QString("point.") + "xyzw"[component]);
        field->setStepPerPixel(0.002);
        field->setFixedWidth(isRadius ? 96 : 72);
        undoDragsAsOne(*field, m_studio.document(), "Move point");
        connect(field, &ScrubField::edited, this, [this, component](double value) {
            changeChosen("Move point", [&](Prop& prop, size_t index) {
                prop.points.at(index)[component] = float(value);
                movePoint(prop, index, vec3(prop.points.at(index)));
            });
            choose(m_chosen);
        });
        return field;
    }

    void choose(std::optional<size_t> index) {
        const Prop* prop = propOf(m_studio.scene(), m_studio.selection().active());
        const bool exists = prop != nullptr && index && *index < prop->points.size();
        m_chosen = exists ? index : std::nullopt;
        if (m_bar != nullptr) {
            const vec4 point = exists ? prop->points[*index] : vec4(0);
            const bool isCurve = prop != nullptr && pointRole(*prop) == PointRole::Curve;
            for (int component = 0; component < 4; ++component) {
                m_fields.at(component)->setValue(point[component]);
                m_fields.at(component)->setVisible(isCurve || component < 2);
            }
            m_sharp->setVisible(!isCurve);
            m_sharp->setChecked(point.w > 0.5F);
            m_bar->setEnabled(exists);
        }
        emit changed();
    }

    Studio& m_studio;
    std::optional<size_t> m_chosen;
    std::optional<size_t> m_hovered;
    QWidget* m_bar = nullptr;
    std::array<ScrubField*, 4> m_fields{};
    QCheckBox* m_sharp = nullptr;
};

} // namespace

void installPointTool(Studio& studio) {
    studio.tools().add(std::make_unique<PointTool>(studio));
}

} // namespace burin
