#include "core/export/mesh/dae_writer.h"

#include "core/base/version.h"
#include "core/export/mesh/dae_clips.h"
#include "core/export/mesh/dae_geometry.h"
#include "core/export/mesh/dae_skeleton.h"
#include "core/export/mesh/exportable_scene.h"
#include "core/export/mesh/z_up.h"

namespace burin {
namespace {

class DaeSceneWriter {
public:
    DaeSceneWriter(const Scene& scene, QByteArray& output)
        : m_scene(scene), m_xml(output), m_children(childrenByParent(scene)), m_skeleton(skeletonNodes(scene)) {
        for (const Id object : objectsOf(scene)) {
            const Node& node = scene.nodes.at(object);
            const MeshAsset& asset = scene.meshes.at(node.mesh);
            for (size_t part = 0; part < asset.mesh->parts.size(); ++part) {
                m_materials.try_emplace(materialNameOf(node, part), m_materials.size(),
                                        surfaceOfPart(asset, part).baseColor);
            }
        }
    }

    void write(Axes axes, const Progress& progress) {
        m_xml.element(
            "COLLADA", {{"xmlns", "http://www.collada.org/2005/11/COLLADASchema"}, {"version", "1.4.1"}}, [&] {
                writeAsset(axes == Axes::Blender ? "Z_UP" : "Y_UP");
                writeMaterials();
                writeMeshes(axes == Axes::Blender ? Axes::Gltf : axes, progress.part(0, 0.5F));
                writeDaeClips(m_xml, m_scene, progress.part(0.5F, 1));
                m_xml.element("library_visual_scenes", {}, [&] {
                    m_xml.element("visual_scene", {{"id", "scene"}, {"name", "Scene"}}, [&] { writeChildren(noId); });
                });
                m_xml.element("scene", {}, [&] { m_xml.element("instance_visual_scene", {{"url", "#scene"}}); });
            });
    }

private:
    void writeAsset(const QString& upAxis) {
        m_xml.element("asset", {}, [&] {
            m_xml.element("contributor", {}, [&] { m_xml.text("authoring_tool", {}, QString("Burin ") + version()); });
            // The schema demands dates; fixed ones let the same scene give the same file.
            m_xml.text("created", {}, "1970-01-01T00:00:00Z");
            m_xml.text("modified", {}, "1970-01-01T00:00:00Z");
            m_xml.element("unit", {{"name", "meter"}, {"meter", "1"}});
            m_xml.text("up_axis", {}, upAxis);
        });
    }

    void writeEffect(size_t number, vec4 color) {
        const auto diffuse = [&] { m_xml.text("color", {}, daeNumbers<float>({color.r, color.g, color.b, 1})); };
        const auto lambert = [&] { m_xml.element("lambert", {}, [&] { m_xml.element("diffuse", {}, diffuse); }); };
        m_xml.element("effect", {{"id", daeId("effect", number)}}, [&] {
            m_xml.element("profile_COMMON", {}, [&] { m_xml.element("technique", {{"sid", "common"}}, lambert); });
        });
    }

    void writeMaterials() {
        m_xml.element("library_effects", {}, [&] {
            for (const auto& [name, material] : m_materials) {
                writeEffect(material.first, material.second);
            }
        });
        m_xml.element("library_materials", {}, [&] {
            for (const auto& [name, material] : m_materials) {
                const QString effect = '#' + daeId("effect", material.first);
                m_xml.element("material", {{"id", daeId("material", material.first)}, {"name", name}},
                              [&] { m_xml.element("instance_effect", {{"url", effect}}); });
            }
        });
    }

    void writeMeshes(Axes axes, const Progress& progress) {
        m_xml.element("library_geometries", {}, [&] {
            size_t done = 0;
            for (const auto& [id, asset] : m_scene.meshes) {
                progress.report(float(done++) / float(m_scene.meshes.size()));
                writeDaeGeometry(m_xml, id, asset, axes);
            }
        });
        if (!m_scene.skins.empty()) {
            const Pose pose = poseAt(m_scene);
            m_xml.element("library_controllers", {}, [&] {
                for (const Id object : objectsOf(m_scene)) {
                    if (m_scene.nodes.at(object).skin != noId) {
                        writeDaeSkin(m_xml, m_scene, pose, object);
                    }
                }
            });
        }
    }

    void writeChildren(Id parent) {
        for (const Id id : m_children[parent]) {
            const Node& node = m_scene.nodes.at(id);
            const DaeXml::Attributes attributes{{"id", daeId("node", id)},
                                                {"sid", daeId("node", id)},
                                                {"name", node.name},
                                                {"type", m_skeleton.contains(id) ? "JOINT" : "NODE"}};
            m_xml.element("node", attributes, [&] {
                m_xml.text("matrix", {{"sid", "transform"}}, daeNumbers(daeMatrix(node.transform.matrix())));
                writeInstance(id, node);
                writeChildren(id);
            });
        }
    }

    std::set<Id> rootsOfSkin(const Skin& skin) const {
        std::set<Id> roots;
        for (Id joint : skin.joints) {
            while (m_skeleton.contains(m_scene.nodes.at(joint).parent)) {
                joint = m_scene.nodes.at(joint).parent;
            }
            roots.insert(joint);
        }
        return roots;
    }

    void writeInstance(Id id, const Node& node) {
        if (node.skin != noId) {
            m_xml.element("instance_controller", {{"url", '#' + daeId("skin", id)}}, [&] {
                for (const Id root : rootsOfSkin(m_scene.skins.at(node.skin))) {
                    m_xml.text("skeleton", {}, '#' + daeId("node", root));
                }
                writeBindings(node);
            });
        } else if (node.mesh != noId) {
            m_xml.element("instance_geometry", {{"url", '#' + daeId("mesh", node.mesh)}}, [&] { writeBindings(node); });
        }
    }

    void writeBindings(const Node& node) {
        m_xml.element("bind_material", {}, [&] {
            m_xml.element("technique_common", {}, [&] {
                for (size_t part = 0; part < m_scene.meshes.at(node.mesh).mesh->parts.size(); ++part) {
                    const size_t number = m_materials.at(materialNameOf(node, part)).first;
                    m_xml.element("instance_material",
                                  {{"symbol", daeId("part", part)}, {"target", '#' + daeId("material", number)}});
                }
            });
        });
    }

    const Scene& m_scene;
    DaeXml m_xml;
    std::map<Id, std::vector<Id>> m_children;
    std::set<Id> m_skeleton;
    std::map<QString, std::pair<size_t, vec4>> m_materials; ///< The number and the colour of each.
};

} // namespace

QByteArray encodeDae(const Scene& scene, Axes axes, const Progress& progress) {
    QByteArray output;
    const Scene shown = withSkinnedMeshesOnTop(exportableScene(scene, progress));
    DaeSceneWriter(axes == Axes::Blender ? turnedToZUp(shown) : shown, output).write(axes, progress);
    return output + '\n';
}

} // namespace burin
