#include "core/import/gltf/gltf_carried.h"
#include "core/import/gltf/gltf_meshes.h"
#include "core/import/readers.h"
#include "core/scene/carried_json.h"
#include "core/scene/fittings.h"

#include <glm/gtc/type_ptr.hpp>

namespace burin {
namespace {

void placeGltfNode(ModelDraft& draft, Id id, const QJsonObject& node) {
    if (const QJsonArray numbers = node[u"matrix"].toArray(); numbers.size() == 16) {
        dmat4 matrix;
        for (int index = 0; index < 16; ++index) {
            matrix[index / 4][index % 4] = numbers[index].toDouble();
        }
        draft.place(id, matrix);
        return;
    }
    const dvec4 turn = gltfVector(node[u"rotation"], dvec4(0, 0, 0, 1));
    draft.scene.nodes.at(id).transform = {gltfVector(node[u"translation"], dvec3(0)),
                                          dquat(turn.w, turn.x, turn.y, turn.z), gltfVector(node[u"scale"], dvec3(1))};
}

std::vector<float> gltfNumbers(const QJsonValue& array) {
    std::vector<float> numbers;
    for (const QJsonValue number : array.toArray()) {
        numbers.push_back(float(number.toDouble()));
    }
    return numbers;
}

class GltfSceneReader {
public:
    GltfSceneReader(const QByteArray& bytes, ModelDraft& draft)
        : m_file(draft.path, bytes), m_draft(draft), m_scene(draft.scene), m_nodes(m_file.list("nodes")) {}

    void read(const Progress& progress) {
        // A file may be a bare library of meshes.
        for (int mesh = 0; mesh < m_file.list("meshes").size() && m_file.list("nodes").isEmpty(); ++mesh) {
            m_nodes.append(QJsonObject{{"mesh", mesh}});
        }
        m_draft.colorEncoding = VertexTint::Linear;
        m_scene.carried = carriedOfGltfFile(m_file);
        if (hasFurtherScenes(m_file)) {
            m_draft.warn("it holds several scenes, and only the default one is opened.");
        }
        findRoots();
        const std::vector<bool> shown = shownRoots();
        std::vector<int> objects;
        for (int index = 0; index < m_nodes.size(); ++index) {
            if (shown[m_roots[index]]) {
                nodeId(index);
                if (m_nodes.at(index).toObject().contains(u"mesh")) {
                    objects.push_back(index);
                }
            }
        }
        readMeshes(objects, progress);
        for (const int index : objects) {
            readObject(index);
        }
        for (const QJsonValue animation : m_file.list("animations")) {
            readClip(animation.toObject());
            progress.report(1);
        }
    }

private:
    int nodeIndex(const QJsonValue& value) const {
        const int index = value.toInt(-1);
        if (index < 0 || index >= m_nodes.size()) {
            throw damagedModel("it refers to a node that does not exist");
        }
        return index;
    }

    void findRoots() {
        m_parents.assign(m_nodes.size(), -1);
        m_roots.assign(m_nodes.size(), -1);
        m_ids.assign(m_nodes.size(), noId);
        for (int index = 0; index < m_nodes.size(); ++index) {
            for (const QJsonValue child : m_nodes.at(index)[u"children"].toArray()) {
                if (const int earlier = std::exchange(m_parents[nodeIndex(child)], index);
                    earlier >= 0 && earlier != index) {
                    throw damagedModel("a node has two parents, or is its own ancestor");
                }
            }
        }
        for (int index = 0; index < m_nodes.size(); ++index) {
            int root = index;
            for (size_t depth = 2; m_parents[root] >= 0; ++depth) {
                root = m_parents[root];
                if (depth > m_parents.size() || root == index) {
                    throw damagedModel("a node is its own ancestor");
                }
                requireNodeDepthLimit(depth);
            }
            m_roots[index] = root;
        }
    }

    /// Those of the file's default scene, or all if that is empty.
    std::vector<bool> shownRoots() const {
        const QJsonArray listed = m_file.list("scenes").at(m_file.json()[u"scene"].toInt())[u"nodes"].toArray();
        std::vector<bool> shown(m_nodes.size(), listed.isEmpty());
        for (const QJsonValue node : listed) {
            shown[m_roots[nodeIndex(node)]] = true;
        }
        return shown;
    }

    /// Adds the node and its ancestors on first use.
    Id nodeId(int index) {
        if (m_ids[index] == noId) {
            const QJsonObject node = m_nodes.at(index).toObject();
            const Id parent = m_parents[index] < 0 ? noId : nodeId(m_parents[index]);
            m_ids[index] = m_scene.add(Node{node[u"name"].toString(), parent});
            placeGltfNode(m_draft, m_ids[index], node);
            m_scene.nodes.at(m_ids[index]).carried = carriedOfGltfNode(m_file, node);
            if (!gltfExtension(node, "KHR_node_visibility").value(u"visible").toBool(true)) {
                m_draft.hide(m_ids[index]);
            }
        }
        return m_ids[index];
    }

    static QJsonObject instanceAttributes(const QJsonObject& node) {
        return gltfExtension(node, "EXT_mesh_gpu_instancing").value(u"attributes").toObject();
    }

    size_t instanceCount(const QJsonObject& attributes) const {
        return attributes.isEmpty() ? 1 : gltfElementCount(m_file.entry("accessors", attributes.begin().value()));
    }

    void readMeshes(const std::vector<int>& objects, const Progress& progress) {
        double triangles = 0;
        for (const int index : objects) {
            const QJsonObject node = m_nodes.at(index).toObject();
            const double each = declaredGltfTriangles(m_file, m_file.entry("meshes", node[u"mesh"]));
            triangles += std::max(each, 1.0) * double(std::max<size_t>(instanceCount(instanceAttributes(node)), 1));
            requireTriangleLimit(triangles);
            m_meshIds[node[u"mesh"].toInt()] = noId;
        }
        GltfMeshReader reader(m_file, m_draft);
        for (auto& [index, id] : m_meshIds) {
            progress.report(float(m_draft.meshes.size()) / float(m_meshIds.size()));
            id = m_draft.add(reader.read(m_file.entry("meshes", index)));
        }
    }

    void readObject(int index) {
        const QJsonObject json = m_nodes.at(index).toObject();
        const Id mesh = m_meshIds.at(json[u"mesh"].toInt());
        if (const QJsonObject attributes = instanceAttributes(json); !attributes.isEmpty()) {
            readInstances(attributes, m_ids[index], mesh);
            return;
        }
        Node& node = m_scene.nodes.at(m_ids[index]);
        node.mesh = mesh;
        node.skin = json.contains(u"skin") ? skinId(json[u"skin"]) : noId;
        const QJsonObject weighted = json.contains(u"weights") ? json : m_file.entry("meshes", json[u"mesh"]);
        node.morphWeights = gltfNumbers(weighted[u"weights"]);
    }

    void readInstances(const QJsonObject& attributes, Id parent, Id mesh) {
        const std::vector<float> moves = m_file.floats(attributes[u"TRANSLATION"], 3);
        const std::vector<float> turns = m_file.floats(attributes[u"ROTATION"], 4);
        const std::vector<float> scales = m_file.floats(attributes[u"SCALE"], 3);
        for (size_t index = 0, count = instanceCount(attributes); index < count; ++index) {
            Transform transform;
            if (index * 3 < moves.size()) {
                transform.translation = glm::make_vec3(&moves[index * 3]);
            }
            if (index * 4 < turns.size()) {
                transform.rotation = dquat(turns[index * 4 + 3], dvec3(glm::make_vec3(&turns[index * 4])));
            }
            if (index * 3 < scales.size()) {
                transform.scale = glm::make_vec3(&scales[index * 3]);
            }
            m_scene.add(Node{.parent = parent, .transform = transform, .mesh = mesh});
        }
    }

    Id skinId(const QJsonValue& index) {
        const QJsonObject json = m_file.entry("skins", index);
        Id& id = m_skinIds[index.toInt()];
        if (id == noId) {
            const std::vector<float> matrices = m_file.floats(json[u"inverseBindMatrices"], 16);
            Skin skin{.carried = {carriedText(gltfMembers(json, {"name", "extras"}))}};
            for (const QJsonValue joint : json[u"joints"].toArray()) {
                const size_t first = skin.joints.size() * 16;
                skin.jointFromMesh.emplace_back(first < matrices.size() ? glm::make_mat4(&matrices[first]) : mat4(1));
                skin.joints.push_back(nodeId(nodeIndex(joint)));
            }
            id = m_scene.add(std::move(skin));
        }
        return id;
    }

    /// Of all that a pointer can move, Burin follows a camera's field of view.
    void readPointerChannel(const QString& pointer, const QJsonValue& sampler, Clip& clip) {
        if (!pointer.startsWith(u"/cameras/") || !pointer.endsWith(u"/perspective/yfov")) {
            m_draft.warn("its clips change materials, lights or visibility, which Burin does not follow.");
            return;
        }
        const std::vector<float> angles = m_file.floats(sampler[u"output"], 1);
        const size_t stride = sampler[u"interpolation"] == "CUBICSPLINE" ? 3 : 1;
        for (int index = 0; index < m_nodes.size(); ++index) {
            const bool isMeant =
                m_ids[index] != noId && m_nodes.at(index)[u"camera"] == pointer.section('/', 2, 2).toInt();
            if (const std::optional<Lens> lens = isMeant ? lensOf(m_scene.nodes.at(m_ids[index])) : std::nullopt) {
                Channel& zooms = clip.lenses.emplace_back(
                    Channel{.node = m_ids[index], .times = m_file.floats(sampler[u"input"], 1)});
                for (size_t key = stride / 2; key < angles.size(); key += stride) {
                    zooms.values.push_back(float(lens->halfHeight) / std::tan(angles[key] / 2));
                }
            }
        }
    }

    void readClip(const QJsonObject& animation) {
        static const QStringList paths{"translation", "rotation", "scale", "weights"};
        constexpr std::array<size_t, 4> widths{3, 4, 3, 1};
        const QJsonValue own = animation[u"extras"][u"burin"];
        Clip clip{.name = animation[u"name"].toString(),
                  .seconds = own[u"seconds"].toDouble(),
                  .carried = {carriedText(gltfMembers(animation, {"extras"}))}};
        for (const QJsonValue zooms : own[u"zooms"].toArray()) {
            clip.lenses.push_back({.node = m_ids[nodeIndex(zooms[u"node"])],
                                   .times = gltfNumbers(zooms[u"times"]),
                                   .values = gltfNumbers(zooms[u"values"])});
        }
        for (const QJsonValue channel : animation[u"channels"].toArray()) {
            const qsizetype path = paths.indexOf(channel[u"target"][u"path"].toString());
            const QJsonValue sampler = animation[u"samplers"][channel[u"sampler"].toInt(-1)];
            if (const QJsonObject pointed = gltfExtension(channel[u"target"].toObject(), "KHR_animation_pointer");
                !pointed.isEmpty()) {
                readPointerChannel(pointed[u"pointer"].toString(), sampler, clip);
            }
            if (path < 0 || channel[u"target"][u"node"].isUndefined()) {
                continue;
            }
            const QString kind = sampler[u"interpolation"].toString();
            clip.channels.push_back({m_ids[nodeIndex(channel[u"target"][u"node"])], AnimatedProperty(path),
                                     kind == "STEP"          ? Interpolation::Step
                                     : kind == "CUBICSPLINE" ? Interpolation::Cubic
                                                             : Interpolation::Linear,
                                     m_file.floats(sampler[u"input"], 1),
                                     m_file.floats(sampler[u"output"], widths[path])});
        }
        m_draft.clips.push_back(std::move(clip));
    }

    GltfFile m_file;
    ModelDraft& m_draft;
    Scene& m_scene;
    QJsonArray m_nodes;
    std::vector<int> m_parents;
    std::vector<int> m_roots;
    std::vector<Id> m_ids;
    std::map<int, Id> m_meshIds;
    std::map<int, Id> m_skinIds;
};

} // namespace

void readGltf(const QByteArray& bytes, ModelDraft& draft, const Progress& progress) {
    GltfSceneReader(bytes, draft).read(progress);
}

} // namespace burin
