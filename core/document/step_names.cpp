#include "core/document/step_names.h"

#include <set>

namespace burin {
namespace {

/// Those that came, went or changed.
template <class Key, class Value>
std::set<Key> changedKeys(const std::map<Key, Value>& before, const std::map<Key, Value>& after) {
    std::set<Key> keys;
    for (const auto& [from, to] : {std::pair(&before, &after), {&after, &before}}) {
        for (const auto& [key, value] : *from) {
            if (const auto found = to->find(key); found == to->end() || (from == &before && found->second != value)) {
                keys.insert(key);
            }
        }
    }
    return keys;
}

QStringList changedObjects(const Scene& before, const Scene& after) {
    std::set<Id> nodes = changedKeys(before.nodes, after.nodes);
    const std::set<Id> meshes = changedKeys(before.meshes, after.meshes);
    for (const auto& [id, node] : after.nodes) {
        if (meshes.contains(node.mesh)) {
            nodes.insert(id);
        }
    }
    QStringList names;
    for (const Id id : nodes) {
        // What came or went with its parent is not worth naming.
        if (const Node& node = after.nodes.contains(id) ? after.nodes.at(id) : before.nodes.at(id);
            !nodes.contains(node.parent)) {
            names << node.name;
        }
    }
    return names;
}

QStringList changedViews(const Scene& before, const Scene& after) {
    const bool shrinks = after.views.size() < before.views.size();
    const std::vector<View>& others = shrinks ? after.views : before.views;
    QStringList names;
    for (const View& view : shrinks ? before.views : after.views) {
        if (!std::ranges::contains(others, view)) {
            names << view.name;
        }
    }
    return names;
}

} // namespace

QString stepName(const QString& label, const Scene& before, const Scene& after) {
    const std::set<QString> materials = changedKeys(before.materials, after.materials);
    for (const auto& [names, noun] : {std::pair(changedObjects(before, after), "objects"),
                                      {QStringList(materials.begin(), materials.end()), "materials"},
                                      {changedViews(before, after), "views"}}) {
        if (!names.isEmpty()) {
            const QString subject =
                names.size() > 2 ? QString("%1 %2").arg(names.size()).arg(noun) : names.join(", ").simplified();
            return subject.isEmpty() || label.endsWith(' ' + subject) ? label : label + " · " + subject;
        }
    }
    return label;
}

} // namespace burin
