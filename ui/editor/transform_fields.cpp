#include "ui/editor/transform_fields.h"

#include "core/editing/node_sets.h"
#include "core/editing/pieces.h"
#include "core/editing/placement.h"
#include "core/params/param_table.h"
#include "ui/params/scrub_gesture.h"
#include "ui/studio/studio.h"
#include "ui/widgets/plain_text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>

namespace burin {
namespace {

class TransformFields : public QWidget {
public:
    explicit TransformFields(Studio& studio) : m_studio(studio) {
        auto* grid = new QGridLayout(this);
        grid->setContentsMargins(0, 0, 0, 0);
        grid->setSpacing(3);
        const auto addLabel = [grid](int row, const QString& text) {
            QLabel* label = plainLabel(text);
            label->setProperty("dim", true);
            grid->addWidget(label, row, 0);
        };
        for (int row = Position; row <= Size; ++row) {
            const QString label = std::array{"Position", "Rotation", "Scale", "Size"}.at(row);
            addLabel(row, row == Size ? "Size (m)" : label);
            for (int axis = 0; axis < 3; ++axis) {
                grid->addWidget(makeField(row, axis, label), row, axis + 1);
                grid->setColumnStretch(axis + 1, 1);
            }
        }
        m_linked->setObjectName("object.linked");
        m_linked->setToolTip(
            plainToolTip("Links the three scales", "One scale or size then changes the other two with it."));
        m_linked->setFocusPolicy(Qt::TabFocus);
        m_linked->setChecked(true);
        grid->addWidget(m_linked, Size + 1, 1, 1, 3);
        addLabel(Size + 2, "Slides");
        grid->addWidget(makeMountingBox(), Size + 2, 1, 1, 3);
        connect(&studio.document(), &Document::changed, this, &TransformFields::showValues);
        connect(&studio.selection(), &Selection::changed, this, &TransformFields::showValues);
    }

protected:
    void showEvent(QShowEvent* /*event*/) override { showValues(); }

private:
    enum Row { Position, Rotation, Scale, Size };

    ScrubField* makeField(int row, int axis, const QString& label) {
        auto* field = m_fields.at(row).at(axis) = new ScrubField(row == Size ? 0 : -1e9, 1e9);
        field->setObjectName("object." + label.toLower() + '.' + QChar('x' + axis));
        field->setAccessibleName(label + ' ' + QChar('X' + axis));
        field->setLabel(QChar('X' + axis));
        field->setUnit(row == Rotation ? "°" : "");
        field->setStepPerPixel(row == Rotation ? 0.5 : 0.005);
        field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        undoDragsAsOne(*field, m_studio.document(), label);
        connect(field, &ScrubField::edited, this, [this, row, axis, label](double value) {
            change(label, [&](Scene& scene, Id node) { write(scene, node, row, axis, value); });
        });
        return field;
    }

    QComboBox* makeMountingBox() {
        m_mounting->setObjectName("object.mounting");
        m_mounting->addItems({"Only when selected", "Over floors, as one piece", "Over walls, as one piece",
                              "Never: a room or a floor"});
        m_mounting->setToolTip(plainToolTip("Piece", paramRow("object.piece").help));
        m_mounting->setFocusPolicy(Qt::TabFocus);
        m_mounting->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(m_mounting, &QComboBox::activated, this, [this](int index) {
            change("Piece", [index](Scene& scene, Id node) { setMounting(scene.nodes.at(node), Mounting(index)); });
        });
        return m_mounting;
    }

    void change(const QString& label, const std::function<void(Scene&, Id)>& edit) {
        m_studio.edit(label, [&](Scene& scene) {
            for (const Id node : m_studio.selection().nodes()) {
                if (!isLocked(scene, node)) {
                    edit(scene, node);
                }
            }
        });
        showValues();
    }

    /// Many sets of angles give one rotation; the one that the user typed is the one to show.
    dvec3 anglesToShow(const dquat& rotation) const {
        return std::abs(glm::dot(rotationOf(m_typedAngles), rotation)) > 1 - 1e-14 ? m_typedAngles : anglesOf(rotation);
    }

    void write(Scene& scene, Id node, int row, int axis, double value) {
        Transform transform = scene.nodes.at(node).transform;
        if (row == Position) {
            transform.translation[axis] = value;
        } else if (row == Rotation) {
            m_typedAngles = anglesToShow(transform.rotation);
            m_typedAngles[axis] = value;
            transform.rotation = rotationOf(m_typedAngles);
        } else {
            const double former = transform.scale[axis];
            const double scale =
                row == Scale ? value
                             : former * value / sizeOfNode(scene, poseAt(scene, m_studio.view().moment()), node)[axis];
            // A flat thing has no thickness to scale, and a size of nothing would lose the proportions.
            if (row == Size && !std::isnormal(scale)) {
                return;
            }
            // A minus mirrors along this axis alone.
            transform.scale *= m_linked->isChecked() && std::isnormal(scale / former) ? std::abs(scale / former) : 1;
            transform.scale[axis] = scale;
        }
        placeNode(scene, node, transform);
    }

    void showValues() {
        const auto found = m_studio.scene().nodes.find(m_studio.selection().active());
        if (found == m_studio.scene().nodes.end()) {
            return;
        }
        setEnabled(!isLocked(m_studio.scene(), found->first));
        m_mounting->setCurrentIndex(int(mountingOf(found->second)));
        const Transform& transform = found->second.transform;
        // Measuring takes every vertex.
        const dvec3 size = isVisible() ? sizeOfNode(m_studio.scene(), m_studio.pose(), found->first) : dvec3(0);
        const std::array values{transform.translation, anglesToShow(transform.rotation), transform.scale, size};
        for (int index = 0; index < 12; ++index) {
            const double value = values.at(index / 3)[index % 3];
            m_fields.at(index / 3).at(index % 3)->setValue(std::abs(value) < 1e-5 ? 0 : value);
        }
    }

    Studio& m_studio;
    std::array<std::array<ScrubField*, 3>, 4> m_fields{};
    QCheckBox* m_linked = new QCheckBox("Keep proportions");
    QComboBox* m_mounting = new QComboBox;
    dvec3 m_typedAngles{0};
};

} // namespace

QWidget* makeTransformFields(Studio& studio) {
    return new TransformFields(studio);
}

} // namespace burin
