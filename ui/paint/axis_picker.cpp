#include "ui/paint/axis_picker.h"

#include "ui/paint/axis_ball.h"
#include "ui/studio/studio.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/scrub_field.h"

#include <QGridLayout>
#include <QMenu>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>
#include <QWidgetAction>

namespace burin {
namespace {

constexpr std::array axisNames{"X", "Y", "Z"};

QString nameOfAxis(vec3 axis) {
    for (int index = 0; index < 3; ++index) {
        if (std::abs(axis[index]) > 0.99999F) {
            return (axis[index] < 0 ? "−" : "") + QString(axisNames[index]);
        }
    }
    return "Custom";
}

QIcon swatchOf(QColor color) {
    QPixmap pixmap(56, 56);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    painter.drawEllipse(pixmap.rect().adjusted(2, 2, -2, -2));
    painter.end();
    return pixmap;
}

class AxisPanel : public QWidget {
public:
    explicit AxisPanel(PaintContext& context) : m_context(context) {
        auto* grid = new QGridLayout(this);
        grid->setSpacing(4);
        grid->addWidget(m_ball, 0, 0, 5, 1);
        grid->setRowStretch(0, 1);
        grid->setRowStretch(4, 1);
        connect(m_ball, &AxisBall::edited, this, &AxisPanel::choose);
        for (int index = 0; index < 3; ++index) {
            auto* button = new QPushButton(axisNames[index]);
            button->setObjectName(QString("paint.axis") + axisNames[index]);
            connect(button, &QPushButton::clicked, this, [this, index] { choose(mat3(1)[index]); });
            ScrubField* field = m_fields[index] = new ScrubField(-1, 1);
            field->setObjectName(button->objectName() + "Value");
            field->setAccessibleName(axisNames[index]);
            connect(field, &ScrubField::edited, this,
                    [this] { choose(vec3(m_fields[0]->value(), m_fields[1]->value(), m_fields[2]->value())); });
            grid->addWidget(button, index + 1, 1);
            grid->addWidget(field, index + 1, 2);
        }
        connect(&context, &PaintContext::changed, this, &AxisPanel::showAxis);
        showAxis();
    }

protected:
    void showEvent(QShowEvent* /*event*/) override { showAxis(); }
    /// A menu closes on a click that reaches it.
    void mouseReleaseEvent(QMouseEvent* /*event*/) override {}

private:
    void choose(vec3 vector) {
        m_context.settings().change(
            [&](PaintSettings::Values& values) { values.brush.axis = normalizeOr(vector, values.brush.axis); });
    }

    void showAxis() {
        const vec3 axis = m_context.settings().values().brush.axis;
        m_ball->setAxis(axis, mat3(m_context.studio().view().camera().axes()));
        // Typed numbers stay as they are typed, or the first would change before the last is in.
        const vec3 typed(m_fields[0]->value(), m_fields[1]->value(), m_fields[2]->value());
        for (int index = 0; index < 3 && normalizeOr(typed, vec3(0)) != axis; ++index) {
            m_fields[index]->setValue(axis[index]);
        }
    }

    PaintContext& m_context;
    AxisBall* m_ball = new AxisBall;
    std::array<ScrubField*, 3> m_fields{};
};

} // namespace

QColor colorOfAxis(vec3 axis) {
    const vec3 color = glm::clamp(axis * 0.5F + 0.5F, 0.0F, 1.0F);
    return QColor::fromRgbF(color.r, color.g, color.b);
}

QWidget* addAxisPicker(PaintOptionBar& bar, PaintContext& context) {
    auto* swatch = new QPushButton;
    swatch->setObjectName("paint.axis");
    swatch->setFocusPolicy(Qt::TabFocus);
    swatch->setToolTip(plainToolTip("Axis", "The direction that the lines ring, and its vertex colour."));
    auto* menu = new QMenu(swatch);
    auto* holder = new QWidgetAction(menu);
    holder->setDefaultWidget(new AxisPanel(context));
    menu->addAction(holder);
    swatch->setMenu(menu);

    QToolButton* pick = iconButton("pipette", "Pick the axis from the surface");
    pick->setObjectName("paint.pickAxis");
    pick->setCheckable(true);
    QObject::connect(pick, &QToolButton::clicked, &context, &PaintContext::setPickingAxis);
    bar.follow([swatch, pick, &context](const PaintSettings::Values& values) {
        swatch->setIcon(swatchOf(colorOfAxis(values.brush.axis)));
        swatch->setText(nameOfAxis(values.brush.axis));
        pick->setChecked(context.isPickingAxis());
    });

    auto* group = new QWidget;
    auto* row = new QHBoxLayout(group);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(2);
    row->addWidget(swatch);
    row->addWidget(pick);
    bar.add(group);
    return group;
}

} // namespace burin
