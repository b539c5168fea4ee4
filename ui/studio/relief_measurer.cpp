#include "ui/studio/relief_measurer.h"

#include "core/form/modelling.h"
#include "ui/studio/studio.h"

namespace burin {
namespace {

class ReliefMeasurer : public QObject {
public:
    explicit ReliefMeasurer(Studio& studio) : QObject(&studio), m_studio(studio) {
        connect(&studio.document(), &Document::changed, this, &ReliefMeasurer::review);
    }

private:
    bool lacksNewRelief() const {
        return std::ranges::any_of(missingRelief(m_studio.scene()), [this](Id mesh) {
            return !m_failed.contains(m_studio.scene().meshes.at(mesh).mesh);
        });
    }

    void review() {
        if (m_isRunning || !lacksNewRelief()) {
            return;
        }
        m_isRunning = true;
        const Scene scene = m_studio.scene();
        const auto failed = [this, scene](const QString& message) {
            for (const Id mesh : missingRelief(scene)) {
                m_failed.insert(scene.meshes.at(mesh).mesh);
            }
            m_studio.warn({"The drawing lacks its relief: " + message});
        };
        const auto ended = [this] {
            m_isRunning = false;
            review();
        };
        // It arrives during a drag too, since that of the Modelling slider is what calls for it.
        const TaskSpec spec{.title = "Measuring relief",
                            .cancellable = false,
                            .finishesInGesture = true,
                            .failed = failed,
                            .ended = ended};
        m_studio.tasks().run(spec, [this, measured = scene](const Progress& progress) mutable {
            measureMissingRelief(measured, progress);
            return [this, measured] { m_studio.document().adoptRelief(measured); };
        });
    }

    Studio& m_studio;
    bool m_isRunning = false;
    std::set<std::weak_ptr<const Mesh>, std::owner_less<>> m_failed;
};

} // namespace

void installReliefMeasurer(Studio& studio) {
    new ReliefMeasurer(studio);
}

} // namespace burin
