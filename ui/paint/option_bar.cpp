#include "ui/paint/option_bar.h"

#include "ui/studio/studio.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/scrub_field.h"
#include "ui/widgets/theme.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QToolButton>

namespace burin {

PaintOptionBar::PaintOptionBar(PaintContext& context) : m_context(context), m_layout(new QHBoxLayout(this)) {
    m_layout->setSpacing(4);
    m_layout->addStretch(1);
}

QWidget* PaintOptionBar::addNumber(const Caption& caption, const QString& unit, double least, double most,
                                   const Access<double>& access) {
    const double scale = unit == u"%" ? 100 : 1;
    auto* field = new ScrubField(least * scale, most * scale);
    field->setLabel(caption.label);
    field->setUnit(unit);
    field->setInteger(true);
    field->setMinimumWidth(field->sizeHint().width() - (most * scale >= 100 ? 18 : 22));
    connect(field, &ScrubField::edited, this, [this, access, scale](double value) {
        m_context.settings().change([&](PaintSettings::Values& values) { access(values) = value / scale; });
    });
    follow([field, access, scale](PaintSettings::Values values) { field->setValue(access(values) * scale); });
    add(field, caption);
    return field;
}

QWidget* PaintOptionBar::addCheck(const Caption& caption, const Access<bool>& access) {
    auto* box = new QCheckBox(caption.label);
    box->setFocusPolicy(Qt::TabFocus);
    connect(box, &QCheckBox::clicked, this, [this, access](bool checked) {
        m_context.settings().change([&](PaintSettings::Values& values) { access(values) = checked; });
    });
    follow([box, access](PaintSettings::Values values) { box->setChecked(access(values)); });
    add(box, caption);
    return box;
}

void PaintOptionBar::addSoftBorder() {
    addCheck(
        {"softBorder", "Soft", "Old and new lines taper out across each other, in place of ending at a crisp border."},
        [](PaintSettings::Values& values) -> bool& { return values.brush.softBorder; });
}

void PaintOptionBar::addIndex(const Caption& caption, const QStringList& choices,
                              const std::function<int(PaintSettings::Values)>& read,
                              const std::function<void(PaintSettings::Values&, int)>& write) {
    auto* box = new QComboBox;
    box->addItems(choices);
    box->setFocusPolicy(Qt::TabFocus);
    connect(box, &QComboBox::activated, this, [this, write](int index) {
        m_context.settings().change([&](PaintSettings::Values& values) { write(values, index); });
    });
    follow([box, read](const PaintSettings::Values& values) { box->setCurrentIndex(read(values)); });
    add(box, caption);
}

void PaintOptionBar::addSymmetry() {
    ActionRegistry& actions = m_context.studio().actions();
    auto* group = new QWidget;
    auto* row = new QHBoxLayout(group);
    row->setContentsMargins(4, 0, 0, 0);
    row->setSpacing(1);
    row->addWidget(actionButton(actions.find("paint.symmetry")));
    for (const auto& [axis, color] : {std::pair("X", theme::axisX), {"Y", theme::axisY}, {"Z", theme::axisZ}}) {
        QAction* action = actions.find(QString("paint.symmetry") + axis);
        action->setIconText(axis);
        QToolButton* button = actionButton(action);
        button->setToolButtonStyle(Qt::ToolButtonTextOnly);
        button->setFixedWidth(22);
        button->setStyleSheet("QToolButton { padding: 3px 0; } QToolButton:checked { color: white; background: " +
                              color.darker(120).name() + "; }");
        row->addWidget(button);
    }
    add(group);
}

void PaintOptionBar::add(QWidget* control) {
    m_layout->insertWidget(m_layout->count() - 1, control);
}

void PaintOptionBar::add(QWidget* control, const Caption& caption) {
    control->setObjectName("paint." + caption.name);
    control->setAccessibleName(caption.label);
    control->setToolTip(plainToolTip(caption.label, caption.help));
    add(control);
}

void PaintOptionBar::follow(const std::function<void(PaintSettings::Values)>& show) {
    connect(&m_context, &PaintContext::changed, this, [this, show] { show(m_context.settings().values()); });
    show(m_context.settings().values());
}

} // namespace burin
