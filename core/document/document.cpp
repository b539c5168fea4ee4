#include "core/document/document.h"

#include "core/document/step_names.h"
#include "core/form/modelling.h"
#include "core/outlines/found_lines.h"

#include <utility>

#include <QFileInfo>

namespace burin {

/// Holds the scene on the other side of one edit. Exchanging, as opposed to restoring, keeps lines that arrived
/// later.
class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& label, Scene before)
        : QUndoCommand(stepName(label, before, document.scene())), m_document(document), m_other(std::move(before)) {}

    void undo() override { exchange(); }
    void redo() override {
        // The stack calls this as it takes the step, when the edit is made already.
        if (std::exchange(m_taken, true)) {
            exchange();
        }
    }

private:
    void exchange() {
        m_document.cancelGesture();
        m_document.exchange(m_other);
    }

    Document& m_document;
    Scene m_other;
    bool m_taken = false;
};

Document::Document(QObject* parent) : QObject(parent) {
    constexpr int mostSteps = 500;
    m_history.setUndoLimit(mostSteps);
}

QString Document::name() const {
    return m_path.isEmpty() ? m_origin : QFileInfo(m_path).fileName();
}

void Document::reset(Scene scene, const QString& path, const QString& origin) {
    cancelGesture();
    std::swap(m_scene, scene);
    m_history.clear();
    m_path = path;
    m_origin = origin;
    emit replaced();
    emit pathChanged();
    emit changed(scene);
}

void Document::markSaved(const QString& path) {
    m_path = path;
    m_history.setClean();
    emit pathChanged();
}

void Document::edit(const QString& label, const Change& change) {
    Scene other = m_scene;
    change(other);
    if (other == m_scene) {
        return;
    }
    std::swap(m_scene, other);
    if (!isInGesture()) {
        m_history.push(new Step(*this, label, other));
    }
    emit changed(other);
}

void Document::beginGesture(const QString& label) {
    endGesture();
    m_beforeGesture = m_scene;
    m_gestureLabel = label;
}

void Document::endGesture() {
    if (std::optional<Scene> before = std::exchange(m_beforeGesture, std::nullopt)) {
        if (*before != m_scene) {
            m_history.push(new Step(*this, m_gestureLabel, std::move(*before)));
        }
        emit gestureEnded();
    }
}

void Document::cancelGesture() {
    if (std::optional<Scene> before = std::exchange(m_beforeGesture, std::nullopt)) {
        exchange(*before);
        emit gestureEnded();
    }
}

bool Document::adoptLines(Id mesh, const MeshAsset& solvedFrom, const LineField& lines) {
    const auto adopt = [&](Scene& scene) {
        const auto found = scene.meshes.find(mesh);
        const bool current = found != scene.meshes.end() && found->second.mesh == solvedFrom.mesh &&
                             found->second.directions == solvedFrom.directions;
        if (current) {
            found->second.lines = lines;
        }
        return current;
    };
    if (m_beforeGesture) {
        adopt(*m_beforeGesture);
    }
    Scene other = m_scene;
    const bool adopted = adopt(other);
    if (adopted) {
        exchange(other);
    }
    return adopted;
}

void Document::adoptRelief(const Scene& measured) {
    if (m_beforeGesture) {
        takeRelief(*m_beforeGesture, measured);
        takeFoundLines(*m_beforeGesture, measured);
    }
    Scene other = m_scene;
    takeRelief(other, measured);
    if (takeFoundLines(other, measured) || other != m_scene) {
        exchange(other);
    }
}

void Document::exchange(Scene& other) {
    std::swap(m_scene, other);
    emit changed(other);
}

} // namespace burin
