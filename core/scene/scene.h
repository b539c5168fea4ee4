#pragma once

#include "core/scene/animation.h"
#include "core/scene/camera.h"
#include "core/scene/mesh_asset.h"
#include "core/scene/transform.h"

namespace burin {

/// Why a node that is not visible is so. A bake leaves out only what the user hid.
enum class HiddenBy { User, File, Import };

/// An object, a group or a bone.
struct Node {
    QString name;
    Id parent = noId;
    Transform transform;
    Id mesh = noId;
    Id skin = noId;
    std::vector<QString> materials; ///< One name in Scene::materials for each mesh part.
    std::vector<float> morphWeights;
    ParamSet params; ///< `object.*`.
    bool visible = true;
    bool locked = false;
    HiddenBy hiddenBy = HiddenBy::User;
    Carried carried; ///< Also its camera and its light.
    /// Also holds for the nodes below, as far as they have none of their own.
    std::optional<Performance> performance;
    dquat turn{1, 0, 0, 0}; ///< By hand, in its own axes, on top of its transform or of any clip.
    bool operator==(const Node&) const = default;
};

/// Values for `material.*`.
using Material = ParamSet;

struct View {
    QString name;
    Camera camera;
    bool presented = true;  ///< Whether the presentation stops here.
    double yawLimit = 35;   ///< How many degrees its viewer may orbit to either side,
    double pitchLimit = 20; ///< and up or down.
    Id node = noId;         ///< The model's camera, which it follows through clips. It may be gone.
    double aspect = 0;      ///< The width over height that must stay in the picture; 0 for none.
    bool operator==(const View&) const = default;
};

/// Everything that is saved. It is a plain value whose copies share all large data, so the undo history and
/// background work each simply hold a copy.
struct Scene {
    std::map<Id, Node> nodes;
    std::map<Id, MeshAsset> meshes;
    std::map<Id, Skin> skins;
    std::map<QString, Material> materials;
    std::vector<ClipRef> clips;
    std::vector<View> views;
    ParamSet look; ///< Lights, outlines, ink and paper.
    Id lastId = noId;
    Carried carried;
    Moment moment; ///< The one at which it opens and is drawn, unless another is asked for.

    Id add(Node node) { return nodes.emplace(++lastId, std::move(node)).first->first; }
    Id add(MeshAsset mesh) { return meshes.emplace(++lastId, std::move(mesh)).first->first; }
    Id add(Skin skin) { return skins.emplace(++lastId, std::move(skin)).first->first; }

    bool operator==(const Scene&) const = default;
};

/// The nodes that show a mesh.
std::vector<Id> objectsOf(const Scene& scene);
/// The children of each node that has any. The roots are under noId.
std::map<Id, std::vector<Id>> childrenByParent(const Scene& scene);
/// Whether the node and all its ancestors are visible.
bool isShown(const Scene& scene, Id node);
/// The material of one part of an object; all defaults if the scene lacks it.
const Material& materialOf(const Scene& scene, const Node& node, size_t part);
/// Counts a mesh once for each object that shows it.
size_t triangleCount(const Scene& scene);

const Clip* findClip(const Scene& scene, const QString& name);
const View* findView(const Scene& scene, const QString& name);

} // namespace burin
