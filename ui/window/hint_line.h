#pragma once

#include <QWidget>

namespace burin {

/// The left part of the status bar. It sets the inputs of "Click: select | Esc: cancel" as key caps.
class HintLine : public QWidget {
public:
    HintLine();

    void setHint(const QString& hint);
    /// Takes the hint's place while it is not empty.
    void setTip(const QString& tip);
    const QString& text() const { return m_tip.isEmpty() ? m_hint : m_tip; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_hint;
    QString m_tip;
};

} // namespace burin
