#pragma once

#include <QWidget>

#include <functional>
#include <map>

class QLabel;
class QStackedWidget;
class QTabBar;
class QVBoxLayout;

namespace burin {

enum class InspectorPage { Material, Object, Directions, Look };

struct InspectorSection {
    InspectorPage page = InspectorPage::Object;
    /// The heading under which it folds. Without one it spans the page with no margin, as a grouped ParamForm wants.
    QString title;
    /// Sections are sorted by it. On each page the picker or name is at 100 and the form of parameters at 500.
    int order = 500;
    QWidget* widget = nullptr;
    /// Whether to show it; asked after every change of the scene or the selection. Empty for always.
    std::function<bool()> isRelevant;
};

/// The pages of settings beside the viewport.
class Inspector : public QWidget {
public:
    Inspector();

    /// Takes the widget.
    void addSection(const InspectorSection& section);
    /// Also brings the inspector's dock to the front.
    void showPage(InspectorPage page);
    InspectorPage currentPage() const;
    /// Asks every section again whether it is relevant.
    void refresh();
    QSize sizeHint() const override { return {310, 600}; }

private:
    struct Page {
        QVBoxLayout* layout = nullptr;
        QLabel* emptyNote = nullptr;
        std::multimap<int, InspectorSection> sections;
    };

    void addPage(const QString& title, const QString& emptyNote);

    QTabBar* m_tabs;
    QStackedWidget* m_stack;
    std::vector<Page> m_pages;
};

} // namespace burin
