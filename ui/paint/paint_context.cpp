#include "ui/paint/paint_context.h"

#include "core/paint/posed_object.h"
#include "ui/studio/studio.h"

namespace burin {

PaintContext::PaintContext(Studio& studio) : QObject(&studio), m_studio(studio), m_jobs(studio) {
    connect(&m_settings, &PaintSettings::changed, this, &PaintContext::changed);
    connect(&studio.document(), &Document::changed, this, [this](const Scene& before) {
        m_cache.follow(before, m_studio.scene());
        prepare();
        if (!m_shown.empty()) {
            updatePreview();
        }
    });
    connect(&studio.document(), &Document::gestureEnded, this, &PaintContext::prepare);
    connect(&studio.document(), &Document::replaced, this, [this] {
        m_shown.clear();
        updatePreview();
    });
}

PaintView PaintContext::view(const Projection& projection) {
    return {m_studio.scene(), m_studio.pose(), m_studio.picker(), projection.camera, projection.size};
}

void PaintContext::setToolInHand(bool inHand) {
    m_toolInHand = inHand;
    setPickingAxis(false);
    prepare();
}

void PaintContext::showStroke(const std::shared_ptr<const Stroke>& stroke) {
    if (!std::ranges::contains(m_shown, stroke)) {
        m_shown.push_back(stroke);
    }
    updatePreview();
}

void PaintContext::hideStroke(const std::shared_ptr<const Stroke>& stroke) {
    if (std::erase(m_shown, stroke) > 0) {
        updatePreview();
    }
}

void PaintContext::updatePreview() {
    Scene scene = m_studio.scene();
    for (const std::shared_ptr<const Stroke>& stroke : m_shown) {
        // A stroke that fails says so when it is applied.
        failureOf([&] { stroke->preview(scene); });
    }
    m_studio.viewport().setPreview(m_shown.empty() ? std::nullopt : std::optional(std::move(scene)));
}

std::vector<Id> PaintContext::takeTargets(const PointerInput& press) {
    Selection& selection = m_studio.selection();
    std::vector<Id> selected = selection.objects();
    const std::optional<RayHit> hit = m_studio.picker().pick(press.ray);
    if (hit && !isPaintable(m_studio.scene(), hit->object)) {
        m_studio.notify("\"" + m_studio.scene().nodes.at(hit->object).name + "\" is locked. Unlock it to paint on it.");
    } else if (hit && !selected.empty() && !std::ranges::contains(selected, hit->object)) {
        selected = {hit->object};
        selection.set(selected);
    }
    return selected;
}

bool PaintContext::pickAxis(const PointerInput& input) {
    const Scene& scene = m_studio.scene();
    const std::optional<RayHit> hit = m_studio.picker().pick(input.ray);
    if (!hit || hit->isOnCut) {
        return false;
    }
    const DirectionField& directions = scene.meshes.at(scene.nodes.at(hit->object).mesh).directions;
    if (!directions.empty()) {
        const vec3 axis = PosedObject(scene, m_studio.pose(), hit->object).axisAt(hit->point, directions);
        m_settings.change([&](PaintSettings::Values& values) { values.brush.axis = axis; });
    }
    return true;
}

void PaintContext::setPickingAxis(bool picking) {
    if (std::exchange(m_pickingAxis, picking) != picking) {
        emit changed();
    }
}

void PaintContext::prepare() {
    if (!m_toolInHand || m_preparing || m_studio.document().isInGesture()) {
        return;
    }
    const Scene& scene = m_studio.scene();
    std::vector<MeshRef> meshes;
    for (const std::vector<Id>& objects : {m_studio.selection().objects(), objectsOf(scene)}) {
        for (const Id object : objects) {
            const MeshRef& mesh = scene.meshes.at(scene.nodes.at(object).mesh).mesh;
            if (isShown(scene, object) && !m_cache.surfaces()->isReady(mesh)) {
                meshes.push_back(mesh);
            }
        }
    }
    m_preparing = !meshes.empty();
    if (!m_preparing) {
        return;
    }
    const TaskSpec spec{.title = "Preparing to paint",
                        .cancellable = false,
                        .finishesInGesture = true,
                        .failed =
                            [this](const QString& message) {
                                m_toolInHand = false;
                                m_studio.showError("Could not prepare to paint", message);
                            },
                        .ended =
                            [this] {
                                m_preparing = false;
                                m_cache.surfaces()->keepOnlyThoseOf(m_studio.scene());
                                prepare();
                                emit changed();
                            }};
    m_studio.tasks().run(spec, [meshes, surfaces = m_cache.surfaces()](const Progress& progress) {
        for (size_t index = 0; index < meshes.size(); ++index) {
            progress.report(float(index) / float(meshes.size()));
            surfaces->of(meshes[index]);
        }
        return TaskRunner::Result();
    });
}

} // namespace burin
