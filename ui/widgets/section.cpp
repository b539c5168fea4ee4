#include "ui/widgets/section.h"

#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"

#include <QScrollArea>
#include <QSettings>
#include <QToolButton>
#include <QVBoxLayout>

namespace burin {

Section::Section(const QString& title, QWidget* content, bool openAtFirst, QWidget* parent)
    : QWidget(parent), m_heading(new QToolButton), m_body(new QWidget) {
    m_heading->setObjectName("sectionHeading");
    m_heading->setText(escapeMnemonic(title));
    m_heading->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_heading->setIconSize({12, 12});
    m_heading->setFocusPolicy(Qt::TabFocus);
    m_heading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    auto* bodyLayout = new QVBoxLayout(m_body);
    bodyLayout->setContentsMargins(10, 6, 4, 8);
    bodyLayout->addWidget(content);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 1);
    layout->setSpacing(0);
    layout->addWidget(m_heading);
    layout->addWidget(m_body);

    const QString setting = "sections/" + title;
    setOpen(QSettings().value(setting, openAtFirst).toBool());
    connect(m_heading, &QToolButton::clicked, this, [this, setting] {
        setOpen(m_body->isHidden());
        QSettings().setValue(setting, !m_body->isHidden());
    });
}

void Section::setOpen(bool open) {
    m_heading->setIcon(icon(open ? "chevron-down" : "chevron-right"));
    m_body->setVisible(open);
}

QWidget* scrolling(QWidget* content) {
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setWidgetResizable(true);
    area->setFocusPolicy(Qt::NoFocus);
    content->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    area->setWidget(content);
    return area;
}

} // namespace burin
