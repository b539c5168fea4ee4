#pragma once

#include <QWidget>

class QLineEdit;

namespace burin {

/// A number that is dragged like a slider, or clicked and typed, with a point or a comma. Shift drags finely, Ctrl in
/// round steps, and Escape takes the drag back. A range too wide to show as a bar is dragged without one.
class ScrubField : public QWidget {
    Q_OBJECT

public:
    ScrubField(double minimum, double maximum, QWidget* parent = nullptr);

    /// Shown inside the field, on the left.
    void setLabel(const QString& label);
    void setUnit(const QString& unit);
    void setInteger(bool integer) { m_integer = integer; }
    void setRange(double minimum, double maximum);
    /// How much one pixel of a drag changes a value without a bar.
    void setStepPerPixel(double step) { m_stepPerPixel = step; }

    double value() const { return m_value; }
    /// Emits nothing.
    void setValue(double value);
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

signals:
    /// The user changed the value: once if typed, many times between dragStarted and dragEnded.
    void edited(double value);
    void dragStarted();
    void dragEnded(bool cancelled);

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Phase { Idle, Pressed, Dragging };

    bool hasBar() const;
    bool isCurved() const;
    /// Between a value and its place on the bar, from 0 to 1.
    double placeOf(double value) const;
    double valueAt(double place) const;
    double movedBy(double value, double pixels) const;
    double roundStep(double value) const;
    QString number() const;
    void change(double value);
    void endDrag(bool cancelled);
    void beginTyping();
    void endTyping(bool accepted);

    double m_minimum;
    double m_maximum;
    double m_value = 0;
    double m_stepPerPixel = 0.01;
    bool m_integer = false;
    QString m_label;
    QString m_unit;
    Phase m_phase = Phase::Idle;
    double m_lastX = 0;
    double m_beforeDrag = 0;
    double m_unrounded = 0;
    QLineEdit* m_editor = nullptr;
};

} // namespace burin
