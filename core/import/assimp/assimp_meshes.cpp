#include "core/import/assimp/assimp_meshes.h"

#include "core/import/draft/faults.h"
#include "core/import/draft/model_text.h"
#include "core/import/draft/surfaces.h"
#include "core/mesh/triangulate.h"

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

Wrap wrapFromAssimp(aiTextureMapMode mode) {
    return mode == aiTextureMapMode_Wrap ? Wrap::Repeat : mode == aiTextureMapMode_Mirror ? Wrap::Mirror : Wrap::Clamp;
}

Mesh geometryFromAssimp(const aiMesh& source, const DaeMorphs& morphs) {
    Mesh mesh{.positions = vectorsFromAssimp(source.mVertices, source.mNumVertices),
              .normals = vectorsFromAssimp(source.mNormals, source.mNumVertices)};
    for (const vec3 uv : vectorsFromAssimp(source.mTextureCoords[0], source.mNumVertices)) {
        mesh.uvs.emplace_back(uv.x, 1 - uv.y);
    }
    for (unsigned set = 1; source.HasTextureCoords(set); ++set) {
        VertexChannel& channel = mesh.channels.emplace_back(VertexChannel{uvSetName(set), 2});
        for (const vec3 uv : vectorsFromAssimp(source.mTextureCoords[set], source.mNumVertices)) {
            channel.values.emplace_back(uv.x, 1 - uv.y, 0, 0);
        }
    }
    for (const aiColor4D& color : std::span(source.mColors[0], source.HasVertexColors(0) ? source.mNumVertices : 0)) {
        mesh.colors.emplace_back(color.r, color.g, color.b, color.a);
    }
    morphs.restore(fromAssimp(source.mName), mesh);
    mesh.triangles = trianglesFromAssimp(source, mesh.positions);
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
}

Node AssimpMeshReader::readObject(const std::vector<unsigned>& meshes) {
    MeshDraft draft;
    Skin skin;
    for (const unsigned index : meshes) {
        if (index >= m_source.mNumMeshes) {
            throw damagedModel("it refers to a mesh that does not exist");
        }
        const aiMesh& source = *m_source.mMeshes[index];
        Mesh piece = geometryFromAssimp(source, m_morphs);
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

SurfaceMap AssimpMeshReader::mapOf(const aiMaterial& material, std::initializer_list<aiTextureType> types) {
    for (const aiTextureType type : types) {
        aiString reference;
        unsigned uvSet = 0;
        std::array modes{aiTextureMapMode_Wrap, aiTextureMapMode_Wrap, aiTextureMapMode_Wrap};
        if (material.GetTexture(type, 0, &reference, nullptr, &uvSet, nullptr, nullptr, modes.data()) == AI_SUCCESS) {
            aiUVTransform moved;
            material.Get(AI_MATKEY_UVTRANSFORM(type, 0), moved);
            const glm::mat3x2 matrix = pictureFromUpwardUv(
                {moved.mScaling.x, moved.mScaling.y}, {moved.mTranslation.x, moved.mTranslation.y}, moved.mRotation);
            return {m_textures.drawable(textureOf(reference)),
                    {uvSet, matrix, wrapFromAssimp(modes[0]), wrapFromAssimp(modes[1])}};
        }
    }
    return {};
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
    const auto value = [&]<class T>(const char* key, unsigned type, unsigned index, T fallback) {
        source.Get(key, type, index, fallback);
        return fallback;
    };
    const auto color = [&](const char* key, unsigned type, unsigned index, float fallback) {
        const aiColor3D found = value(key, type, index, aiColor3D(fallback));
        return vec3(found.r, found.g, found.b);
    };
    const SurfaceMap texture = mapOf(source, {aiTextureType_DIFFUSE, aiTextureType_BASE_COLOR});
    surface.texture = texture.image;
    surface.textureMapping = texture.mapping;
    surface.baseColor = {color(AI_MATKEY_COLOR_DIFFUSE, 1), 1};
    surface.roughness = roughnessOfPhong(value(AI_MATKEY_SHININESS, 0.0F), color(AI_MATKEY_COLOR_SPECULAR, 0));
    surface.emission = color(AI_MATKEY_COLOR_EMISSIVE, 0);
    // Exporters disagree on which way transparency runs, so a surface that would vanish is taken to be opaque.
    surface.opacity = value(AI_MATKEY_OPACITY, 1.0F) > 0 ? value(AI_MATKEY_OPACITY, 1.0F) : 1;
    surface.normalMap = mapOf(source, {aiTextureType_NORMALS, aiTextureType_NORMAL_CAMERA});
    surface.bumpMap = mapOf(source, {aiTextureType_HEIGHT});
    surface.occlusionMap = mapOf(source, {aiTextureType_AMBIENT_OCCLUSION, aiTextureType_LIGHTMAP});
    surface.emissionMap = mapOf(source, {aiTextureType_EMISSIVE, aiTextureType_EMISSION_COLOR});
    surface.opacityMap = mapOf(source, {aiTextureType_OPACITY});
    settleClassicSurface(surface);
    return surface;
}

} // namespace burin
