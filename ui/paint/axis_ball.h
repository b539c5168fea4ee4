#pragma once

#include "core/base/math.h"

#include <QWidget>

namespace burin {

/// A ball, seen as the viewport sees the scene, with the rings that an axis gives it. A drag turns the axis.
class AxisBall : public QWidget {
    Q_OBJECT

public:
    AxisBall();

    /// Emits nothing.
    void setAxis(vec3 axis, const mat3& worldFromView);

signals:
    void edited(glm::vec3 axis);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    double radius() const { return width() / 2.0 - 8; }
    QPointF pixelOf(vec3 point) const;
    vec3 pointAt(QPointF pixel) const;

    vec3 m_axis{0, 1, 0};
    mat3 m_worldFromView{1};
    vec3 m_grabbed{0, 0, 1};
};

} // namespace burin
