#include "core/form/early_relief.h"

#include "core/form/modelling.h"

namespace burin {

EarlyRelief::EarlyRelief(Scene scene)
    : m_measured(std::async(std::launch::async, [this, measured = std::move(scene)]() mutable {
          measureMissingRelief(measured, Progress([this](float, const std::string&) { return !m_isAbandoned; }));
          return std::move(measured);
      })) {}

void EarlyRelief::addTo(Scene& scene, const Progress& progress) {
    while (m_measured.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready) {
        progress.report(0);
    }
    takeRelief(scene, m_measured.get());
    measureMissingRelief(scene, progress);
}

} // namespace burin
