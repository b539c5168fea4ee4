#include "core/import/assimp/assimp_reader.h"

#include "core/import/assimp/assimp_meshes.h"
#include "core/import/assimp/fold_pivots.h"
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

/// FBX states its axes and unit in the metadata. DAE's arrive in the root's matrix.
dmat4 metresFromFileSpace(const aiScene& source) {
    if (source.mMetaData == nullptr) {
        return dmat4(1);
    }
    dmat3 axes(0);
    const std::array<std::string, 3> names{"CoordAxis", "UpAxis", "FrontAxis"};
    for (int row = 0; row < 3; ++row) {
        int32_t axis = row;
        int32_t sign = 1;
        source.mMetaData->Get(names[row], axis);
        source.mMetaData->Get(names[row] + "Sign", sign);
        axes[std::clamp(axis, 0, 2)][row] = sign < 0 ? -1 : 1;
    }
    float centimetres = 100;
    double wideCentimetres = 0;
    source.mMetaData->Get("UnitScaleFactor", centimetres);
    const double unit = source.mMetaData->Get("UnitScaleFactor", wideCentimetres) ? wideCentimetres : centimetres;
    return {(glm::determinant(axes) != 0 ? axes : dmat3(1)) * (unit > 0 ? unit / 100 : 1)};
}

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

    void read(const Progress& progress) {
        const aiNode& root = *m_source.mRootNode;
        const dmat4 rootMatrix = metresFromFileSpace(m_source) * fromAssimp(root.mTransformation);
        const bool needsRoot = rootMatrix != dmat4(1) || root.mNumMeshes > 0;
        const Node top{QFileInfo(m_draft.path).completeBaseName(), noId, Transform::fromMatrix(rootMatrix)};
        const Id rootId = needsRoot ? m_draft.scene.add(top) : noId;
        if (needsRoot) {
            m_added.emplace_back(&root, rootId);
        }
        addChildren(root, rootId, needsRoot ? 1 : 0);

        AssimpMeshReader meshes(m_source, m_draft, m_nodes);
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
            addChildren(*child, id, depth + (isPivotName(name) ? 0 : 1));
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
        for (const aiMeshMorphAnim* track : std::span(animation.mMorphMeshChannels, animation.mNumMorphMeshChannels)) {
            readMorphTrack(*track, rate, clip);
        }
        m_draft.clips.push_back(std::move(clip));
    }

    /// A key lists only the morphs that have a key at its time, so each morph is interpolated between its own.
    void readMorphTrack(const aiMeshMorphAnim& track, double rate, Clip& clip) const {
        const QString name = fromAssimp(track.mName);
        const Id node = m_nodes.contains(name) ? nodeNamed(name) : nodeNamed(name.section('*', 0, -2));
        if (node == noId || m_draft.scene.nodes.at(node).mesh == noId) {
            return;
        }
        std::vector<Channel> curves(m_draft.meshes.at(m_draft.scene.nodes.at(node).mesh).mesh.morphs.size());
        Channel channel{.node = node, .property = AnimatedProperty::MorphWeights};
        for (const aiMeshMorphKey& key : std::span(track.mKeys, track.mNumKeys)) {
            channel.times.push_back(float(key.mTime / rate));
            for (unsigned entry = 0; entry < key.mNumValuesAndWeights; ++entry) {
                if (key.mValues[entry] < curves.size()) {
                    curves[key.mValues[entry]].times.push_back(channel.times.back());
                    curves[key.mValues[entry]].values.push_back(float(key.mWeights[entry]));
                }
            }
        }
        for (const float time : channel.times) {
            for (const Channel& curve : curves) {
                channel.values.push_back(curve.times.empty() ? 0 : float(sampleChannel(curve, time)[0]));
            }
        }
        clip.channels.push_back(std::move(channel));
    }

    const aiScene& m_source;
    ModelDraft& m_draft;
    NodesByName m_nodes;
    std::set<QString> m_objectNames;
    std::vector<std::pair<const aiNode*, Id>> m_added;
};

} // namespace

void readWithAssimp(const QByteArray& bytes, const char* suffix, ModelDraft& draft, const Progress& progress) {
    Assimp::Importer importer;
    importer.SetIOHandler(new NoFiles);
    importer.SetPropertyBool(AI_CONFIG_IMPORT_NO_SKELETON_MESHES, true);
    importer.SetPropertyBool(AI_CONFIG_IMPORT_FBX_PRESERVE_PIVOTS, true);
    importer.SetPropertyBool(AI_CONFIG_IMPORT_REMOVE_EMPTY_BONES, false);
    // No post-processing: Assimp's steps join vertices across colour seams and delete bones.
    const aiScene* source = importer.ReadFileFromMemory(bytes.constData(), size_t(bytes.size()), 0, suffix);
    if (source == nullptr || source->mRootNode == nullptr) {
        const QString reason = QString::fromUtf8(importer.GetErrorString()).simplified();
        if (reason.contains("bad_alloc")) {
            throw std::bad_alloc();
        }
        throw damagedModel(reason.left(160));
    }
    AssimpSceneReader(*source, draft).read(progress.part(0.6F, 1));
}

} // namespace burin
