#include "core/export/mesh/glb_writer.h"

#include "core/export/mesh/exportable_scene.h"
#include "core/export/mesh/glb_geometry.h"

#include <QJsonDocument>

namespace burin {
namespace {

template <class Key>
QJsonObject extrasFor(const std::map<Key, QJsonObject>& extras, const Key& key) {
    const auto found = extras.find(key);
    return found != extras.end() ? found->second : QJsonObject();
}

QJsonObject withExtras(QJsonObject owner, const QJsonObject& extras) {
    if (!extras.isEmpty()) {
        owner["extras"] = QJsonObject{{"burin", extras}};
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
        m_glb.add("scenes", withExtras({{"nodes", indicesOf(children[noId])}}, m_options.sceneExtras));
        for (const ClipRef& clip : m_scene.clips) {
            addAnimation(exportableClip(m_scene, *clip));
        }
        return m_glb.finish();
    }

private:
    QJsonArray indicesOf(const std::vector<Id>& nodes) const {
        QJsonArray indices;
        for (const Id node : nodes) {
            indices.append(m_nodeIndices.at(node));
        }
        return indices;
    }

    void addNode(Id id, const Node& node, const std::vector<Id>& children) {
        QJsonObject json{{"name", node.name}};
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
            QJsonArray weights;
            std::ranges::copy(node.morphWeights, std::back_inserter(weights));
            json["weights"] = weights;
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
            parts = addGlbGeometry(m_glb, asset, skinned, m_options.axes,
                                   m_options.attributes ? m_options.attributes(node.mesh, asset)
                                                        : std::vector<CornerAttribute>());
        }
        QJsonObject extras = extrasFor(m_options.primitiveExtras, node.mesh);
        extras["linePeriod"] = double(asset.lines.period.x);
        extras["crossPeriod"] = double(asset.lines.period.y);
        QJsonArray primitives;
        for (size_t part = 0; part < parts.size(); ++part) {
            if (QJsonObject primitive = parts[part]; !primitive.isEmpty()) {
                primitive["material"] = materialIndex(materialNameOf(node, part),
                                                      m_options.withSurfaces ? surfaceOfPart(asset, part) : Surface());
                primitives.append(withExtras(primitive, extras));
            }
        }
        QJsonObject mesh{{"name", asset.name}, {"primitives", primitives}};
        QJsonArray morphNames;
        for (const MorphTarget& morph : asset.mesh->morphs) {
            morphNames.append(QString::fromStdString(morph.name));
        }
        if (!morphNames.isEmpty()) {
            mesh["extras"] = QJsonObject{{"targetNames", morphNames}};
        }
        return entry->second = m_glb.add("meshes", mesh);
    }

    int materialIndex(const QString& name, const Surface& surface) {
        QJsonObject material{{"name", name}, {"doubleSided", true}};
        QJsonObject shading{{"metallicFactor", 0}};
        vec4 color = glm::clamp(surface.baseColor, 0.0F, 1.0F);
        if (const int texture = surface.texture ? textureIndex(*surface.texture) : -1; texture >= 0) {
            shading["baseColorTexture"] = QJsonObject{{"index", texture}};
            if (surface.alphaCutoff > 0) {
                material["alphaMode"] = "MASK";
                material["alphaCutoff"] = double(surface.alphaCutoff);
                color.a = 1;
            }
        }
        shading["baseColorFactor"] = jsonNumbers(color);
        material["pbrMetallicRoughness"] = shading;
        const auto [entry, isNew] = m_materials.try_emplace(QJsonDocument(material).toJson());
        if (isNew) {
            entry->second = m_glb.add("materials", withExtras(material, extrasFor(m_options.materialExtras, name)));
        }
        return entry->second;
    }

    /// −1 for a picture that cannot be decoded.
    int textureIndex(const Image& image) {
        const auto [entry, isNew] = m_textures.try_emplace(&image, -1);
        const bool jpeg = image.encoded().startsWith("\xFF\xD8\xFF");
        const bool standard = jpeg || image.encoded().startsWith("\x89PNG");
        if (isNew && (standard || !image.pixels().isNull())) {
            const int view = m_glb.addView(standard ? image.encoded() : encodePng(image.pixels()));
            const int source = m_glb.add(
                "images",
                {{"name", image.name()}, {"bufferView", view}, {"mimeType", jpeg ? "image/jpeg" : "image/png"}});
            entry->second = m_glb.add("textures", {{"source", source}});
        }
        return entry->second;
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
            entry->second =
                m_glb.add("skins", {{"joints", indicesOf(skin.joints)},
                                    {"inverseBindMatrices", m_glb.addFloats(numbers, 16, GlbBuilder::Use::Data)}});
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
            m_glb.add("animations", {{"name", clip.name}, {"samplers", samplers}, {"channels", channels}});
        }
    }

    const Scene& m_scene;
    const GlbOptions& m_options;
    GlbBuilder m_glb;
    std::map<Id, int> m_nodeIndices;
    std::map<std::pair<Id, bool>, std::vector<QJsonObject>> m_geometry;
    std::map<std::tuple<Id, bool, std::vector<QString>>, int> m_meshes;
    std::map<QByteArray, int> m_materials;
    std::map<const Image*, int> m_textures;
    std::map<Id, int> m_skins;
    std::map<std::tuple<int, bool, std::vector<float>>, int> m_keys;
};

} // namespace

QByteArray encodeGlb(const Scene& scene, const GlbOptions& options, const Progress& progress) {
    return GlbSceneWriter(exportableScene(scene, progress), options).write(progress);
}

} // namespace burin
