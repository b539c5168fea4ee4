#include "core/direction/bake_directions.h"

#include "core/base/parallel.h"
#include "core/direction/color_borders.h"
#include "core/direction/color_directions.h"
#include "core/direction/rig_directions.h"
#include "core/direction/shape_directions.h"
#include "core/lines/face_directions.h"
#include "core/mesh/corners.h"
#include "core/props/props.h"

#include <QFileInfo>

namespace burin {
namespace {

/// The bake of one mesh.
struct BakeJob {
    Id mesh = noId;
    Id object = noId; ///< The node that places it: a rigged one if any shows it.
    DirectionSource source = DirectionSource::Shape;
    std::optional<ColorEncoding> encoding; ///< Set if its colours hold directions.
    MeshAsset result;
};

std::vector<BakeJob> listJobs(const Scene& scene, const std::vector<Id>& meshes, const RigBaker& rig) {
    std::map<Id, Id> objectOfMesh;
    for (const Id object : objectsOf(scene)) {
        Id& chosen = objectOfMesh[scene.nodes.at(object).mesh];
        if (chosen == noId || (rig.moves(object) && !rig.moves(chosen))) {
            chosen = object;
        }
    }
    const std::set<Id> wanted(meshes.begin(), meshes.end());
    std::vector<BakeJob> jobs;
    for (const auto& [id, asset] : scene.meshes) {
        if (wanted.empty() || wanted.contains(id)) {
            jobs.push_back({.mesh = id, .object = objectOfMesh[id]});
        }
    }
    return jobs;
}

/// One exporter wrote all meshes of a model, so they are read alike.
void detectEncodings(const Scene& scene, std::vector<BakeJob>& jobs) {
    std::map<QString, std::vector<const Mesh*>> models;
    for (const auto& [id, asset] : scene.meshes) {
        models[asset.source.path].push_back(asset.mesh.get());
    }
    std::map<QString, std::optional<ColorEncoding>> encodings;
    for (BakeJob& job : jobs) {
        const MeshAsset& asset = scene.meshes.at(job.mesh);
        if (!encodings.contains(asset.source.path)) {
            encodings[asset.source.path] = detectColorEncoding(models.at(asset.source.path));
        }
        const std::optional<ColorEncoding> encoding = encodings.at(asset.source.path);
        if (encoding && colorsHoldDirections(*asset.mesh, *encoding)) {
            job.encoding = encoding;
        }
    }
}

DirectionSource resolveSource(const MeshAsset& asset, const BakeJob& job, bool rigged, DirectionSource wanted) {
    using enum DirectionSource;
    if (wanted == Axis || wanted == Shape || (wanted == Rig && rigged) ||
        (wanted == Colors && !asset.mesh->colors.empty())) {
        return wanted;
    }
    if (asset.prop) {
        return Prop;
    }
    if (job.encoding && wanted != Rig) {
        return Colors;
    }
    return rigged ? Rig : Shape;
}

void reportSources(const std::vector<BakeJob>& jobs, DirectionSource wanted, Warnings& warnings) {
    using enum DirectionSource;
    const auto count = [&](auto test) { return size_t(std::ranges::count_if(jobs, test)); };
    const size_t lacking = count([&](const BakeJob& job) { return job.source != wanted; });
    if ((wanted == Rig || wanted == Colors) && lacking > 0) {
        const QString thing = wanted == Rig ? "rig" : "vertex colours";
        if (lacking == jobs.size()) {
            throw Error("The model has no " + thing +
                        " to take directions from. Use the direction \"shape\" or an axis.");
        }
        warnings << QString("%1 of %2 meshes have no ").arg(lacking).arg(jobs.size()) + thing +
                        ", so their directions were chosen automatically.";
    }
    const auto anyRead = [&](std::optional<ColorEncoding> encoding) {
        return count([&](const BakeJob& job) { return job.source == Colors && job.encoding == encoding; }) > 0;
    };
    if (anyRead(ColorEncoding::SrgbEncoded)) {
        warnings << "The directions in the vertex colours were sRGB-encoded on export; that has been undone.";
    }
    if (anyRead(ColorEncoding::SrgbDecoded)) {
        warnings << "The directions in the vertex colours were converted from sRGB on export; that has been undone.";
    }
    if (anyRead(std::nullopt)) {
        warnings << "The vertex colours look like ordinary colours, not directions; they were used as asked.";
    }
}

/// Carries mesh-space vectors into the world as the object stands; for a skinned one, by its heaviest joint.
dmat3 worldFromMeshOf(const Scene& scene, const Pose& pose, Id object) {
    if (object == noId) {
        return dmat3(1);
    }
    const Mesh& mesh = *scene.meshes.at(scene.nodes.at(object).mesh).mesh;
    const std::vector<mat4> joints = deformationOf(scene, pose, object).objectFromMesh;
    std::vector<double> loads(joints.size());
    for (size_t entry = 0; entry < mesh.skin.weights.size(); ++entry) {
        if (mesh.skin.joints[entry] < loads.size()) {
            loads[mesh.skin.joints[entry]] += mesh.skin.weights[entry];
        }
    }
    const dmat3 worldFromObject(pose.worldFromNode.at(object));
    return joints.empty() ? worldFromObject
                          : worldFromObject * dmat3(joints[std::ranges::max_element(loads) - loads.begin()]);
}

/// The direction whose lines are the planes across a world axis, however the mesh is stretched.
vec3 axisInMeshSpace(const dmat3& worldFromMesh, vec3 axis) {
    const vec3 unit = normalizeOr(axis, {0, 1, 0});
    return normalizeOr(glm::normalize(dvec3(unit) * worldFromMesh), unit);
}

/// Blender turns mesh space to Y up only in glTF. In its other formats a mesh keeps the axes of its colours.
Axes axesRelativeToMesh(const MeshAsset& asset, Axes axes) {
    static const QStringList unturned{"fbx", "dae", "ply"};
    const bool keepsSpace = unturned.contains(QFileInfo(asset.source.path).suffix(), Qt::CaseInsensitive);
    return axes == Axes::Blender && keepsSpace ? Axes::Gltf : axes;
}

/// A flat face that lies across its direction gets other lines in any case. Where it has vertices of its own, they
/// store that choice, so that the colours say what is drawn.
void layDirectionsIntoFlatFaces(const Mesh& mesh, std::vector<vec3>& directions) {
    std::vector<bool> isShared(directions.size());
    bool anyAcross = false;
    for (size_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
        const uvec3 corners = mesh.triangles[triangle];
        const vec3 normal = mesh.normals[corners.x];
        anyAcross = anyAcross || (normal == mesh.normals[corners.y] && normal == mesh.normals[corners.z] &&
                                  liesAcross(normal, directions[corners.x]));
    }
    if (!anyAcross) {
        return;
    }
    std::vector<vec4> field;
    field.reserve(directions.size());
    for (const vec3 direction : directions) {
        field.emplace_back(direction, 1);
    }
    const std::vector<FaceAxes> axes = substituteAxes(mesh, Adjacency(mesh), DirectionField(field));
    for (size_t corner = 0; corner < axes.size() * 3; ++corner) {
        if (axes[corner / 3].line == vec3(0)) {
            isShared[atCorner(mesh.triangles, corner)] = true;
        }
    }
    for (size_t corner = 0; corner < axes.size() * 3; ++corner) {
        if (const uint32_t vertex = atCorner(mesh.triangles, corner); !isShared[vertex]) {
            directions[vertex] = axes[corner / 3].line;
        }
    }
}

std::vector<vec4> runJob(const Scene& scene, const Pose& pose, const RigBaker& rig, const BakeJob& job,
                         const BakeSettings& settings, const Progress& progress) {
    const MeshAsset& asset = scene.meshes.at(job.mesh);
    const Mesh& mesh = *asset.mesh;
    if (job.source == DirectionSource::Prop) {
        // Another bake may have replaced its own directions; then only its recipe still knows them.
        const DirectionField own = asset.bake.source == DirectionSource::Prop || !asset.prop
                                       ? asset.bakedDirections
                                       : buildProp(*asset.prop).directions;
        if (own.size() == mesh.positions.size()) {
            return own.toVector();
        }
    }
    if (job.source == DirectionSource::Colors) {
        return directionsFromColors(mesh, job.encoding.value_or(ColorEncoding::Linear),
                                    axesRelativeToMesh(asset, settings.colorAxes));
    }
    const dmat3 worldFromMesh = worldFromMeshOf(scene, pose, job.object);
    std::vector<vec3> directions(mesh.positions.size(), vec3(0));
    if (job.source == DirectionSource::Axis) {
        std::ranges::fill(directions, axisInMeshSpace(worldFromMesh, settings.axis));
    } else if (job.source == DirectionSource::Rig) {
        directions = rig.directions(job.object, settings);
    }
    std::vector<vec3> shape;
    if (std::ranges::contains(directions, vec3(0))) {
        const Upright upright{axisInMeshSpace(worldFromMesh, {0, 1, 0}), axisInMeshSpace(worldFromMesh, {0, 0, 1})};
        shape = directionsFromShape(mesh, settings.detail, upright, progress);
        layDirectionsIntoFlatFaces(mesh, shape);
    }
    std::vector<vec4> result(directions.size());
    for (size_t vertex = 0; vertex < result.size(); ++vertex) {
        result[vertex] = vec4(directions[vertex] == vec3(0) ? shape[vertex] : directions[vertex], 1);
    }
    return result;
}

/// Whether most lines run roughly as the directions say. They do not if colours were changed or read in other axes.
bool linesSuit(const LineField& lines, const Mesh& mesh, const DirectionField& directions) {
    if (lines.triangles.size() != mesh.triangles.size()) {
        return false;
    }
    constexpr float leastCosine = 0.8F;
    double balance = 0;
    for (size_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
        const vec3 normal = faceNormal(mesh, triangle);
        const vec3 direction = faceDirection(mesh, directions, triangle);
        if (!liesAcross(normal, direction)) {
            const auto course = [&](vec3 across) { return normalizeOr(glm::cross(normal, across), vec3(0)); };
            const float cosine = glm::dot(course(direction), course(lines.triangles[triangle][0].lineGradient));
            balance += glm::length(areaVector(mesh, triangle)) * (std::abs(cosine) > leastCosine ? 1.0 : -3.0);
        }
    }
    return balance >= 0;
}

/// Lines that came with a prop or with a file's colours are worth more than a new solve: they may have been painted.
bool keepsItsLines(const MeshAsset& asset, DirectionSource source, const DirectionField& baked) {
    if (source == DirectionSource::Colors && asset.bake.source == DirectionSource::Auto && asset.directions.empty()) {
        return linesSuit(asset.lines, *asset.mesh, baked);
    }
    return (source == DirectionSource::Prop || source == DirectionSource::Colors) && asset.directions == baked;
}

MeshAsset withDirections(const MeshAsset& before, DirectionSource source, const DirectionField& baked,
                         PaintedAreas areas, const Progress& progress) {
    MeshAsset asset = before;
    asset.directions = asset.bakedDirections = baked;
    if (!keepsItsLines(before, source, baked)) {
        asset.lines = {};
    }
    if (hasPaintedDirections(before)) {
        keepPaint(before, asset, areas, true, progress);
    } else if (areas == PaintedAreas::Replace) {
        asset.guides.clear();
    }
    if (source == DirectionSource::Colors && asset.lines.empty() && !hasPaintedDirections(asset)) {
        cutAlongColorBorders(asset);
    }
    return asset;
}

} // namespace

void bakeDirections(Scene& scene, const std::vector<Id>& meshes, const BakeSettings& settings, const Progress& progress,
                    Warnings& warnings, PaintedAreas areas) {
    const Pose pose = poseAt(scene);
    const RigBaker rig(scene, pose);
    std::vector<BakeJob> jobs = listJobs(scene, meshes, rig);
    detectEncodings(scene, jobs);
    for (BakeJob& job : jobs) {
        const bool rigged = job.object != noId && rig.moves(job.object);
        job.source = resolveSource(scene.meshes.at(job.mesh), job, rigged, settings.source);
    }
    reportSources(jobs, settings.source, warnings);

    const Progress stage = progress.part(0, 1, "Finding directions");
    parallelFor(jobs.size(), 1, [&](size_t index, size_t) {
        const Progress part = stage.part(float(index) / float(jobs.size()), float(index + 1) / float(jobs.size()));
        part.report(0);
        BakeJob& job = jobs[index];
        const std::vector<vec4> directions = runJob(scene, pose, rig, job, settings, part.part(0, 0.7F));
        job.result = withDirections(scene.meshes.at(job.mesh), job.source, DirectionField(directions), areas,
                                    part.part(0.7F, 1));
        job.result.bake = settings;
        job.result.bake.source = job.source;
    });
    stage.report(1);

    // Only now is the scene touched, so a cancelled bake leaves it as it was.
    size_t kept = 0;
    for (BakeJob& job : jobs) {
        kept += hasPaintedDirections(scene.meshes.at(job.mesh)) ? 1 : 0;
        scene.meshes.at(job.mesh) = std::move(job.result);
    }
    if (kept > 0 && areas == PaintedAreas::Keep) {
        warnings << "What was painted, guided or locked keeps its directions; only the rest was baked again.";
    }
}

} // namespace burin
