#include "ui/studio/relief_measurer.h"

#include "core/form/modelling.h"
#include "core/outlines/found_lines.h"
#include "ui/studio/studio.h"

namespace burin {
namespace {

std::vector<Id> unmeasuredMeshes(const Scene& scene) {
    std::vector<Id> meshes = missingRelief(scene);
    std::ranges::copy(meshesLackingOutlines(scene), std::back_inserter(meshes));
    return meshes;
}

class ReliefMeasurer : public QObject {
public:
    explicit ReliefMeasurer(Studio& studio) : QObject(&studio), m_studio(studio) {
        connect(&studio.document(), &Document::changed, this, &ReliefMeasurer::review);
    }

private:
    bool lacksNewRelief() const {
        return std::ranges::any_of(unmeasuredMeshes(m_studio.scene()), [this](Id mesh) {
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
            for (const Id mesh : unmeasuredMeshes(scene)) {
                m_failed.insert(scene.meshes.at(mesh).mesh);
            }
            m_studio.warn({"The drawing lacks its relief and its finer outlines: " + message});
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
            measureMissingRelief(measured, progress.part(0, 0.5F));
            findMissingOutlines(measured, progress.part(0.5F, 1));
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
