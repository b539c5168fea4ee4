#include "core/samples/diorama/part.h"

#include "core/editing/copying.h"
#include "core/props/props.h"

namespace burin::diorama {
namespace {

constexpr double loopSeconds = 2;
constexpr int loopKeys = 48;

Id meshFor(Scene& scene, const char* name, const Prop& prop) {
    for (const auto& [id, asset] : scene.meshes) {
        if (asset.prop && asset.drawnLines.empty() && asset.prop->points == prop.points &&
            asset.prop->params == prop.params) {
            return id;
        }
    }
    MeshAsset asset = buildProp(prop);
    asset.name = name;
    return scene.add(std::move(asset));
}

/// The nearest point of the mesh that a ray along -Z through `point` meets, with its vertices given in that frame.
std::optional<SurfacePoint> surfaceBehind(const Mesh& mesh, const std::vector<dvec3>& vertices, dvec2 point) {
    std::optional<SurfacePoint> nearest;
    double front = -std::numeric_limits<double>::infinity();
    for (uint32_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
        const uvec3 corners = mesh.triangles[triangle];
        const dvec3 first = vertices[corners.x];
        const dvec3 along = vertices[corners.y] - first;
        const dvec3 across = vertices[corners.z] - first;
        const dvec2 weights = glm::inverse(glm::dmat2(dvec2(along), dvec2(across))) * (point - dvec2(first));
        const double depth = first.z + along.z * weights.x + across.z * weights.y;
        if (weights.x >= -1e-6 && weights.y >= -1e-6 && weights.x + weights.y <= 1 + 1e-6 && depth > front) {
            front = depth;
            nearest = {triangle, vec3(1 - weights.x - weights.y, weights.x, weights.y)};
        }
    }
    return nearest;
}

void addChannels(Clip& clip, Id node, const Transform& rest, const Motion& motion) {
    std::array<Channel, 3> channels{
        {{node, AnimatedProperty::Translation}, {node, AnimatedProperty::Rotation}, {node, AnimatedProperty::Scale}}};
    std::array<bool, 3> used{};
    for (int key = 0; key <= loopKeys; ++key) {
        const Transform change = motion(double(key % loopKeys) / loopKeys);
        const vec3 position(transformPoint(rest.matrix(), change.translation));
        const glm::quat turn(rest.rotation * change.rotation);
        const vec3 scale(rest.scale * change.scale);
        channels[0].values.insert(channels[0].values.end(), {position.x, position.y, position.z});
        channels[1].values.insert(channels[1].values.end(), {turn.x, turn.y, turn.z, turn.w});
        channels[2].values.insert(channels[2].values.end(), {scale.x, scale.y, scale.z});
        used = {used[0] || change.translation != dvec3(0), used[1] || change.rotation != Transform().rotation,
                used[2] || change.scale != dvec3(1)};
        for (Channel& channel : channels) {
            channel.times.push_back(float(loopSeconds * key / loopKeys));
        }
    }
    for (size_t index = 0; index < channels.size(); ++index) {
        if (used.at(index)) {
            clip.channels.push_back(channels.at(index));
        }
    }
}

} // namespace

double swing(double phase, int beats) {
    return std::sin(2 * std::numbers::pi * phase * beats);
}

double bounce(double phase, int beats) {
    return (1 - std::cos(2 * std::numbers::pi * phase * beats)) / 2;
}

dmat4 Workshop::worldFromNode(Id node, std::optional<double> phase) const {
    dmat4 matrix(1);
    for (; node != noId; node = scene.nodes.at(node).parent) {
        const dmat4 change = phase && motions.contains(node) ? motions.at(node)(*phase).matrix() : dmat4(1);
        matrix = scene.nodes.at(node).transform.matrix() * change * matrix;
    }
    return matrix;
}

void Workshop::recordClip() const {
    if (motions.empty()) {
        return;
    }
    const QString name = "Jam";
    auto slot = std::ranges::find(scene.clips, name, &Clip::name);
    if (slot == scene.clips.end()) {
        slot = scene.clips.insert(slot, std::make_shared<const Clip>(Clip{name}));
    }
    Clip clip = **slot;
    clip.seconds = std::max(clip.seconds, loopSeconds);
    for (const auto& [node, motion] : motions) {
        addChannels(clip, node, scene.nodes.at(node).transform, motion);
    }
    *slot = std::make_shared<const Clip>(std::move(clip));
}

Part Part::group(const char* name, const Place& place) const {
    return Part(*m_workshop, m_workshop->scene.add(Node{.name = name, .parent = m_node, .transform = place}));
}

Part Part::add(const char* name, const Shape& shape, const char* material, const Place& place) const {
    Scene& scene = m_workshop->scene;
    const Id mesh = meshFor(scene, name, shape);
    const Part part = group(name, place);
    scene.nodes.at(part.m_node).mesh = mesh;
    scene.nodes.at(part.m_node).materials = {material};
    scene.materials.try_emplace(material, ink::named(material));

    // A full outline would choke a small or thin thing.
    const Mesh& geometry = *scene.meshes.at(mesh).mesh;
    double area = 0;
    for (size_t triangle = 0; triangle < geometry.triangles.size(); ++triangle) {
        area += glm::length(areaVector(geometry, triangle)) / 2;
    }
    const double girth = area / boundsOf(geometry.positions).diagonal();
    return part.outline(girth < 0.13 ? 0.55 : girth < 0.3 ? 0.75 : 1);
}

Part Part::mark(const char* name, const Shape& shape, const char* material, const Place& place) const {
    return add(name, shape, material, place).outline(0.25).shadowless();
}

Part Part::draw(const Knots& stroke, const Place& place, double width) const {
    constexpr int count = 13;
    std::vector<dvec3> knots;
    for (const Knot& knot : stroke) {
        knots.emplace_back(knot.x, knot.y, 0);
    }
    std::vector<dvec4> points;
    for (const dvec3& point : evenlyAlong(wire(0.01, knots), count)) {
        points.emplace_back(point,
                            width * (0.5 + 0.7 * std::sin(std::numbers::pi * double(points.size()) / (count - 1))));
    }
    return drawPoints(points, place);
}

Part Part::trace(const Shape& shape, const Place& place, double width) const {
    std::vector<dvec4> points;
    for (const vec3& point : controlCurve(shape)) {
        points.emplace_back(point, width);
    }
    return drawPoints(points, place);
}

Part Part::drawPoints(const std::vector<dvec4>& points, const Place& place) const {
    Scene& scene = m_workshop->scene;
    makeSingleUser(scene, {m_node});
    MeshAsset& asset = scene.meshes.at(scene.nodes.at(m_node).mesh);
    const dmat4 planeFromMesh = glm::inverse(place.matrix());
    std::vector<dvec3> vertices;
    for (const vec3& position : asset.mesh->positions) {
        vertices.push_back(transformPoint(planeFromMesh, position));
    }
    DrawnLine line;
    for (const dvec4& point : points) {
        if (const std::optional<SurfacePoint> hit = surfaceBehind(*asset.mesh, vertices, point)) {
            line.points.emplace_back(interpolate(*asset.mesh, asset.mesh->positions, *hit), point.w);
        }
    }
    if (line.points.size() > 1) {
        asset.drawnLines = asset.drawnLines.with({line});
    }
    return *this;
}

Part Part::within(double width) const {
    Node& node = m_workshop->scene.nodes.at(m_node);
    node.transform.scale *=
        std::min(width / boundsOf(m_workshop->scene.meshes.at(node.mesh).mesh->positions).size().x, 1.0);
    return *this;
}

Part Part::outline(double width) const {
    m_workshop->scene.nodes.at(m_node).params.set("object.outline", width);
    return *this;
}

Part Part::seamless() const {
    m_workshop->scene.nodes.at(m_node).params.set("object.intersection", 0.0);
    return *this;
}

Part Part::shadowless() const {
    m_workshop->scene.nodes.at(m_node).params.set("object.castShadow", false);
    return *this;
}

Part Part::unshadowed() const {
    m_workshop->scene.nodes.at(m_node).params.set("object.receiveShadow", false);
    return *this;
}

Part Part::moves(Motion motion) const {
    m_workshop->motions[m_node] = std::move(motion);
    return *this;
}

dvec3 Part::pointIn(const Part& other, dvec3 point) const {
    return transformPoint(glm::inverse(m_workshop->worldFromNode(other.m_node)) * m_workshop->worldFromNode(m_node),
                          point);
}

} // namespace burin::diorama
