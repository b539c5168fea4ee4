#pragma once

#include <QWidget>

namespace burin {

/// A scale of seconds with a playhead that the user drags.
class TimeRuler : public QWidget {
    Q_OBJECT

public:
    TimeRuler();

    void setTime(double seconds, double length);

signals:
    void scrubbed(double seconds);
    void scrubbingChanged(bool scrubbing);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    double placeOf(double seconds) const;

    double m_seconds = 0;
    double m_length = 0;
};

} // namespace burin
