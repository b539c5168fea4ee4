#include "core/import/draft/faults.h"
#include "core/import/fbx/fbx_cameras.h"
#include "core/import/fbx/fbx_deformers.h"
#include "core/import/fbx/fbx_surfaces.h"
#include "core/import/fbx/maya_skins.h"
#include "core/import/readers.h"

#include <QFileInfo>

namespace burin {
namespace {

/// Turns the file's axes into ours.
dmat3 fbxAxes(const FbxObject& settings) {
    dmat3 axes(0);
    const std::array<std::string, 3> names{"CoordAxis", "UpAxis", "FrontAxis"};
    for (int row = 0; row < 3; ++row) {
        const int axis = int(std::clamp(settings.number(names.at(row), row), 0.0, 2.0));
        axes[axis][row] = settings.number(names.at(row) + "Sign", 1) < 0 ? -1 : 1;
    }
    return glm::determinant(axes) != 0 ? axes : dmat3(1);
}

class FbxSceneReader {
public:
    FbxSceneReader(const QByteArray& bytes, ModelDraft& draft)
        : m_document(bytes), m_draft(draft), m_surfaces(m_document, draft) {}

    void read(const Progress& progress) {
        for (const FbxObject* stack : m_document.objectsOf("AnimationStack")) {
            const FbxTake& take = m_takes.emplace_back(*stack, m_document);
            m_draft.clips.push_back({take.name(), take.seconds()});
        }
        m_root = addRoot();
        const std::vector<FbxNode> nodes = addFbxNodes(m_document, m_takes, m_root, m_draft, progress.part(0.2F, 1));
        for (const FbxNode& node : nodes) {
            m_nodes[node.model] = node.node;
        }
        for (size_t index = 0; index < nodes.size(); ++index) {
            progress.report(0.3F + 0.7F * float(index) / float(nodes.size()));
            attachMesh(nodes[index]);
            warnOfWhatIsLost(*nodes[index].model);
        }
        if (!m_document.objectsOf("Constraint").empty()) {
            m_draft.warn("its constraints are not applied. If a pose is wrong, bake the animation as you export it.");
        }
        addFbxCamerasAndLights(m_document, m_takes, nodes, m_draft);
    }

private:
    struct SharedMesh {
        Id mesh = noId;
        Skin skin;
        std::vector<FbxShapeKey> shapeKeys;
    };

    Id addRoot() {
        const dmat3 axes = fbxAxes(m_document.settings());
        m_draft.stated = ModelSpace{axes[2].y != 0   ? UpAxis::Z
                                    : axes[0].y != 0 ? UpAxis::X
                                                     : UpAxis::Y,
                                    m_document.metresPerUnit()};
        const dmat4 matrix(axes * m_document.metresPerUnit());
        const Node root{QFileInfo(m_draft.path).completeBaseName(), noId, Transform::fromMatrix(matrix)};
        return matrix != dmat4(1) ? m_draft.scene.add(root) : noId;
    }

    const SharedMesh& meshFor(const FbxObject& geometry, const std::vector<const FbxObject*>& materials) {
        SharedMesh& shared = m_meshes[{&geometry, materials}];
        if (shared.mesh == noId) {
            std::vector<Surface> surfaces;
            surfaces.reserve(materials.size());
            for (const FbxObject* material : materials) {
                surfaces.push_back(m_surfaces.surfaceOf(*material, fbxUvSetNames(geometry)));
            }
            surfaces.resize(std::max<size_t>(surfaces.size(), 1));
            FbxMesh mesh = readFbxGeometry(geometry, surfaces);
            requireTriangleLimit(m_triangles += double(mesh.draft.mesh.triangles.size()));
            shared.skin = readFbxSkin(geometry, m_nodes, mesh);
            shared.shapeKeys = readFbxShapeKeys(geometry, mesh);
            m_draft.badFaces += mesh.badFaces;
            shared.mesh = m_draft.add(std::move(mesh.draft));
        }
        return shared;
    }

    void attachMesh(const FbxNode& source) {
        const FbxObject* geometry = source.model->member("Geometry", "Mesh");
        if (geometry == nullptr) {
            return;
        }
        const SharedMesh& shared = meshFor(*geometry, source.model->membersOf("Material"));
        Node& node = m_draft.scene.nodes.at(source.content);
        node.mesh = shared.mesh;
        if (Skin skin = shared.skin; !skin.joints.empty()) {
            for (dmat4& matrix : skin.jointFromMesh) {
                matrix *= fbxGeometricTransform(*source.model);
            }
            node.skin = m_draft.scene.add(std::move(skin));
            if (const std::optional<dmat4> bound = m_document.isFromMaya() ? fbxBindPlace(*geometry) : std::nullopt) {
                carrySkinAlong(source.content, source.node, *bound, m_root, geometry->owners.size() > 1, m_draft);
            }
        }
        node.morphWeights = fbxMorphWeights(shared.shapeKeys, {}, 0);
        for (size_t take = 0; take < m_takes.size(); ++take) {
            if (Channel channel = fbxMorphChannel(shared.shapeKeys, m_takes[take], source.content);
                !channel.times.empty()) {
                m_draft.clips[take].channels.push_back(std::move(channel));
            }
        }
    }

    void warnOfWhatIsLost(const FbxObject& model) {
        if (std::ranges::any_of(m_takes, [&](const FbxTake& take) { return take.varies({&model, "Visibility"}); })) {
            m_draft.warn("its clips show and hide objects, which Burin does not follow.");
        }
        const FbxObject* geometry = model.member("Geometry");
        if (geometry == nullptr) {
            return;
        }
        if (geometry->subtype().find("Surface") != std::string_view::npos || geometry->subtype() == "Nurbs") {
            m_draft.warn("its NURBS surfaces are left out. Convert them to polygons.");
        }
        if (geometry->member("Deformer", "VertexCacheDeformer") != nullptr) {
            m_draft.warn("its geometry cache is left out, so that mesh holds still.");
        }
        const FbxObject* skin = geometry->member("Deformer", "Skin");
        if (const std::string_view type = skin != nullptr ? (*skin)["SkinningType"].text() : "";
            type == "DualQuaternion" ||
            (type == "Blend" &&
             std::ranges::any_of((*skin)["BlendWeights"].array<double>(), [](double weight) { return weight > 0; }))) {
            m_draft.warn("its dual quaternion skin is bent linearly, so twisted joints come out thinner.");
        }
    }

    FbxDocument m_document;
    ModelDraft& m_draft;
    FbxSurfaceReader m_surfaces;
    std::vector<FbxTake> m_takes;
    std::map<const FbxObject*, Id> m_nodes;
    std::map<std::pair<const FbxObject*, std::vector<const FbxObject*>>, SharedMesh> m_meshes;
    Id m_root = noId;
    double m_triangles = 0;
};

} // namespace

void readFbx(const QByteArray& bytes, ModelDraft& draft, const Progress& progress) {
    FbxSceneReader(bytes, draft).read(progress);
}

} // namespace burin
