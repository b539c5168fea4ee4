#pragma once

#include <QFrame>

#include <map>

class QBoxLayout;
class QLabel;
class QScrollArea;

namespace burin {

/// The bar above the viewport: the tool's name and options, and the view's controls. Those are in the menus too, so
/// they give way where the options need the room.
class ViewBar : public QFrame {
public:
    ViewBar();

    void addControl(QWidget* control, int order);
    /// `options` may be null.
    void showTool(const QString& name, QWidget* options);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitControls();

    QLabel* m_toolName;
    QScrollArea* m_options;
    QBoxLayout* m_controlRow;
    std::multimap<int, QWidget*, std::greater<>> m_controls; ///< From right to left.
};

} // namespace burin
