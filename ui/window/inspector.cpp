#include "ui/window/inspector.h"

#include "ui/widgets/plain_text.h"
#include "ui/widgets/section.h"

#include <QStackedWidget>
#include <QTabBar>
#include <QVBoxLayout>

namespace burin {

Inspector::Inspector() : m_tabs(new QTabBar), m_stack(new QStackedWidget) {
    setMinimumWidth(280);
    m_tabs->setDrawBase(false);
    m_tabs->setUsesScrollButtons(false);
    m_tabs->setFocusPolicy(Qt::TabFocus);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(m_tabs);
    layout->addWidget(m_stack);
    addPage("Material", "This scene has no materials yet. Open a model or add an object.");
    addPage("Object", "Click an object in the picture to see its settings.");
    addPage("Directions", "Directions steer the lines on a model. This scene has none to steer yet.");
    addPage("Look", {});
    connect(m_tabs, &QTabBar::currentChanged, m_stack, &QStackedWidget::setCurrentIndex);
}

void Inspector::addPage(const QString& title, const QString& emptyNote) {
    auto* content = new QWidget;
    const Page page{new QVBoxLayout(content), noteLabel(emptyNote)};
    page.emptyNote->setAlignment(Qt::AlignCenter);
    page.emptyNote->setContentsMargins(24, 32, 24, 32);
    page.layout->setContentsMargins(0, 0, 0, 0);
    page.layout->setSpacing(0);
    page.layout->addWidget(page.emptyNote);
    page.layout->addStretch(1);
    m_tabs->addTab(title);
    m_stack->addWidget(scrolling(content));
    m_pages.push_back(page);
}

void Inspector::addSection(const InspectorSection& section) {
    Page& page = m_pages.at(size_t(section.page));
    const auto placed = page.sections.emplace(section.order, section);
    if (!section.title.isEmpty()) {
        placed->second.widget = new Section(section.title, section.widget);
    }
    page.layout->insertWidget(int(std::distance(page.sections.begin(), placed)), placed->second.widget);
    refresh();
}

void Inspector::showPage(InspectorPage page) {
    m_tabs->setCurrentIndex(int(page));
    parentWidget()->show();
    parentWidget()->raise();
}

InspectorPage Inspector::currentPage() const {
    return InspectorPage(m_tabs->currentIndex());
}

void Inspector::refresh() {
    for (const Page& page : m_pages) {
        bool empty = true;
        for (const auto& [order, section] : page.sections) {
            const bool relevant = !section.isRelevant || section.isRelevant();
            section.widget->setVisible(relevant);
            empty = empty && !relevant;
        }
        page.emptyNote->setVisible(empty);
    }
}

} // namespace burin
