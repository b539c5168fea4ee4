#include "core/export/engines/engine_scene.h"

#include "core/export/mesh/exportable_scene.h"
#include "core/form/modelling.h"
#include "core/outlines/outlined_parts.h"
#include "core/params/styles.h"
#include "core/pipeline/missing_lines.h"
#include "core/shading/line_layout.h"

#include <QRegularExpression>

#include <numeric>
#include <set>

namespace burin {
namespace {

void dropHiddenObjects(Scene& scene) {
    for (const Id object : objectsOf(scene)) {
        if (!isShown(scene, object)) {
            scene.nodes.at(object).mesh = noId;
        }
    }
}

void replaceWhatCannotExport(Scene& scene, Warnings& warnings) {
    std::set<QString> used;
    for (const Id object : objectsOf(scene)) {
        used.insert(scene.nodes.at(object).materials.begin(), scene.nodes.at(object).materials.end());
    }
    bool modelled = false;
    for (auto& [name, material] : scene.materials) {
        if (!used.contains(name)) {
            continue;
        }
        if (const QString style = material.text("material.style"); !engineStyles().contains(style)) {
            warnings << QString(R"(The style "%1" of the material "%2" does not export. It is drawn as contour lines.)")
                            .arg(style, name);
            material.reset("material.style");
        }
        modelled = modelled || isModelled(material);
        if (material.image("material.drawing")) {
            warnings << QString(R"(The lit drawing of the material "%1" does not export. Its sheet is drawn bare.)")
                            .arg(name);
            material.reset("material.drawing");
        }
    }
    if (modelled) {
        warnings
            << "Of the modelling, the light and its reflection export; relief, occlusion and the model's maps do not.";
    }
    const ParamSet look = scene.look;
    for (const QString key : {"depth.fade", "depth.halo", "depth.ground", "background.crossed"}) {
        if (look.changed().contains(key)) {
            warnings << key + " does not export, and is left off.";
            scene.look.reset(key);
        }
    }
    const auto hasGlass = [&](Id object) {
        const Node& node = scene.nodes.at(object);
        return node.params.toggle("object.glass") &&
               std::ranges::any_of(scene.meshes.at(node.mesh).surfaces, &Surface::isGlass);
    };
    if (std::ranges::any_of(objectsOf(scene), hasGlass)) {
        warnings << "Glass does not export. It is drawn solid.";
    }
    const auto isRound = [&](Id object) { return scene.nodes.at(object).params.text("object.round") == u"drawn"; };
    if (std::ranges::any_of(objectsOf(scene), isRound)) {
        warnings << "Objects that are only drawn round keep their facets. Set object.round to exported to round them.";
    }
}

/// The shaders of every engine see only four.
void keepHeaviestBones(MeshAsset& asset, Warnings& warnings) {
    constexpr uint32_t kept = 4;
    const SkinWeights& skin = asset.mesh->skin;
    if (skin.perVertex <= kept) {
        return;
    }
    auto mesh = std::make_shared<Mesh>(*asset.mesh);
    mesh->skin = {.perVertex = kept};
    bool lost = false;
    for (size_t first = 0; first < skin.weights.size(); first += skin.perVertex) {
        const float sum = std::accumulate(&skin.weights[first], &skin.weights[first + kept], 0.0F);
        for (size_t entry = first; entry < first + kept; ++entry) {
            mesh->skin.joints.push_back(skin.joints[entry]);
            mesh->skin.weights.push_back(sum > 0 ? skin.weights[entry] / sum : 0);
        }
        lost = lost || skin.weights[first + kept] > 0;
    }
    asset.mesh = mesh;
    if (lost) {
        warnings << QString(R"(The mesh "%1" keeps only the 4 heaviest bones of each vertex.)").arg(asset.name);
    }
}

/// A copy of a mesh, each of whose parts holds the lines of its own layout.
struct LaidOutMesh {
    std::vector<LineLayout> layouts;
    Id mesh = noId;
    std::vector<dvec2> periods;
    double diagonal = 1;
};

LaidOutMesh layOut(Scene& scene, Id mesh, const std::vector<LineLayout>& layouts) {
    MeshAsset asset = scene.meshes.at(mesh);
    const double diagonal = boundsOf(asset.mesh->positions).diagonal();
    LaidOutMesh result{.layouts = layouts, .diagonal = diagonal > 0 ? diagonal : 1};
    LineField lines;
    for (size_t part = 0; part < layouts.size(); ++part) {
        if (part == 0 || layouts[part] != layouts[part - 1]) {
            lines = linesFor(scene.meshes.at(mesh), layouts[part]);
        }
        result.periods.push_back(dvec2(lines.period) / result.diagonal);
        if (part == 0) {
            asset.lines = lines;
        } else if (layouts[part] != layouts[0]) {
            const MeshPart& run = asset.mesh->parts[part];
            for (size_t triangle = run.firstTriangle; triangle < run.firstTriangle + run.triangleCount; ++triangle) {
                asset.lines.triangles.set(triangle, lines.triangles[triangle]);
            }
        }
    }
    result.mesh = scene.add(std::move(asset));
    return result;
}

bool hasOverlaps(const MeshAsset& asset, size_t part) {
    const MeshPart& run = asset.mesh->parts[part];
    for (size_t corner = size_t(run.firstTriangle) * 3; corner < size_t(run.firstTriangle + run.triangleCount) * 3;
         ++corner) {
        if (asset.lines.triangles[corner / 3][corner % 3].overlap.z > 0) {
            return true;
        }
    }
    return false;
}

double restScaleOf(const Scene& scene, const Pose& pose, Id object) {
    const Mesh& mesh = *scene.meshes.at(scene.nodes.at(object).mesh).mesh;
    const dmat3 linear =
        dmat3(pose.worldFromNode.at(object)) * dmat3(skinMatrix(mesh, deformationOf(scene, pose, object), 0));
    return (glm::length(linear[0]) + glm::length(linear[1]) + glm::length(linear[2])) / 3;
}

} // namespace

const QStringList& engineStyles() {
    static const QStringList styles = stylesWith(StyleTrait::Pen);
    return styles;
}

EngineScene engineSceneOf(Scene scene, const Progress& progress, Warnings& warnings) {
    dropHiddenObjects(scene);
    replaceWhatCannotExport(scene, warnings);
    solveMissingLines(scene, LineDemand::ForMaterials, progress);
    scene = exportableScene(std::move(scene), progress.part(1, 1));
    for (auto& [id, asset] : scene.meshes) {
        keepHeaviestBones(asset, warnings);
    }

    const Pose pose = poseAt(scene);
    const double sceneDiagonal = shownBounds(scene, pose).diagonal();
    EngineScene result{.scene = scene};
    std::map<Id, std::vector<LaidOutMesh>> copies;
    std::map<Id, PatternSpaceChooser> patternSpaces;
    for (const Id object : objectsOf(scene)) {
        progress.report(1);
        const Node& node = scene.nodes.at(object);
        const MeshAsset& asset = scene.meshes.at(node.mesh);
        std::vector<LineLayout> layouts;
        for (size_t part = 0; part < asset.mesh->parts.size(); ++part) {
            layouts.push_back(layoutOf(scene, pose, object, materialOf(scene, node, part)));
        }
        std::vector<LaidOutMesh>& known = copies[node.mesh];
        auto copy = std::ranges::find(known, layouts, &LaidOutMesh::layouts);
        if (copy == known.end()) {
            copy = known.insert(copy, layOut(result.scene, node.mesh, layouts));
        }

        Node& exported = result.scene.nodes.at(object);
        exported.mesh = copy->mesh;
        exported.materials.clear();
        const double diagonal = copy->diagonal * restScaleOf(scene, pose, object);
        for (size_t part = 0; part < layouts.size(); ++part) {
            const QString name = materialNameOf(node, part);
            const Material& material = result.materials[name] = materialOf(scene, node, part);
            const dvec2 periods = copy->periods[part];
            exported.materials.push_back(QString::number(result.parts.size()) + ' ' + name);
            result.parts.push_back({object, name, surfaceOfPart(asset, part), periods, diagonal,
                                    fixedSpacingOf(material, periods.x, diagonal / sceneDiagonal),
                                    patternSpaces[node.mesh].choose(scene, pose, object, material),
                                    result.parts.size() - part + outlinedPartOf(asset.surfaces, part),
                                    hasOverlaps(result.scene.meshes.at(copy->mesh), part)});
        }
    }
    return result;
}

QString fileStemOf(const EngineScene& scene, const QString& material) {
    constexpr int longest = 40;
    static const QRegularExpression others("[^a-z0-9]+");
    const auto index = std::distance(scene.materials.begin(), scene.materials.find(material));
    const QStringList words = material.toLower().left(longest).split(others, Qt::SkipEmptyParts);
    return (QStringList{QString::number(index)} + words).join('_');
}

} // namespace burin
