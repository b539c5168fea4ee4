#include "ui/paint/line_settler.h"

#include "ui/studio/studio.h"

namespace burin {

bool LineSettler::Debt::isDueIn(const Scene& scene) const {
    const auto found = scene.meshes.find(mesh);
    return found != scene.meshes.end() && found->second.mesh == geometry && !found->second.lines.empty() &&
           found->second.directions == directions;
}

LineField LineSettler::Debt::settled(LineField lines, PaintSurfaces& surfaces, const Progress& progress) const {
    const PaintSurfaceRef surface = surfaces.of(geometry);
    const auto count = float(patches.size());
    for (size_t index = 0; index < patches.size(); ++index) {
        settleLines(lines, *surface, directions, patches[index],
                    progress.part(float(index) / count, float(index + 1) / count));
    }
    return lines;
}

LineSettler::LineSettler(Studio& studio, std::shared_ptr<PaintSurfaces> surfaces)
    : m_studio(studio), m_surfaces(std::move(surfaces)) {
    connect(&studio.document(), &Document::changed, this, &LineSettler::review);
    connect(&studio.document(), &Document::gestureEnded, this, &LineSettler::review);
    connect(&studio.document(), &Document::replaced, this, [this] { m_debts.clear(); });
}

void LineSettler::addStroke(const Scene& before, const std::map<Id, ChangedPatch>& turned) {
    constexpr size_t mostDebts = 64;
    for (const auto& [mesh, asset] : m_studio.scene().meshes) {
        if (asset.lines.empty() || asset.directions == before.meshes.at(mesh).directions) {
            continue;
        }
        const auto earlier = std::ranges::find_if(
            m_debts, [&, id = mesh](const Debt& debt) { return debt.mesh == id && debt.isDueIn(before); });
        Debt debt{mesh, asset.mesh, asset.directions,
                  earlier != m_debts.end() ? earlier->patches : std::vector<ChangedPatch>()};
        if (turned.contains(mesh)) {
            debt.patches.push_back(turned.at(mesh));
        }
        if (!debt.patches.empty()) {
            m_debts.push_front(std::move(debt));
        }
    }
    m_debts.resize(std::min(m_debts.size(), mostDebts));
}

void LineSettler::keepCurrentLines() {
    m_studio.tasks().cancel(m_task);
    std::erase_if(m_debts, [this](const Debt& debt) { return debt.isDueIn(m_studio.scene()); });
}

void LineSettler::review() {
    const Scene& scene = m_studio.scene();
    if (m_running) {
        if (!m_running->isDueIn(scene)) {
            m_studio.tasks().cancel(m_task);
        }
        return;
    }
    const auto due = std::ranges::find_if(m_debts, [&](const Debt& debt) { return debt.isDueIn(scene); });
    if (m_studio.document().isInGesture() || due == m_debts.end()) {
        return;
    }
    m_running = *due;
    const LineField quick = scene.meshes.at(due->mesh).lines;
    const auto keep = [this, debt = *due, quick](const LineField& lines) {
        if (debt.isDueIn(m_studio.scene()) && m_studio.scene().meshes.at(debt.mesh).lines == quick) {
            const MeshAsset asset = m_studio.scene().meshes.at(debt.mesh);
            std::erase_if(
                m_debts, [&](const Debt& other) { return other.mesh == debt.mesh && other.isDueIn(m_studio.scene()); });
            m_studio.document().adoptLines(debt.mesh, asset, lines);
        }
    };
    const TaskSpec spec{.title = "Solving lines",
                        .cancellable = false,
                        .failed =
                            [this, keep, quick](const QString& message) {
                                m_studio.warn({"The stroke keeps its quick lines: " + message});
                                keep(quick);
                            },
                        .ended =
                            [this] {
                                m_running.reset();
                                review();
                            }};
    m_task = m_studio.tasks().run(spec, [keep, debt = *due, quick, surfaces = m_surfaces](const Progress& progress) {
        return [keep, lines = debt.settled(quick, *surfaces, progress)] { keep(lines); };
    });
}

} // namespace burin
