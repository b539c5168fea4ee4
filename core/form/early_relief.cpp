#include "core/form/early_relief.h"

#include "core/form/modelling.h"
#include "core/outlines/found_lines.h"

namespace burin {

EarlyRelief::EarlyRelief(Scene scene)
    : m_measured(std::async(std::launch::async, [this, measured = std::move(scene)]() mutable {
          const Progress progress([this](float, const std::string&) { return !m_isAbandoned; });
          measureMissingRelief(measured, progress);
          findMissingOutlines(measured, progress);
          return std::move(measured);
      })) {}

void EarlyRelief::addTo(Scene& scene, const Progress& progress) {
    while (m_measured.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready) {
        progress.report(0);
    }
    const Scene measured = m_measured.get();
    takeRelief(scene, measured);
    takeFoundLines(scene, measured);
    measureMissingRelief(scene, progress);
    findMissingOutlines(scene, progress);
}

} // namespace burin
