#include "core/export/mesh/glb_writer.h"

#include "core/export/mesh/exportable_scene.h"
#include "core/export/mesh/glb_geometry.h"
#include "core/export/mesh/glb_materials.h"
#include "core/files/hand_lines.h"
#include "core/files/material_file.h"
#include "core/scene/carried_json.h"

namespace burin {
namespace {

template <class Key>
QJsonObject extrasFor(const std::map<Key, QJsonObject>& extras, const Key& key) {
    const auto found = extras.find(key);
    return found != extras.end() ? found->second : QJsonObject();
}

QJsonObject withExtras(QJsonObject owner, const QJsonObject& extras) {
    if (!extras.isEmpty()) {
        QJsonObject all = owner.value(u"extras").toObject();
        all["burin"] = extras;
        owner["extras"] = all;
    }
    return owner;
}

void putTransform(const Transform& transform, QJsonObject& node) {
    if (transform.translation != dvec3(0)) {
        node["translation"] = jsonNumbers(transform.translation);
    }
    if (const dquat turn = glm::normalize(transform.rotation); turn != Transform().rotation) {
        node["rotation"] = jsonNumbers(glm::clamp(dvec4(turn.x, turn.y, turn.z, turn.w), -1.0, 1.0));
    }
    if (transform.scale != dvec3(1)) {
        node["scale"] = jsonNumbers(transform.scale);
    }
}

QJsonArray jsonList(const std::vector<float>& numbers) {
    QJsonArray list;
    std::ranges::copy(numbers, std::back_inserter(list));
    return list;
}

/// What the user did not hide is written. Afterwards `hiddenBy` marks just those that the file must hide again.
Scene withKeptNodesShown(Scene scene) {
    for (auto& [id, node] : scene.nodes) {
        node.hiddenBy = node.visible ? HiddenBy::User : node.hiddenBy;
        node.visible = node.visible || node.hiddenBy != HiddenBy::User;
    }
    return scene;
}

class GlbSceneWriter {
public:
    GlbSceneWriter(const Scene& scene, const GlbOptions& options) : m_scene(scene), m_options(options) {
        for (const auto& [id, node] : scene.nodes) {
            m_nodeIndices.emplace(id, int(m_nodeIndices.size()));
        }
    }

    QByteArray write(const Progress& progress) {
        std::map<Id, std::vector<Id>> children = childrenByParent(m_scene);
        for (const auto& [id, node] : m_scene.nodes) {
            progress.report(float(m_nodeIndices.at(id)) / float(m_nodeIndices.size()));
            addNode(id, node, children[id]);
        }
        QJsonObject root = handedOn(m_scene.carried);
        root.remove(u"lost");
        QJsonObject scene = root.take(u"scene").toObject();
        scene["nodes"] = indicesOf(children[noId]);
        m_glb.add("scenes", withExtras(scene, m_options.sceneExtras));
        for (const ClipRef& clip : m_scene.clips) {
            addAnimation(exportableClip(m_scene, *clip));
        }
        return m_glb.finish(root);
    }

private:
    QJsonObject handedOn(const Carried& carried) const { return m_options.isWhole ? jsonOf(carried) : QJsonObject(); }

    QJsonArray indicesOf(const std::vector<Id>& nodes) const {
        QJsonArray indices;
        for (const Id node : nodes) {
            indices.append(m_nodeIndices.at(node));
        }
        return indices;
    }

    void addNode(Id id, const Node& node, const std::vector<Id>& children) {
        QJsonObject json = handedOn(node.carried);
        json["name"] = node.name;
        if (json.contains(u"camera")) {
            json["camera"] = m_glb.addOnce("cameras", json.value(u"camera").toObject());
        }
        QJsonObject extensions;
        if (json.contains(u"light")) {
            extensions["KHR_lights_punctual"] =
                QJsonObject{{"light", m_glb.addOnce("lights", json.take(u"light").toObject())}};
        }
        if (m_options.isWhole && node.hiddenBy == HiddenBy::File) {
            extensions["KHR_node_visibility"] = QJsonObject{{"visible", false}};
        }
        if (!extensions.isEmpty()) {
            json["extensions"] = extensions;
        }
        putTransform(node.transform, json);
        if (!children.empty()) {
            json["children"] = indicesOf(children);
        }
        if (node.mesh != noId) {
            json["mesh"] = meshIndex(node);
        }
        if (node.skin != noId) {
            json["skin"] = skinIndex(node.skin);
        }
        if (std::ranges::any_of(node.morphWeights, [](float weight) { return weight != 0; })) {
            json["weights"] = jsonList(node.morphWeights);
        }
        m_glb.add("nodes", withExtras(json, extrasFor(m_options.nodeExtras, id)));
    }

    /// In glTF the materials belong to the mesh, so objects that differ in them share only the arrays.
    int meshIndex(const Node& node) {
        const bool skinned = node.skin != noId;
        const auto [entry, isNew] = m_meshes.try_emplace({node.mesh, skinned, node.materials});
        if (!isNew) {
            return entry->second;
        }
        const MeshAsset& asset = m_scene.meshes.at(node.mesh);
        std::vector<QJsonObject>& parts = m_geometry[{node.mesh, skinned}];
        if (parts.empty()) {
            parts = addGlbGeometry(m_glb, asset, skinned, m_options,
                                   m_options.attributes ? m_options.attributes(node.mesh, asset)
                                                        : std::vector<CornerAttribute>());
        }
        QJsonObject extras = extrasFor(m_options.primitiveExtras, node.mesh);
        extras["linePeriod"] = double(asset.lines.period.x);
        extras["crossPeriod"] = double(asset.lines.period.y);
        QJsonArray primitives;
        for (size_t part = 0; part < parts.size(); ++part) {
            if (QJsonObject primitive = parts[part]; !primitive.isEmpty()) {
                const Surface surface = surfaceOfPart(asset, part);
                primitive["material"] = materialIndex(materialNameOf(node, part), surface);
                primitive["extras"] = handedOn(surface.carried).value(u"primitive")[u"extras"];
                QJsonObject own = extras;
                if (surface.cutFrom >= 0 && !parts[size_t(surface.cutFrom)].isEmpty()) {
                    const auto isWritten = [](const QJsonObject& each) { return !each.isEmpty(); };
                    own["cutFrom"] = int(std::count_if(parts.begin(), parts.begin() + surface.cutFrom, isWritten));
                    own["plainBorder"] = surface.plainBorder;
                }
                if (surface.cutFrom >= 0 && m_options.isWhole) {
                    own["material"] = QString::fromUtf8(
                        encodeMaterial({materialNameOf(node, part), {}, materialOf(m_scene, node, part)}));
                }
                primitives.append(withExtras(primitive, own));
            }
        }
        QJsonObject mesh = handedOn(asset.carried);
        mesh["name"] = asset.name;
        mesh["primitives"] = primitives;
        QJsonArray morphNames;
        for (const MorphTarget& morph : asset.mesh->morphs) {
            morphNames.append(QString::fromStdString(morph.name));
        }
        if (!morphNames.isEmpty()) {
            QJsonObject meshExtras = mesh.value(u"extras").toObject();
            meshExtras["targetNames"] = morphNames;
            mesh["extras"] = meshExtras;
        }
        return entry->second =
                   m_glb.add("meshes", withExtras(mesh, m_options.isWhole ? handLinesJson(asset) : QJsonObject()));
    }

    int materialIndex(const QString& name, const Surface& surface) {
        QJsonObject material =
            m_options.isWhole ? m_materials.wholeMaterial(surface) : m_materials.plainMaterial(surface);
        material["name"] = name;
        return m_glb.addOnce("materials", withExtras(material, extrasFor(m_options.materialExtras, name)));
    }

    int skinIndex(Id id) {
        const auto [entry, isNew] = m_skins.try_emplace(id);
        if (isNew) {
            const Skin& skin = m_scene.skins.at(id);
            std::vector<float> numbers;
            for (const dmat4& matrix : skin.jointFromMesh) {
                for (int index = 0; index < 16; ++index) {
                    numbers.push_back(float(matrix[index / 4][index % 4]));
                }
            }
            QJsonObject json = handedOn(skin.carried);
            json["joints"] = indicesOf(skin.joints);
            json["inverseBindMatrices"] = m_glb.addFloats(numbers, 16, GlbBuilder::Use::Data);
            entry->second = m_glb.add("skins", json);
        }
        return entry->second;
    }

    /// Most channels share their times, and many their values.
    int keysIndex(const std::vector<float>& numbers, int width, bool bounded) {
        const auto [entry, isNew] = m_keys.try_emplace({width, bounded, numbers});
        if (isNew) {
            entry->second = m_glb.addFloats(numbers, width, GlbBuilder::Use::Data, bounded);
        }
        return entry->second;
    }

    void addAnimation(const Clip& clip) {
        constexpr std::array<const char*, 4> paths{"translation", "rotation", "scale", "weights"};
        constexpr std::array<int, 4> widths{3, 4, 3, 1};
        constexpr std::array<const char*, 3> interpolations{"LINEAR", "STEP", "CUBICSPLINE"};
        QJsonArray samplers;
        QJsonArray channels;
        for (const Channel& channel : clip.channels) {
            const auto property = size_t(channel.property);
            const QJsonObject target{{"node", m_nodeIndices.at(channel.node)}, {"path", paths[property]}};
            channels.append(QJsonObject{{"sampler", samplers.size()}, {"target", target}});
            samplers.append(QJsonObject{{"input", keysIndex(channel.times, 1, true)},
                                        {"output", keysIndex(channel.values, widths[property], false)},
                                        {"interpolation", interpolations[size_t(channel.interpolation)]}});
        }
        if (!channels.isEmpty()) {
            QJsonObject animation = handedOn(clip.carried);
            animation["name"] = clip.name;
            animation["samplers"] = samplers;
            animation["channels"] = channels;
            m_glb.add("animations", withExtras(animation, zoomsOf(clip)));
        }
    }

    /// Plain glTF cannot move a lens.
    QJsonObject zoomsOf(const Clip& clip) const {
        QJsonArray zooms;
        for (const Channel& lens : clip.lenses) {
            if (m_nodeIndices.contains(lens.node)) {
                zooms.append(QJsonObject{{"node", m_nodeIndices.at(lens.node)},
                                         {"times", jsonList(lens.times)},
                                         {"values", jsonList(lens.values)}});
            }
        }
        return clip.lenses.empty() ? QJsonObject() : QJsonObject{{"zooms", zooms}};
    }

    const Scene& m_scene;
    const GlbOptions& m_options;
    GlbBuilder m_glb;
    std::map<Id, int> m_nodeIndices;
    std::map<std::pair<Id, bool>, std::vector<QJsonObject>> m_geometry;
    std::map<std::tuple<Id, bool, std::vector<QString>>, int> m_meshes;
    GlbMaterialWriter m_materials{m_glb};
    std::map<Id, int> m_skins;
    std::map<std::tuple<int, bool, std::vector<float>>, int> m_keys;
};

} // namespace

QByteArray encodeGlb(const Scene& scene, const GlbOptions& options, const Progress& progress) {
    return GlbSceneWriter(exportableScene(options.isWhole ? withKeptNodesShown(scene) : scene, progress), options)
        .write(progress);
}

} // namespace burin
