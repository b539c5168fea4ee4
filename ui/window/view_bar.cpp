#include "ui/window/view_bar.h"

#include "ui/widgets/plain_text.h"

#include <QBoxLayout>
#include <QScrollArea>

namespace burin {

ViewBar::ViewBar() : m_toolName(plainLabel({})), m_options(new QScrollArea), m_controlRow(new QHBoxLayout) {
    setObjectName("viewBar");
    setFixedHeight(34);
    // What it shows follows from its width, so its width must not follow from what it shows.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_toolName->setObjectName("toolName");
    m_options->setObjectName("toolOptions");
    m_options->setFrameShape(QFrame::NoFrame);
    m_options->setWidgetResizable(true);
    m_options->setFocusPolicy(Qt::NoFocus);
    m_options->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_controlRow->setSpacing(3);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 0, 6, 0);
    layout->setSpacing(10);
    layout->addWidget(m_toolName);
    layout->addWidget(m_options, 1);
    layout->addLayout(m_controlRow);
}

void ViewBar::addControl(QWidget* control, int order) {
    const auto placed = m_controls.emplace(order, control);
    m_controlRow->insertWidget(int(std::distance(placed, m_controls.end())) - 1, control);
}

void ViewBar::showTool(const QString& name, QWidget* options) {
    m_toolName->setText(name);
    if (QWidget* former = m_options->takeWidget()) {
        former->setParent(this);
    }
    // Without a widget the area would keep the scroll bar of the last.
    m_options->setHorizontalScrollBarPolicy(options != nullptr ? Qt::ScrollBarAsNeeded : Qt::ScrollBarAlwaysOff);
    if (options != nullptr) {
        if (options->layout() != nullptr) {
            options->layout()->setContentsMargins(0, 0, 0, 0);
        }
        m_options->setWidget(options);
        options->show();
    }
    fitControls();
}

void ViewBar::resizeEvent(QResizeEvent* /*event*/) {
    fitControls();
}

void ViewBar::fitControls() {
    const QWidget* options = m_options->widget();
    int room = rect().marginsRemoved(layout()->contentsMargins()).width() - m_toolName->sizeHint().width() -
               2 * layout()->spacing() - (options != nullptr ? options->minimumSizeHint().width() : 0);
    for (const auto& [order, control] : m_controls) {
        room -= control->sizeHint().width() + m_controlRow->spacing();
        control->setVisible(room >= 0);
    }
}

} // namespace burin
