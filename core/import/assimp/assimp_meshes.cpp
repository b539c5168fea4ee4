#include "core/import/assimp/assimp_meshes.h"

#include "core/import/draft/faults.h"
#include "core/import/draft/model_text.h"
#include "core/import/polygons/triangulate.h"

#include <glm/gtc/type_ptr.hpp>

namespace burin {
namespace {

std::vector<vec3> vectorsFromAssimp(const aiVector3D* values, size_t count) {
    std::vector<vec3> vectors;
    for (const aiVector3D& value : std::span(values, values != nullptr ? count : 0)) {
        vectors.emplace_back(value.x, value.y, value.z);
    }
    return vectors;
}

/// Assimp's morphs hold whole positions and normals.
std::vector<vec3> offsetsFromAssimp(const aiVector3D* values, size_t count, const std::vector<vec3>& base) {
    std::vector<vec3> offsets = vectorsFromAssimp(values, count == base.size() ? count : 0);
    std::transform(offsets.begin(), offsets.end(), base.begin(), offsets.begin(), std::minus<>());
    return offsets;
}

std::vector<uvec3> trianglesFromAssimp(const aiMesh& source, const std::vector<vec3>& positions) {
    std::vector<uvec3> triangles;
    std::vector<dvec3> corners;
    std::vector<uvec3> pieces;
    for (const aiFace& face : std::span(source.mFaces, source.mNumFaces)) {
        corners.clear();
        for (const unsigned index : std::span(face.mIndices, face.mNumIndices)) {
            corners.emplace_back(index < positions.size() ? positions[index] : vec3(0));
        }
        triangulateFace(corners, pieces);
        for (const uvec3 piece : pieces) {
            triangles.emplace_back(face.mIndices[piece.x], face.mIndices[piece.y], face.mIndices[piece.z]);
        }
    }
    requireTriangleLimit(double(triangles.size()));
    return triangles;
}

Mesh geometryFromAssimp(const aiMesh& source) {
    Mesh mesh{.positions = vectorsFromAssimp(source.mVertices, source.mNumVertices),
              .normals = vectorsFromAssimp(source.mNormals, source.mNumVertices)};
    for (const vec3 uv : vectorsFromAssimp(source.mTextureCoords[0], source.mNumVertices)) {
        mesh.uvs.emplace_back(uv.x, 1 - uv.y);
    }
    for (const aiColor4D& color : std::span(source.mColors[0], source.HasVertexColors(0) ? source.mNumVertices : 0)) {
        mesh.colors.emplace_back(color.r, color.g, color.b, color.a);
    }
    mesh.triangles = trianglesFromAssimp(source, mesh.positions);
    for (const aiAnimMesh* morph : std::span(source.mAnimMeshes, source.mNumAnimMeshes)) {
        mesh.morphs.push_back({fromAssimp(morph->mName).toStdString(),
                               offsetsFromAssimp(morph->mVertices, morph->mNumVertices, mesh.positions),
                               offsetsFromAssimp(morph->mNormals, morph->mNumVertices, mesh.normals)});
    }
    return mesh;
}

} // namespace

QString fromAssimp(const aiString& text) {
    return nameFromBytes(text.C_Str());
}

dmat4 fromAssimp(const aiMatrix4x4& matrix) {
    return {glm::transpose(glm::make_mat4(&matrix.a1))};
}

void AssimpMeshReader::attach(const aiNode& source, Node& node) {
    if (source.mNumMeshes == 0) {
        return;
    }
    const auto [entry, isNew] = m_objects.try_emplace({source.mMeshes, source.mMeshes + source.mNumMeshes});
    Node& object = entry->second;
    if (isNew) {
        object = readObject(entry->first);
    }
    node.mesh = object.mesh;
    node.skin = object.skin;
    node.morphWeights = object.morphWeights;
}

Node AssimpMeshReader::readObject(const std::vector<unsigned>& meshes) {
    MeshDraft draft;
    Skin skin;
    for (const unsigned index : meshes) {
        if (index >= m_source.mNumMeshes) {
            throw damagedModel("it refers to a mesh that does not exist");
        }
        const aiMesh& source = *m_source.mMeshes[index];
        Mesh piece = geometryFromAssimp(source);
        piece.skin = readWeights(source, skin);
        draft.name = fromAssimp(source.mName);
        draft.addPart(std::move(piece), surfaceOf(source.mMaterialIndex));
    }
    return {.mesh = m_draft.add(std::move(draft)),
            .skin = skin.joints.empty() ? noId : m_draft.scene.add(std::move(skin))};
}

SkinWeights AssimpMeshReader::readWeights(const aiMesh& mesh, Skin& skin) const {
    constexpr size_t mostInfluences = 64;
    std::vector<std::vector<std::pair<uint16_t, float>>> influences(mesh.HasBones() ? mesh.mNumVertices : 0);
    SkinWeights weights;
    for (const aiBone* bone : std::span(mesh.mBones, mesh.mNumBones)) {
        const auto node = m_nodes.find(fromAssimp(bone->mName));
        if (node == m_nodes.end()) {
            continue;
        }
        const dmat4 jointFromMesh = fromAssimp(bone->mOffsetMatrix);
        size_t joint = 0;
        while (joint < skin.joints.size() &&
               (skin.joints[joint] != node->second || skin.jointFromMesh[joint] != jointFromMesh)) {
            ++joint;
        }
        if (joint == skin.joints.size()) {
            skin.joints.push_back(node->second);
            skin.jointFromMesh.push_back(jointFromMesh);
        }
        for (const aiVertexWeight& weight :
             std::span(bone->mWeights, bone->mWeights != nullptr ? bone->mNumWeights : 0)) {
            if (weight.mWeight > 0 && weight.mVertexId < influences.size() &&
                influences[weight.mVertexId].size() < mostInfluences) {
                influences[weight.mVertexId].emplace_back(uint16_t(joint), weight.mWeight);
                weights.perVertex = std::max(weights.perVertex, uint32_t(influences[weight.mVertexId].size()));
            }
        }
    }
    for (auto& ofVertex : influences) {
        ofVertex.resize(weights.perVertex);
        for (const auto& [joint, weight] : ofVertex) {
            weights.joints.push_back(joint);
            weights.weights.push_back(weight);
        }
    }
    return weights;
}

ImageRef AssimpMeshReader::textureOf(const aiString& reference) {
    const aiTexture* texture = m_source.GetEmbeddedTexture(reference.C_Str());
    // A height of zero marks the bytes of a picture file.
    if (texture == nullptr || texture->mHeight != 0) {
        return m_textures.linked(fromAssimp(reference));
    }
    const auto [entry, isNew] = m_embedded.try_emplace(texture);
    if (isNew) {
        entry->second =
            m_textures.embedded(fromAssimp(texture->mFilename).replace('\\', '/').section('/', -1),
                                QByteArray(reinterpret_cast<const char*>(texture->pcData), texture->mWidth));
    }
    return entry->second;
}

const Surface& AssimpMeshReader::surfaceOf(unsigned material) {
    const auto [entry, isNew] = m_surfaces.try_emplace(material);
    Surface& surface = entry->second;
    if (!isNew || material >= m_source.mNumMaterials) {
        return surface;
    }
    const aiMaterial& source = *m_source.mMaterials[material];
    const QString name = fromAssimp(source.GetName());
    if (name == AI_DEFAULT_MATERIAL_NAME) {
        return surface;
    }
    surface.name = m_materialNames.take(name, "Material");
    aiString reference;
    if (source.GetTexture(aiTextureType_DIFFUSE, 0, &reference) == AI_SUCCESS ||
        source.GetTexture(aiTextureType_BASE_COLOR, 0, &reference) == AI_SUCCESS) {
        surface.texture = textureOf(reference);
        aiString opacity;
        source.GetTexture(aiTextureType_OPACITY, 0, &opacity);
        surface.alphaCutoff = opacity == reference ? 0.5F : 0;
    }
    // In these formats a texture replaces the colour.
    if (aiColor3D color; !surface.texture && source.Get(AI_MATKEY_COLOR_DIFFUSE, color) == AI_SUCCESS) {
        surface.baseColor = {color.r, color.g, color.b, 1};
    }
    return surface;
}

} // namespace burin
