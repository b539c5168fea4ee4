#pragma once

#include "core/document/document.h"
#include "ui/services/view_state.h"

#include <QVariantAnimation>

namespace burin {

/// The camera of a presentation. Stop 0 is the overview, and the presented views follow it.
class Tour : public QObject {
    Q_OBJECT

public:
    /// A scene without views has `fallback` as its only stop, where the viewer may orbit freely.
    Tour(const Document& document, ViewState& view, const Camera& fallback);

    const std::vector<View>& stops() const { return m_stops; }
    int current() const { return m_current; }
    bool isGliding() const { return m_glide.state() == QAbstractAnimation::Running; }

    /// Past either end it goes round.
    void glideTo(int stop);
    /// The degrees of yaw and pitch by which the viewer has left the current stop.
    dvec2 orbit() const { return m_orbit; }
    /// Stays within the stop's limits.
    void setOrbit(dvec2 degrees);
    void setViewportAspect(double aspect);

signals:
    /// A glide began or ended.
    void changed();

private:
    Camera camera() const;
    void showCamera();

    const Document& m_document;
    ViewState& m_view;
    std::vector<View> m_stops;
    int m_current = 0;
    dvec2 m_orbit{0};
    Camera m_departure;
    QVariantAnimation m_glide;
    double m_aspect = 1;
};

} // namespace burin
