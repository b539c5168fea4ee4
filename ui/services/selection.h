#pragma once

#include "core/document/document.h"
#include "core/editing/fixtures.h"

namespace burin {

/// The selected nodes, lights and views, and the material being tuned. It never names anything that the scene lacks.
class Selection : public QObject {
    Q_OBJECT

public:
    explicit Selection(const Document& document);

    /// In the order in which they were selected.
    const std::vector<Id>& nodes() const { return m_nodes; }
    /// The one selected last, or noId.
    Id active() const { return m_nodes.empty() ? noId : m_nodes.back(); }
    bool contains(Id node) const;
    /// The nodes with a mesh among the selected ones and all below them.
    std::vector<Id> objects() const;

    /// Also makes the material of the active node's mesh part the current one.
    void set(std::vector<Id> nodes, size_t part = 0);
    void toggle(Id node, size_t part = 0);
    void clear() { set({}); }

    const std::vector<Fixture>& fixtures() const { return m_fixtures; }
    void setFixtures(std::vector<Fixture> fixtures, std::vector<Id> nodes = {});
    bool isEmpty() const { return m_nodes.empty() && m_fixtures.empty(); }

    /// The mesh part of the active node that was clicked.
    size_t part() const { return m_part; }
    /// A name in Scene::materials; empty only if the scene has none. It follows what is given to the active part.
    const QString& material() const { return m_material; }
    void setMaterial(const QString& name);

signals:
    void changed();
    void materialChanged();

private:
    void replace(std::vector<Id> nodes, size_t part, std::vector<Fixture> fixtures);
    bool followFixtures(const Scene& before);
    void followScene(const Scene& before);
    QString activeMaterial(const Scene& scene) const;

    const Document& m_document;
    std::vector<Id> m_nodes;
    std::vector<Fixture> m_fixtures;
    size_t m_part = 0;
    QString m_material;
};

} // namespace burin
