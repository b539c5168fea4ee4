#include "ui/presentation/tour.h"

#include "core/editing/glide.h"
#include "core/scene/view_motion.h"
#include "ui/navigation/view_commands.h"

namespace burin {

Tour::Tour(const Document& document, ViewState& view, const Camera& fallback) : m_document(document), m_view(view) {
    constexpr int glideMilliseconds = 1400;
    const std::vector<View>& views = document.scene().views;
    const View* first = openingView(document.scene());
    m_stops = {first == nullptr ? View{{}, fallback, true, 1e9, 180} : View{first->name, first->camera, true, 0, 0}};
    for (const View& view : views) {
        if (view.presented && &view != first) {
            m_stops.push_back(view);
        }
    }
    m_glide.setStartValue(0.0);
    m_glide.setEndValue(1.0);
    m_glide.setDuration(glideMilliseconds);
    connect(&m_glide, &QVariantAnimation::valueChanged, this, &Tour::showCamera);
    connect(&m_glide, &QVariantAnimation::finished, this, [this] {
        showCamera();
        emit changed();
    });
    showCamera();
}

void Tour::glideTo(int stop) {
    const int count = int(m_stops.size());
    stop = (stop % count + count) % count;
    if (stop == m_current && m_orbit == dvec2(0)) {
        return;
    }
    m_departure = camera();
    m_current = stop;
    m_orbit = dvec2(0);
    m_glide.stop();
    m_glide.start();
    emit changed();
}

void Tour::setOrbit(dvec2 degrees) {
    const View& stop = m_stops.at(m_current);
    const dvec2 limits(stop.yawLimit, stop.pitchLimit);
    m_orbit = glm::clamp(degrees, -limits, limits);
    m_orbit.y = std::clamp(m_orbit.y, std::min(-90 - stop.camera.pitch, 0.0), std::max(90 - stop.camera.pitch, 0.0));
    showCamera();
}

void Tour::setViewportAspect(double aspect) {
    m_aspect = aspect;
    showCamera();
}

Camera Tour::camera() const {
    Camera arrival = m_stops.at(m_current).camera;
    arrival.yaw += m_orbit.x;
    arrival.pitch += m_orbit.y;
    return isGliding() ? glide(m_departure, arrival, double(m_glide.currentTime()) / m_glide.duration()) : arrival;
}

void Tour::showCamera() {
    m_view.setCamera(fittedToViewport(camera(), m_document.scene(), m_aspect));
}

} // namespace burin
