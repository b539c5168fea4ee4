#pragma once

#include "core/import/assimp/dae_morphs.h"
#include "core/import/draft/linked_files.h"
#include "core/import/draft/names.h"

#include <assimp/scene.h>

#include <span>

namespace burin {

using NodesByName = std::map<QString, Id>;

QString fromAssimp(const aiString& text);
dmat4 fromAssimp(const aiMatrix4x4& matrix);

/// Assimp cuts a mesh into one for each material; this puts them together again.
class AssimpMeshReader {
public:
    AssimpMeshReader(const aiScene& source, ModelDraft& draft, const NodesByName& nodes, const DaeMorphs& morphs)
        : m_source(source), m_draft(draft), m_nodes(nodes), m_morphs(morphs), m_textures(draft) {}

    /// Gives `node` the mesh and skin of `source`. Nodes with the same meshes share them.
    void attach(const aiNode& source, Node& node);

private:
    Node readObject(const std::vector<unsigned>& meshes);
    SkinWeights readWeights(const aiMesh& mesh, Skin& skin) const;
    const Surface& surfaceOf(unsigned material);
    SurfaceMap mapOf(const aiMaterial& material, std::initializer_list<aiTextureType> types);
    ImageRef textureOf(const aiString& reference);

    const aiScene& m_source;
    ModelDraft& m_draft;
    const NodesByName& m_nodes;
    const DaeMorphs& m_morphs;
    TextureFinder m_textures;
    NamePool m_materialNames;
    std::map<std::vector<unsigned>, Node> m_objects;
    std::map<unsigned, Surface> m_surfaces;
    std::map<const aiTexture*, ImageRef> m_embedded;
};

} // namespace burin
