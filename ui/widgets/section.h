#pragma once

#include <QWidget>

class QToolButton;

namespace burin {

/// A heading that folds its content away, and remembers under its title whether it was open.
class Section : public QWidget {
public:
    Section(const QString& title, QWidget* content, bool openAtFirst = true, QWidget* parent = nullptr);

    void setOpen(bool open);

private:
    QToolButton* m_heading;
    QWidget* m_body;
};

/// Makes `content` scroll up and down within whatever width it gets.
QWidget* scrolling(QWidget* content);

} // namespace burin
