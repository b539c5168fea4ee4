#include "ui/services/selection.h"

namespace burin {
namespace {

QString firstMaterialInUse(const Scene& scene) {
    for (const auto& [id, node] : scene.nodes) {
        if (!node.materials.empty() && scene.materials.contains(node.materials.front())) {
            return node.materials.front();
        }
    }
    return scene.materials.empty() ? QString() : scene.materials.begin()->first;
}

bool isInUse(const Scene& scene, const QString& material) {
    return std::ranges::any_of(
        scene.nodes, [&](const auto& entry) { return std::ranges::contains(entry.second.materials, material); });
}

} // namespace

Selection::Selection(const Document& document) : m_document(document) {
    connect(&document, &Document::changed, this, &Selection::followScene);
    connect(&document, &Document::replaced, this, [this] {
        m_nodes.clear();
        m_fixtures.clear();
        m_part = 0;
        m_material = firstMaterialInUse(m_document.scene());
        emit changed();
        emit materialChanged();
    });
}

bool Selection::contains(Id node) const {
    return std::ranges::contains(m_nodes, node);
}

std::vector<Id> Selection::objects() const {
    const Scene& scene = m_document.scene();
    const std::set<Id> selected(m_nodes.begin(), m_nodes.end());
    std::vector<Id> objects = selected.empty() ? std::vector<Id>() : objectsOf(scene);
    std::erase_if(objects, [&](Id node) {
        while (node != noId && !selected.contains(node)) {
            node = scene.nodes.at(node).parent;
        }
        return node == noId;
    });
    return objects;
}

void Selection::set(std::vector<Id> nodes, size_t part) {
    replace(std::move(nodes), part, {});
}

void Selection::setFixtures(std::vector<Fixture> fixtures, std::vector<Id> nodes) {
    replace(std::move(nodes), 0, std::move(fixtures));
}

void Selection::replace(std::vector<Id> nodes, size_t part, std::vector<Fixture> fixtures) {
    std::set<Id> seen;
    std::erase_if(nodes,
                  [&](Id node) { return !m_document.scene().nodes.contains(node) || !seen.insert(node).second; });
    const bool differs = nodes != m_nodes || part != m_part || fixtures != m_fixtures;
    m_fixtures = std::move(fixtures);
    m_nodes = std::move(nodes);
    m_part = part;
    if (differs) {
        emit changed();
    }
    setMaterial(activeMaterial(m_document.scene()));
}

void Selection::toggle(Id node, size_t part) {
    std::vector<Id> nodes = m_nodes;
    const bool removed = std::erase(nodes, node) > 0;
    if (!removed) {
        nodes.push_back(node);
    }
    replace(std::move(nodes), removed ? 0 : part, m_fixtures);
}

void Selection::setMaterial(const QString& name) {
    if (name != m_material && m_document.scene().materials.contains(name)) {
        m_material = name;
        emit materialChanged();
    }
}

/// Returns whether any went or moved in the list.
bool Selection::followFixtures(const Scene& before) {
    const Scene& scene = m_document.scene();
    const std::vector<Fixture> former = m_fixtures;
    for (Fixture& fixture : m_fixtures) {
        if (fixture.kind == Fixture::Kind::View && size_t(fixture.index) < before.views.size()) {
            const View* view = findView(scene, before.views[fixture.index].name);
            const bool isRenamed = view == nullptr && scene.views.size() == before.views.size();
            fixture.index = view != nullptr ? int(view - scene.views.data()) : isRenamed ? fixture.index : -1;
        }
    }
    std::erase_if(m_fixtures, [all = fixturesOf(scene)](Fixture each) { return !std::ranges::contains(all, each); });
    return m_fixtures != former;
}

void Selection::followScene(const Scene& before) {
    const Scene& scene = m_document.scene();
    const QString former = m_material;
    const bool shrank = std::erase_if(m_nodes, [&](Id node) { return !scene.nodes.contains(node); }) > 0;
    if (shrank) {
        m_part = 0;
    }
    const QString given = activeMaterial(scene);
    if (!given.isEmpty() && given != activeMaterial(before)) {
        m_material = given;
    }
    if (!scene.materials.contains(m_material) || (isInUse(before, m_material) && !isInUse(scene, m_material))) {
        m_material = scene.materials.contains(given) ? given : firstMaterialInUse(scene);
    }
    if (followFixtures(before) || shrank) {
        emit changed();
    }
    if (m_material != former) {
        emit materialChanged();
    }
}

QString Selection::activeMaterial(const Scene& scene) const {
    const auto found = scene.nodes.find(active());
    return found != scene.nodes.end() && m_part < found->second.materials.size() ? found->second.materials[m_part]
                                                                                 : QString();
}

} // namespace burin
