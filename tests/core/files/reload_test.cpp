#include "core/direction/bake_directions.h"
#include "core/files/scene_check.h"
#include "core/pipeline/reload_source.h"
#include "core/scene/pose.h"
#include "tests/support/shapes.h"
#include "tests/support/test.h"

using namespace burin;

class ReloadTest : public QObject {
    Q_OBJECT

    /// Any file that exists will do, as the tests supply what it holds.
    const QString m_path = test::sourcePath("LICENSE");
    static constexpr vec4 paint{1, 0, 0, 0.25F};
    Warnings m_warnings;

    Scene modelOf(const std::vector<std::pair<QString, Mesh>>& meshes) const {
        Scene model;
        for (const auto& [name, mesh] : meshes) {
            Node& node = model.nodes.at(test::addObject(model, mesh));
            node.name = model.meshes.at(node.mesh).name = name;
            model.meshes.at(node.mesh).source = {m_path, int(model.meshes.size()) - 1};
        }
        return model;
    }

    /// A tube along Y with a chain of bones, and a clip that moves the last of them.
    Scene riggedTube(const QStringList& bones, int segments, const QString& clip) const {
        Mesh mesh = test::tubeMesh(0.3F, 2, segments);
        const double length = 2.0 / double(bones.size());
        mesh.skin.perVertex = 1;
        for (const vec3& position : mesh.positions) {
            mesh.skin.joints.push_back(
                uint16_t(std::clamp<int>(int((position.y + 1) / length), 0, int(bones.size()) - 1)));
            mesh.skin.weights.push_back(1);
        }
        Scene model = modelOf({{"Arm", mesh}});
        Node& object = model.nodes.begin()->second;
        Id parent = object.parent = model.add(Node{.name = "Armature"});
        Skin skin;
        for (const QString& name : bones) {
            skin.jointFromMesh.push_back(
                glm::translate(dmat4(1), dvec3(0, 1 - length * double(skin.joints.size()), 0)));
            parent = model.add(Node{name, parent, {{0, skin.joints.empty() ? -1 : length, 0}}});
            skin.joints.push_back(parent);
        }
        object.skin = model.add(skin);
        const Channel bend{parent, AnimatedProperty::Rotation, Interpolation::Linear, {0}, {0, 0, 0.6F, 0.8F}};
        model.clips = {std::make_shared<const Clip>(Clip{clip, 1, {bend}})};
        return model;
    }

    void reload(Scene& scene, const Scene& model) {
        m_warnings.clear();
        reloadFromSource(scene, {}, {}, m_warnings, [&](const QString&, const Progress&, Warnings&) { return model; });
        checkScene(scene);
    }

    static void paintWhere(MeshAsset& asset, const std::function<bool(vec3 position, vec3 normal)>& where) {
        for (size_t vertex = 0; vertex < asset.directions.size(); ++vertex) {
            if (where(asset.mesh->positions[vertex], asset.mesh->normals[vertex])) {
                // Either sign means the same lines.
                asset.directions.set(vertex, vertex % 2 == 0 ? paint : paint * vec4(-1, 1, 1, 1));
            }
        }
    }

    /// Whether the paint lies where `side` is above the margin, and the bake where it is below its negative.
    static bool isPaintedWhere(const MeshAsset& asset, const std::function<float(vec3, vec3)>& side, float margin) {
        bool right = asset.directions.size() == asset.mesh->positions.size();
        for (size_t vertex = 0; right && vertex < asset.directions.size(); ++vertex) {
            const float where = side(asset.mesh->positions[vertex], asset.mesh->normals[vertex]);
            const vec4 value = asset.directions[vertex];
            right = (where <= margin || glm::distance(glm::abs(value), paint) < 1e-4F) &&
                    (where >= -margin || value == asset.bakedDirections[vertex]);
        }
        return right;
    }

    static Id nodeNamed(const Scene& scene, const QString& name) {
        const auto found = std::ranges::find(scene.nodes, name, [](const auto& entry) { return entry.second.name; });
        return found != scene.nodes.end() ? found->first : noId;
    }

private slots:
    void paintGuidesMaterialsAndPlacementCarryOver() {
        Scene scene = modelOf({{"Ball", test::sphereMesh(48)}});
        MeshAsset& old = scene.meshes.begin()->second;
        old.bake = {.source = DirectionSource::Shape};
        paintWhere(old, [](vec3 position, vec3) { return position.z > 0.3F; });
        old.guides = {{{{1, 0, 0}, {0, 0, 1}}}};
        old.lines.triangles = PagedArray<LineTriangle>(old.mesh->triangles.size(), {});
        scene.materials["Wood"].set("material.tone", 0.3);
        scene.nodes.begin()->second.materials = {"Wood"};
        scene.add(scene.nodes.begin()->second);
        scene.nodes.rbegin()->second.transform.translation = {5, 0, 0};
        const Scene before = scene;

        Mesh egg = test::sphereMesh(70);
        for (vec3& position : egg.positions) {
            position.x *= 1.1F;
        }
        Scene model = modelOf({{"Renamed", egg}});
        reload(scene, model);
        const MeshAsset& asset = scene.meshes.begin()->second;
        QVERIFY(*asset.mesh == egg && asset.lines.empty());
        QVERIFY(isPaintedWhere(asset, [](vec3 position, vec3) { return position.z - 0.3F; }, 0.2F));
        bakeDirections(model, {}, asset.bake, {}, m_warnings);
        QVERIFY(asset.bakedDirections == model.meshes.begin()->second.directions);
        VERIFY_NEAR(asset.guides.at(0).points.at(0).x, 1.1, 0.01);
        QVERIFY(scene.nodes == before.nodes && scene.materials == before.materials);
    }

    void paintOnACoarserMeshIsWarnedOf() {
        Scene scene = modelOf({{"Ball", test::sphereMesh(48)}});
        MeshAsset& old = scene.meshes.begin()->second;
        old.bakedDirections = old.directions;
        paintWhere(old, [](vec3 position, vec3) { return position.z > 0.3F; });
        reload(scene, modelOf({{"Ball", test::sphereMesh(24)}}));
        VERIFY_CONTAINS(m_warnings.join(' '), "its paint is coarser");
    }

    void paintKeepsToItsSideOfAThinSlab() {
        const auto slab = [](int cells, float lift) {
            Mesh mesh = test::planeMesh(cells);
            const Mesh front = mesh;
            const auto count = uint32_t(front.positions.size());
            for (uint32_t vertex = 0; vertex < count; ++vertex) {
                mesh.positions[vertex].z += lift;
                mesh.positions.push_back(mesh.positions[vertex] - vec3(0, 0, 0.01F));
                mesh.normals.push_back(-front.normals[vertex]);
            }
            for (const uvec3 triangle : front.triangles) {
                mesh.triangles.push_back(uvec3(triangle.z, triangle.y, triangle.x) + count);
            }
            mesh.parts = {{0, uint32_t(mesh.triangles.size())}};
            mesh.uvs.clear();
            return mesh;
        };
        Scene scene = modelOf({{"Slab", slab(4, 0)}});
        paintWhere(scene.meshes.begin()->second, [](vec3, vec3 normal) { return normal.z > 0; });
        reload(scene, modelOf({{"Slab", slab(7, 0.03F)}}));
        QVERIFY(isPaintedWhere(scene.meshes.begin()->second, [](vec3, vec3 normal) { return normal.z; }, 0));
    }

    void anAppliedTransformChangesNothingThatShows() {
        Scene scene = modelOf({{"Tube", test::tubeMesh(50, 200, 16)}});
        scene.nodes.begin()->second.transform.scale = dvec3(0.01);
        paintWhere(scene.meshes.begin()->second, [](vec3 position, vec3) { return position.x > 0; });
        reload(scene, modelOf({{"Tube", test::tubeMesh(0.5F, 2, 40)}}));
        VERIFY_NEAR(shownBounds(scene, poseAt(scene)).size().y, 2, 1e-6);
        QVERIFY(isPaintedWhere(scene.meshes.begin()->second, [](vec3 position, vec3) { return position.x; }, 0.25F));
    }

    void meshesAreReorderedAddedLostAndStayDeleted() {
        const Mesh box = test::boxMesh();
        Scene scene = modelOf({{"A", box}, {"Deleted", box}, {"B", test::planeMesh()}, {"Lost", box}});
        scene.meshes.erase(scene.nodes.extract(nodeNamed(scene, "Deleted")).mapped().mesh);
        const Id prop = test::addObject(scene, box);
        const MeshAsset made = scene.meshes.at(scene.nodes.at(prop).mesh);

        reload(scene, modelOf({{"New", box}, {"A", box}, {"Deleted", box}, {"B", test::planeMesh(3)}}));
        QCOMPARE(scene.meshes.at(scene.nodes.at(nodeNamed(scene, "B")).mesh).mesh->triangles.size(), 18U);
        QVERIFY(!scene.meshes.at(scene.nodes.at(nodeNamed(scene, "New")).mesh).directions.empty());
        QVERIFY(nodeNamed(scene, "Deleted") == noId && nodeNamed(scene, "Lost") != noId);
        QVERIFY(scene.meshes.at(scene.nodes.at(prop).mesh) == made);
        VERIFY_CONTAINS(m_warnings.join(' '), "\"Lost\" is no longer in the file");
        VERIFY_CONTAINS(m_warnings.join(' '), "\"New\" was not in the scene");
    }

    void skinsAndClipsFollowTheFile() {
        Scene scene = riggedTube({"Upper", "Gone", "Lower"}, 12, "Old");
        const Id lower = nodeNamed(scene, "Lower");
        scene.meshes.begin()->second.bake = {
            .source = DirectionSource::Rig,
            .bones = {{lower, BoneMode::Across}, {nodeNamed(scene, "Gone"), BoneMode::Ignore}}};
        Node& armature = scene.nodes.at(nodeNamed(scene, "Armature"));
        armature.name = "Hero";
        armature.transform.translation = {10, 0, 0};

        const Scene model = riggedTube({"Shoulder", "Upper", "Lower", "Hand"}, 20, "New");
        reload(scene, model);
        QCOMPARE(scene.nodes.size(), model.nodes.size());
        QCOMPARE(scene.skins.size(), 1U);
        QVERIFY(scene.meshes.begin()->second.bake.bones == (std::map<Id, BoneMode>{{lower, BoneMode::Across}}));
        QVERIFY(scene.clips.size() == 1 && scene.clips[0]->name == "New");
        const std::vector<dvec3> posed = shownPoints(scene, poseAt(scene, {"New"}));
        const std::vector<dvec3> wanted = shownPoints(model, poseAt(model, {"New"}));
        QVERIFY(std::ranges::equal(posed, wanted,
                                   [](dvec3 a, dvec3 b) { return glm::distance(a, b + dvec3(10, 0, 0)) < 1e-5; }));
    }

    void twoCopiesOfARigEachKeepTheirBonesAndClip() {
        Scene scene = riggedTube({"Upper", "Lower"}, 12, "Wave");
        const Scene first = scene;
        const auto shifted = [&](Id id) { return id == noId ? noId : id + first.lastId; };
        for (auto [id, node] : first.nodes) {
            node.parent = shifted(node.parent);
            node.skin = shifted(node.skin);
            scene.nodes[shifted(id)] = node;
        }
        Skin& skin = scene.skins[shifted(first.skins.begin()->first)] = first.skins.begin()->second;
        std::ranges::transform(skin.joints, skin.joints.begin(), shifted);
        Clip clip{"Wave 2", 1, first.clips[0]->channels};
        clip.channels[0].node = shifted(clip.channels[0].node);
        scene.clips.push_back(std::make_shared<const Clip>(clip));
        scene.lastId *= 2;

        reload(scene, riggedTube({"Upper", "Lower", "Hand"}, 16, "Wave"));
        QCOMPARE(scene.nodes.size(), 10U);
        QCOMPARE(scene.clips.size(), 2U);
        for (size_t copy = 0; copy < 2; ++copy) {
            const Node& object = scene.nodes.at(objectsOf(scene).at(copy));
            QCOMPARE(scene.clips[copy]->channels.size(), 1U);
            QCOMPARE(scene.clips[copy]->channels[0].node, scene.skins.at(object.skin).joints.at(2));
            QCOMPARE(scene.nodes.at(scene.skins.at(object.skin).joints[0]).parent, object.parent);
        }
    }

    void anUnchangedFileChangesNothing() {
        REQUIRE_SHARED();
        for (const char* name : {"fox.glb", "kaykit_knight.glb", "robot_expressive.glb", "teapots_zup_cm.dae",
                                 "maya_pivot_anim_ascii.fbx", "webxr_hand_right.glb"}) {
            Scene scene = importModel(test::sharedPath(QString("models/") + name), {}, m_warnings);
            const Scene before = scene;
            reloadFromSource(scene, {}, {}, m_warnings);
            QVERIFY2(scene == before, name);
        }
    }

    void anyRiggedModelCanTakeThePlaceOfAnother() {
        REQUIRE_SHARED();
        const QStringList names{"fox.glb", "cowboy.dae", "robot_expressive.glb", "kaykit_knight.glb", "fox.glb"};
        for (qsizetype next = 1; next < names.size(); ++next) {
            Scene scene = importModel(test::sharedPath("models/" + names[next - 1]), {}, m_warnings);
            const Scene model = importModel(test::sharedPath("models/" + names[next]), {}, m_warnings);
            reload(scene, model);
            QVERIFY(std::ranges::all_of(model.clips, [&](const ClipRef& clip) { return findClip(scene, clip->name); }));
            QVERIFY(next > 1 || scene.clips.size() == model.clips.size());
        }
    }

    void aMissingSourceIsTold() {
        Scene scene = modelOf({{"Box", test::boxMesh()}});
        relinkSource(scene, m_path, QDir::temp().filePath("gone/box.glb"));
        VERIFY_CONTAINS(test::errorOf([&] { reload(scene, {}); }), "gone/box.glb: the model's source file is missing");
        scene = test::sceneOf(test::boxMesh());
        VERIFY_CONTAINS(test::errorOf([&] { reload(scene, {}); }), "nothing to reload");
    }
};

BURIN_TEST(ReloadTest)
#include "reload_test.moc"
