#pragma once

#include "core/scene/scene.h"

#include <QObject>
#include <QUndoStack>

#include <functional>

namespace burin {

/// The open scene with its path and its one undo history. It opens no dialogs.
class Document : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(Scene&)>;

    explicit Document(QObject* parent = nullptr);

    const Scene& scene() const { return m_scene; }
    QUndoStack& history() { return m_history; }
    /// Of the scene file; empty while the scene is untitled.
    const QString& path() const { return m_path; }
    /// That of its file or, until it has one, of what it was made from. May be empty.
    QString name() const;
    bool isModified() const { return !m_history.isClean(); }

    /// Starts over with another scene and an empty history.
    void reset(Scene scene, const QString& path = {}, const QString& origin = {});
    void markSaved(const QString& path);

    /// One undo step, or none if nothing changed. If `change` throws, the scene stays as it was.
    /// During a gesture the change joins the gesture's step.
    void edit(const QString& label, const Change& change);

    /// A drag or a stroke: all edits until it ends show at once and undo as one step.
    void beginGesture(const QString& label);
    void endGesture();
    void cancelGesture();
    bool isInGesture() const { return m_beforeGesture.has_value(); }

    /// Stores lines that were solved in the background, unless the mesh has changed since `solvedFrom` was copied.
    /// Lines derive from the directions, so this is no undo step.
    bool adoptLines(Id mesh, const MeshAsset& solvedFrom, const LineField& lines);
    /// Likewise the relief of each mesh that is still the one in `measured`.
    void adoptRelief(const Scene& measured);

signals:
    /// After every change of any kind. Comparing a part of `before` with the scene is cheap.
    void changed(const burin::Scene& before);
    /// After reset(), before its changed().
    void replaced();
    void pathChanged();
    void gestureEnded();

private:
    class Step;

    /// Makes `other` the scene, and leaves the former scene in it.
    void exchange(Scene& other);

    Scene m_scene;
    QString m_path;
    QString m_origin;
    std::optional<Scene> m_beforeGesture;
    QString m_gestureLabel;
    QUndoStack m_history;
};

} // namespace burin
