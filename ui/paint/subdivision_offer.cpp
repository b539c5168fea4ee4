#include "ui/paint/subdivision_offer.h"

#include "core/paint/subdivide.h"
#include "ui/paint/mesh_jobs.h"
#include "ui/studio/studio.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/theme.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QPushButton>
#include <QToolButton>

namespace burin {

SubdivisionOffer::SubdivisionOffer(Studio& studio, MeshJobs& jobs)
    : QFrame(&studio.viewport()), m_studio(studio), m_jobs(jobs) {
    setObjectName("subdivisionOffer");
    setStyleSheet("#subdivisionOffer { border-radius: 5px; background: " + theme::panel.name() + "; }");
    setCursor(Qt::ArrowCursor);
    // The pen's events would go on to the viewport, and never become clicks.
    setAttribute(Qt::WA_NoMousePropagation);
    auto* accept = new QPushButton("Subdivide");
    accept->setProperty("primary", true);
    accept->setFocusPolicy(Qt::TabFocus);
    accept->setToolTip(plainToolTip("Subdivide", "Adds triangles. The shape, the paint and the rig stay as they are."));
    QToolButton* decline = iconButton("close", "Do not offer this again for this mesh");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 6, 6, 6);
    layout->addWidget(plainLabel("The mesh is too coarse for this brush."));
    layout->addWidget(accept);
    layout->addWidget(decline);
    hide();

    connect(accept, &QPushButton::clicked, this, [this] { subdivide(m_dabs); });
    connect(decline, &QToolButton::clicked, this, [this] {
        m_declined.insert(m_mesh);
        hide();
    });
    connect(&studio.document(), &Document::replaced, this, [this] {
        m_declined.clear();
        hide();
    });
    studio.viewport().installEventFilter(this);
}

void SubdivisionOffer::offerFor(const std::vector<Dab>& dabs) {
    m_dabs = dabs;
    m_mesh = dabs.empty() ? noId : m_studio.scene().nodes.at(dabs.front().object).mesh;
    setVisible(!dabs.empty() && !m_declined.contains(m_mesh));
    place();
}

void SubdivisionOffer::subdivide(const std::vector<Dab>& dabs) {
    hide();
    const auto work = [dabs](Scene& scene, const Progress& progress) {
        const Scene before = scene;
        for (const Dab& dab : dabs) {
            const auto node = before.nodes.find(dab.object);
            const Mesh* mesh = node != before.nodes.end() ? before.meshes.at(node->second.mesh).mesh.get() : nullptr;
            if (mesh != nullptr && dab.point.triangle < mesh->triangles.size()) {
                subdivideFor(scene.meshes.at(node->second.mesh), interpolate(*mesh, mesh->positions, dab.point),
                             dab.brushFromMesh, subdivisionBudget / dabs.size(), progress);
            }
        }
    };
    const auto tell = [this, before = triangleCount(m_studio.scene())] {
        if (const size_t count = triangleCount(m_studio.scene()); count > before) {
            m_studio.notify("Added " + QLocale(QLocale::English).toString(qulonglong(count - before)) + " triangles.");
        }
    };
    m_jobs.add({"Subdivide", "Subdividing", work, tell});
}

bool SubdivisionOffer::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        place();
    }
    return false;
}

void SubdivisionOffer::place() {
    adjustSize();
    move((parentWidget()->width() - width()) / 2, 12);
}

} // namespace burin
