#include "core/files/scene_check.h"

#include "core/base/limits.h"
#include "core/files/hand_lines.h"
#include "core/files/json.h"
#include "core/scene/pose.h"

#include <set>

namespace burin {
namespace {

/// The product of two such numbers is still a finite float.
constexpr double largestNumber = 1e18;
/// Leaves room for two thousand million further ids.
constexpr Id largestId = std::numeric_limits<int32_t>::max();

/// False for infinities and NaN too.
bool isTame(double number) {
    return std::abs(number) <= largestNumber;
}

template <glm::length_t N, class T>
bool isTame(const glm::vec<N, T>& vector) {
    return glm::all(glm::lessThanEqual(glm::abs(vector), glm::vec<N, T>(T(largestNumber))));
}

bool isTame(const dmat4& matrix) {
    return isTame(matrix[0]) && isTame(matrix[1]) && isTame(matrix[2]) && isTame(matrix[3]);
}

template <class T>
bool isTame(const std::vector<T>& values) {
    return std::ranges::all_of(values, [](const T& value) { return isTame(value); });
}

bool isShare(float number) {
    return number >= 0 && number <= 1;
}

const char* const wildNumbers = "has numbers that are not finite, or past the limit of 1e18";

void requireNoFault(const QString& noun, const QString& name, const QString& fault) {
    if (!fault.isEmpty()) {
        throw Error(QString("the %1 %2 %3. Remove or correct it.").arg(noun, inQuotes(name), fault));
    }
}

bool partsCover(const Mesh& mesh) {
    size_t covered = 0;
    for (const MeshPart& part : mesh.parts) {
        if (part.firstTriangle != covered) {
            return false;
        }
        covered += part.triangleCount;
    }
    return !mesh.parts.empty() && covered == mesh.triangles.size();
}

bool paintFits(const PaintField& paint, const Mesh& mesh) {
    bool fits = paint.empty() || paint.size() == mesh.positions.size();
    for (size_t vertex = 0; fits && vertex < paint.size(); ++vertex) {
        const auto [tone, locked, brushed, guided] = paint[vertex];
        fits = isShare(std::abs(tone)) && isShare(locked) && isShare(brushed) && isShare(guided);
    }
    return fits;
}

bool cutPartsFit(const MeshAsset& asset) {
    const auto count = int(std::min(asset.surfaces.size(), asset.mesh->parts.size()));
    return std::ranges::all_of(asset.surfaces, [&](const Surface& surface) {
        return surface.cutFrom < 0 || (surface.cutFrom < count && asset.surfaces[size_t(surface.cutFrom)].cutFrom < 0);
    });
}

bool isTameMapping(const UvMapping& mapping) {
    return isTame(mapping.pictureFromUv[0]) && isTame(mapping.pictureFromUv[1]) && isTame(mapping.pictureFromUv[2]);
}

bool isTameSurface(const Surface& surface) {
    return isTame(surface.baseColor) && isTame(surface.emission) && isTameMapping(surface.textureMapping) &&
           isTame(vec4(surface.alphaCutoff, surface.roughness, surface.metalness, surface.reliefScale)) &&
           isTame(vec3(surface.occlusion, surface.opacity, surface.transmission)) &&
           std::ranges::all_of(surfaceMapSlots, [&](const SurfaceMapSlot& slot) {
               return isTameMapping((surface.*slot.map).mapping) && (surface.*slot.map).channel < 4;
           });
}

QString assetFault(const MeshAsset& asset) {
    if (!asset.mesh || (asset.mesh->triangles.empty() && !asset.prop)) {
        return "has no triangles";
    }
    for (const DirectionField* field : {&asset.directions, &asset.bakedDirections}) {
        if (!field->empty() && field->size() != asset.mesh->positions.size()) {
            return "has directions that do not match its vertices";
        }
    }
    if (!paintFits(asset.paint, *asset.mesh)) {
        return "has paint that does not match its vertices, or is out of range";
    }
    if (asset.uncut &&
        (asset.uncut->triangles.empty() || asset.uncut->positions.size() > asset.mesh->positions.size() ||
         asset.uncut->parts.size() > asset.mesh->parts.size())) {
        return "has an uncut geometry that it cannot have been cut from";
    }
    if (!cutPartsFit(asset)) {
        return "has a painted part that is cut from no part of the model";
    }
    const auto areSound = [](const auto& all) {
        return std::ranges::all_of(all, [](const auto& each) { return isSound(each); });
    };
    if (!areSound(asset.drawnLines.items()) || !areSound(asset.lineDabs.items())) {
        return "has a drawn line or a dab whose numbers are out of range";
    }
    if (!isShare(asset.bake.detail) || !isShare(asset.bake.smoothing)) {
        return "has a detail or smoothing that is not from 0 to 1";
    }
    for (const ModelSpace& space : {asset.source.stated, asset.source.chosen.value_or(ModelSpace())}) {
        if (!isTame(space.metresPerUnit) || space.metresPerUnit < 1 / largestNumber) {
            return "needs a metresPerUnit above 0";
        }
    }
    const bool tame = isTame(asset.bake.axis) && (!asset.prop || isTame(asset.prop->points)) &&
                      std::ranges::all_of(asset.surfaces, isTameSurface) &&
                      std::ranges::all_of(asset.guides, [](const Guide& guide) {
                          return isTame(guide.points) && isTame(guide.reach) && guide.reach >= 0;
                      });
    return tame ? QString() : wildNumbers;
}

QString nodeFault(const Scene& scene, const Node& node) {
    if (node.parent != noId && !scene.nodes.contains(node.parent)) {
        return "has a parent that does not exist";
    }
    if (node.mesh != noId && !scene.meshes.contains(node.mesh)) {
        return "shows a mesh that does not exist";
    }
    if (node.skin != noId && !scene.skins.contains(node.skin)) {
        return "has a skin that does not exist";
    }
    if (node.performance && !(std::abs(node.performance->start) <= 1e6 && std::abs(node.performance->speed) <= 100)) {
        return "has a performance that starts after a million seconds, or is over 100 times as fast as its clip";
    }
    return isTame(node.transform.matrix()) && isTame(glm::mat4_cast(node.turn)) && isTame(node.morphWeights)
               ? QString()
               : wildNumbers;
}

void checkHierarchy(const Scene& scene) {
    std::map<Id, std::vector<Id>> children = childrenByParent(scene);
    std::vector<Id> level = children[noId];
    for (int depth = 1; !level.empty(); ++depth) {
        if (depth > limits::nodeDepth) {
            throw Error("its nodes nest deeper than the limit of 1,000 levels. Flatten the hierarchy.");
        }
        std::vector<Id> next;
        for (const Id id : level) {
            next.insert(next.end(), children[id].begin(), children[id].end());
        }
        level = std::move(next);
    }
    const Pose pose = poseAt(scene);
    for (const auto& [id, node] : scene.nodes) {
        const auto placed = pose.worldFromNode.find(id);
        if (placed == pose.worldFromNode.end()) {
            requireNoFault("node", node.name, "hangs in a cycle of parents");
        } else if (!isTame(placed->second)) {
            requireNoFault("node", node.name, wildNumbers);
        }
    }
}

void checkObjects(const Scene& scene) {
    size_t triangles = 0;
    size_t vertices = 0;
    for (const Id object : objectsOf(scene)) {
        const Node& node = scene.nodes.at(object);
        const Mesh& mesh = *scene.meshes.at(node.mesh).mesh;
        requireWithinMeshLimits(triangles += mesh.triangles.size(), vertices += mesh.positions.size());
        if (node.skin != noId && !mesh.skin.joints.empty() &&
            std::ranges::max(mesh.skin.joints) >= scene.skins.at(node.skin).joints.size()) {
            requireNoFault("node", node.name, "is weighted to a joint that its skin lacks");
        }
    }
}

QString channelFault(const Channel& channel) {
    if (!isTame(channel.times) || !isTame(channel.values)) {
        return wildNumbers;
    }
    if (channel.times.empty() || !std::ranges::is_sorted(channel.times)) {
        return "has a channel whose times are missing or out of order";
    }
    const size_t entries = channel.times.size() * (channel.interpolation == Interpolation::Cubic ? 3 : 1);
    size_t width = channel.property == AnimatedProperty::Rotation ? 4 : 3;
    if (channel.property == AnimatedProperty::MorphWeights) {
        width = channel.values.size() / entries;
    }
    return channel.values.size() == entries * width ? QString() : "has a channel whose values do not match its times";
}

void checkAnimation(const Scene& scene) {
    for (const auto& [id, skin] : scene.skins) {
        if (skin.joints.size() != skin.jointFromMesh.size() || !isTame(skin.jointFromMesh)) {
            requireNoFault("skin", QString::number(id), "lacks a finite matrix for each joint");
        }
    }
    std::set<QString> names;
    for (const ClipRef& clip : scene.clips) {
        requireNoFault("clip", clip->name, names.insert(clip->name).second ? "" : "has the name of another");
        requireNoFault("clip", clip->name, clip->seconds >= 0 && isTame(clip->seconds) ? "" : "has no proper length");
        for (const Channel& channel : clip->channels) {
            requireNoFault("clip", clip->name, channelFault(channel));
        }
        for (Channel lens : clip->lenses) {
            lens.property = AnimatedProperty::MorphWeights;
            const bool magnifies = lens.values.size() == lens.times.size() &&
                                   std::ranges::all_of(lens.values, [](float zoom) { return zoom > 0; });
            requireNoFault("clip", clip->name, magnifies ? channelFault(lens) : "lacks a zoom above 0 for each time");
        }
    }
}

template <class T>
Id highestId(const std::map<Id, T>& things) {
    if (things.contains(noId)) {
        throw Error("something in it has the id 0, which stands for none. Give it another.");
    }
    return things.empty() ? noId : things.rbegin()->first;
}

Id highestId(const Scene& scene) {
    return std::max({scene.lastId, highestId(scene.nodes), highestId(scene.meshes), highestId(scene.skins)});
}

size_t resetWildDirections(DirectionField& field) {
    size_t count = 0;
    for (size_t vertex = 0; vertex < field.size(); ++vertex) {
        if (!isTame(field[vertex])) {
            field.set(vertex, {0, 1, 0, 1});
            ++count;
        }
    }
    return count;
}

} // namespace

QString meshFault(const Mesh& mesh) {
    const size_t count = mesh.positions.size();
    const auto fits = [count](const auto& values) { return values.empty() || values.size() == count; };
    bool sized = mesh.normals.size() == count && fits(mesh.uvs) && fits(mesh.colors) &&
                 mesh.skin.joints.size() == count * mesh.skin.perVertex &&
                 mesh.skin.weights.size() == mesh.skin.joints.size();
    bool tame = isTame(mesh.positions) && isTame(mesh.normals) && isTame(mesh.uvs) && isTame(mesh.colors) &&
                isTame(mesh.skin.weights);
    for (const MorphTarget& morph : mesh.morphs) {
        sized = sized && morph.positionOffsets.size() == count && fits(morph.normalOffsets);
        tame = tame && isTame(morph.positionOffsets) && isTame(morph.normalOffsets);
    }
    for (const VertexChannel& channel : mesh.channels) {
        sized = sized && channel.values.size() == count && channel.width >= 1 && channel.width <= 4;
        tame = tame && isTame(channel.values);
    }
    if (!sized) {
        return "has arrays that do not match its vertices";
    }
    if (std::ranges::any_of(mesh.triangles, [count](uvec3 t) { return std::max({t.x, t.y, t.z}) >= count; })) {
        return "has a triangle with a vertex that does not exist";
    }
    if (!partsCover(mesh)) {
        return "has parts that do not cover its triangles";
    }
    return tame ? QString() : wildNumbers;
}

QString viewFault(const View& view) {
    const Camera& camera = view.camera;
    if (!isTame(camera.target) || !isTame(dvec4(camera.distance, camera.yaw, camera.pitch, camera.zoom)) ||
        !isTame(dvec4(view.yawLimit, view.pitchLimit, view.aspect, camera.roll)) ||
        !isTame(dvec4(camera.shift, camera.clip))) {
        return wildNumbers;
    }
    if (std::min(camera.distance, camera.zoom) < 1 / largestNumber) {
        return "needs a distance and a zoom above 0";
    }
    if (std::min(view.yawLimit, view.pitchLimit) < 0) {
        return "needs a yawLimit and a pitchLimit of 0 or more";
    }
    return camera.fieldOfView >= 0.001 && camera.fieldOfView <= 179.9 ? "" : "needs a fieldOfView from 0.001 to 179.9";
}

bool linesFit(const LineField& lines, const Mesh& mesh) {
    bool fit = lines.triangles.size() == mesh.triangles.size() && isTame(lines.period) && lines.period.x > 0 &&
               lines.period.y > 0;
    for (size_t triangle = 0; fit && triangle < lines.triangles.size(); ++triangle) {
        for (const LineCorner& corner : lines.triangles[triangle]) {
            fit = fit && isTame(corner.coordinates) && isTame(corner.lineGradient) && isTame(corner.crossGradient) &&
                  isTame(corner.overlap);
        }
    }
    return fit;
}

void requireWithinMeshLimits(size_t triangles, size_t vertices) {
    if (triangles > size_t(limits::triangles) || vertices > size_t(limits::triangles) * 3) {
        throw Error("the scene is past the limit of 10 million triangles and 30 million vertices. Remove or reduce "
                    "some of its objects.");
    }
}

void checkScene(const Scene& scene) {
    if (highestId(scene) > largestId) {
        throw Error(QString("its ids are past the limit of %1. Give lower ones.").arg(largestId));
    }
    size_t triangles = 0;
    size_t vertices = 0;
    for (const auto& [id, asset] : scene.meshes) {
        requireNoFault("mesh", asset.name, assetFault(asset));
        requireWithinMeshLimits(triangles += asset.mesh->triangles.size(), vertices += asset.mesh->positions.size());
        requireNoFault("mesh", asset.name, meshFault(*asset.mesh));
    }
    for (const auto& [id, node] : scene.nodes) {
        requireNoFault("node", node.name, nodeFault(scene, node));
    }
    checkHierarchy(scene);
    checkObjects(scene);
    checkAnimation(scene);
    if (!(scene.moment.seconds >= 0 && scene.moment.seconds <= 1e6)) {
        throw Error("the time of its moment is not between 0 and a million seconds. Give one that is.");
    }
    for (const View& view : scene.views) {
        requireNoFault("view", view.name, viewFault(view));
    }
}

void completeScene(Scene& scene, Warnings& warnings) {
    scene.lastId = highestId(scene);
    for (auto& [id, asset] : scene.meshes) {
        asset.surfaces.resize(asset.mesh->parts.size());
        asset.bakedDirections = asset.bakedDirections.empty() ? asset.directions : asset.bakedDirections;
        asset.directions = asset.directions.empty() ? asset.bakedDirections : asset.directions;
        resetWildDirections(asset.bakedDirections);
        if (const size_t count = resetWildDirections(asset.directions); count > 0) {
            warnings << QString("%1 directions of the mesh %2 were not finite, and now point up.")
                            .arg(QString::number(count), inQuotes(asset.name));
        }
    }
    size_t parts = 0;
    for (const Id object : objectsOf(scene)) {
        Node& node = scene.nodes.at(object);
        const size_t count = scene.meshes.at(node.mesh).mesh->parts.size();
        // Parts may be empty, so the limit on triangles does not bound them.
        requireWithinMeshLimits(parts += count, 0);
        node.materials.resize(count, "Material");
        for (const QString& name : node.materials) {
            if (scene.materials.try_emplace(name).second) {
                warnings << QString("The material %1 was missing, and has default values now.").arg(inQuotes(name));
            }
        }
    }
}

} // namespace burin
