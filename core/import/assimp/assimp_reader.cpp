#include "core/import/assimp/assimp_reader.h"

#include "core/import/assimp/assimp_meshes.h"
#include "core/import/draft/faults.h"

#include <assimp/IOSystem.hpp>
#include <assimp/Importer.hpp>
#include <assimp/config.h>

#include <QFileInfo>

#include <set>

namespace burin {
namespace {

class NoFiles : public Assimp::IOSystem {
public:
    bool Exists(const char* /*file*/) const override { return false; }
    char getOsSeparator() const override { return '/'; }
    Assimp::IOStream* Open(const char* /*file*/, const char* /*mode*/) override { return nullptr; }
    void Close(Assimp::IOStream* /*file*/) override {}
};

template <class Key>
Channel channelFromAssimp(Id node, AnimatedProperty property, std::span<Key> keys, double ticksPerSecond) {
    Channel channel{.node = node, .property = property};
    for (const Key& key : keys) {
        channel.times.push_back(float(key.mTime / ticksPerSecond));
        channel.values.insert(channel.values.end(), {key.mValue.x, key.mValue.y, key.mValue.z});
        if constexpr (std::is_same_v<Key, aiQuatKey>) {
            channel.values.push_back(key.mValue.w);
        }
    }
    return channel;
}

class AssimpSceneReader {
public:
    AssimpSceneReader(const aiScene& source, ModelDraft& draft) : m_source(source), m_draft(draft) {}

    void read(const DaeMorphs& morphs, const Progress& progress) {
        const aiNode& root = *m_source.mRootNode;
        const dmat4 rootMatrix = fromAssimp(root.mTransformation);
        const bool needsRoot = rootMatrix != dmat4(1) || root.mNumMeshes > 0;
        const Node top{QFileInfo(m_draft.path).completeBaseName(), noId, Transform::fromMatrix(rootMatrix)};
        const Id rootId = needsRoot ? m_draft.scene.add(top) : noId;
        if (needsRoot) {
            m_added.emplace_back(&root, rootId);
        }
        addChildren(root, rootId, needsRoot ? 1 : 0);

        AssimpMeshReader meshes(m_source, m_draft, m_nodes, morphs);
        for (size_t index = 0; index < m_added.size(); ++index) {
            progress.report(float(index) / float(m_added.size()));
            meshes.attach(*m_added[index].first, m_draft.scene.nodes.at(m_added[index].second));
        }
        for (const aiAnimation* animation : std::span(m_source.mAnimations, m_source.mNumAnimations)) {
            readClip(*animation);
        }
    }

private:
    void addChildren(const aiNode& parent, Id parentId, size_t depth) {
        requireNodeDepthLimit(depth);
        for (const aiNode* child : std::span(parent.mChildren, parent.mNumChildren)) {
            const QString name = fromAssimp(child->mName);
            const Id id = m_draft.scene.add(Node{name, parentId});
            m_draft.place(id, fromAssimp(child->mTransformation));
            // Where a bone and an object share a name, skins and clips more likely mean the bone.
            if (const auto [entry, isNew] = m_nodes.try_emplace(name, id);
                !isNew && child->mNumMeshes == 0 && m_objectNames.erase(name) > 0) {
                entry->second = id;
            } else if (isNew && child->mNumMeshes > 0) {
                m_objectNames.insert(name);
            }
            m_added.emplace_back(child, id);
            addChildren(*child, id, depth + 1);
        }
    }

    Id nodeNamed(const QString& name) const {
        const auto found = m_nodes.find(name);
        return found != m_nodes.end() ? found->second : noId;
    }

    void readClip(const aiAnimation& animation) {
        const double rate = animation.mTicksPerSecond > 0 ? animation.mTicksPerSecond : 25;
        Clip clip{.name = fromAssimp(animation.mName), .seconds = animation.mDuration / rate};
        for (const aiNodeAnim* track : std::span(animation.mChannels, animation.mNumChannels)) {
            const Id node = nodeNamed(fromAssimp(track->mNodeName));
            const auto add = [&](AnimatedProperty property, auto* keys, size_t count) {
                if (node != noId && count > 0) {
                    clip.channels.push_back(channelFromAssimp(node, property, std::span(keys, count), rate));
                }
            };
            add(AnimatedProperty::Translation, track->mPositionKeys, track->mNumPositionKeys);
            add(AnimatedProperty::Rotation, track->mRotationKeys, track->mNumRotationKeys);
            add(AnimatedProperty::Scale, track->mScalingKeys, track->mNumScalingKeys);
        }
        m_draft.clips.push_back(std::move(clip));
    }

    const aiScene& m_source;
    ModelDraft& m_draft;
    NodesByName m_nodes;
    std::set<QString> m_objectNames;
    std::vector<std::pair<const aiNode*, Id>> m_added;
};

} // namespace

void readWithAssimp(const QByteArray& bytes, const DaeMorphs& morphs, ModelDraft& draft, const Progress& progress) {
    Assimp::Importer importer;
    importer.SetIOHandler(new NoFiles);
    importer.SetPropertyBool(AI_CONFIG_IMPORT_NO_SKELETON_MESHES, true);
    importer.SetPropertyBool(AI_CONFIG_IMPORT_REMOVE_EMPTY_BONES, false);
    // No post-processing: Assimp's steps join vertices across colour seams and delete bones.
    const aiScene* source = importer.ReadFileFromMemory(bytes.constData(), size_t(bytes.size()), 0, "dae");
    if (source == nullptr || source->mRootNode == nullptr) {
        const QString reason = QString::fromUtf8(importer.GetErrorString()).simplified();
        if (reason.contains("bad_alloc")) {
            throw std::bad_alloc();
        }
        throw damagedModel(reason.left(160));
    }
    AssimpSceneReader(*source, draft).read(morphs, progress.part(0.6F, 1));
}

} // namespace burin
