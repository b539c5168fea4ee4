#include "core/export/engines/engine_scene.h"

#include "core/export/engines/baked_occlusion.h"
#include "core/export/engines/crossing_sheets.h"
#include "core/export/engines/decal_layers.h"
#include "core/export/engines/engine_limits.h"
#include "core/export/engines/occlusion_table.h"
#include "core/export/mesh/exportable_scene.h"
#include "core/outlines/found_lines.h"
#include "core/outlines/outlined_parts.h"
#include "core/params/material_style.h"
#include "core/pipeline/prepare_drawing.h"
#include "core/shading/line_layout.h"

#include <QCryptographicHash>
#include <QRegularExpression>

namespace burin {
namespace {

/// Up to so many triangles in all, objects that share a mesh each get a copy with their own occlusion.
constexpr size_t mostCopiedTriangles = 1'000'000;

/// Hidden objects lose their mesh, and those that are drawn round are exported so.
void settleObjects(Scene& scene) {
    for (const Id object : objectsOf(scene)) {
        Node& node = scene.nodes.at(object);
        node.mesh = isShown(scene, object) ? node.mesh : noId;
        if (node.params.text("object.round") == u"drawn") {
            node.params.set("object.round", QString("exported"));
        }
    }
}

dvec3 scalesOf(const dmat3& linear) {
    return {glm::length(linear[0]), glm::length(linear[1]), glm::length(linear[2])};
}

double meanScaleOf(const dmat3& linear) {
    return std::max(glm::dot(scalesOf(linear), dvec3(1)) / 3, 1e-30);
}

double diagonalOf(const Mesh& mesh) {
    const double diagonal = boundsOf(mesh.positions).diagonal();
    return diagonal > 0 ? diagonal : 1;
}

/// Gives each part the lines of its own layout. Returns their periods.
std::vector<dvec2> layOut(MeshAsset& asset, const std::vector<LineLayout>& layouts) {
    const MeshAsset source = asset;
    std::vector<dvec2> periods;
    LineField lines;
    for (size_t part = 0; part < layouts.size(); ++part) {
        if (part == 0 || layouts[part] != layouts[part - 1]) {
            lines = linesFor(source, layouts[part]);
        }
        periods.emplace_back(lines.period);
        if (part == 0) {
            asset.lines = lines;
        } else if (layouts[part] != layouts[0]) {
            const MeshPart& run = asset.mesh->parts[part];
            for (size_t triangle = run.firstTriangle; triangle < run.firstTriangle + run.triangleCount; ++triangle) {
                asset.lines.triangles.set(triangle, lines.triangles[triangle]);
            }
        }
    }
    return periods;
}

class EngineSceneBuilder {
public:
    EngineSceneBuilder(const Scene& scene, Warnings& warnings)
        : m_source(scene), m_warnings(warnings), m_pose(poseAt(scene)), m_occlusion(scene, m_pose),
          m_result{.scene = scene, .bounds = shownBounds(scene, m_pose), .subject = m_occlusion.subject()},
          m_copiesFreely(triangleCount(scene) <= mostCopiedTriangles) {}

    EngineScene build(const Progress& progress) {
        const std::vector<Id> objects = objectsOf(m_source);
        if (std::ranges::any_of(objects, [&](Id object) { return BakedOcclusion::isReadBy(m_source, object); })) {
            m_motion.emplace(m_source, std::max(m_result.subject.diagonal(), 1e-30));
        }
        const bool moves = m_motion && !m_motion->range().empty();
        const float step = (moves ? 0.1F : 1) / float(objects.size());
        for (size_t index = 0; index < objects.size(); ++index) {
            const Progress own = progress.part(step * float(index), step * float(index + 1), "Baking for the engine");
            own.report(0);
            addParts(objects[index], copyFor(objects[index], own));
        }
        if (moves &&
            !(m_copiesFreely && addOcclusionTable(m_result, m_source, *m_motion, m_occluded,
                                                  progress.part(0.1F, 1, "Baking the occlusion of the clips")))) {
            m_warnings << "The scene and its clips are too large for occlusion to follow them. It is that of the pose "
                          "without a clip.";
        }
        for (auto& [mesh, layers] : decalLayersOf(m_result.scene, m_pose)) {
            m_result.meshes.at(mesh).layers = std::move(layers);
        }
        for (const auto& [name, material] : m_result.materials) {
            if (styleIs(material, StyleTrait::Textured)) {
                m_result.atlases[name] = strokeAtlasOf(material);
            }
        }
        m_warnings.removeDuplicates();
        return std::move(m_result);
    }

private:
    /// What a copy of a mesh depends on.
    struct Needs {
        std::vector<LineLayout> layouts;
        ParamSet params;
        std::vector<QString> materials;
        Id skin = noId;
        Id occludedObject = noId;
        bool operator==(const Needs&) const = default;
    };

    Id copyFor(Id object, const Progress& progress) {
        const Node& node = m_source.nodes.at(object);
        const bool isOccluded = BakedOcclusion::isReadBy(m_source, object);
        Needs needs{{}, node.params, node.materials, node.skin, isOccluded && m_copiesFreely ? object : noId};
        MeshAsset asset = m_source.meshes.at(node.mesh);
        for (size_t part = 0; part < asset.mesh->parts.size(); ++part) {
            needs.layouts.push_back(layoutOf(m_source, m_pose, object, materialOf(m_source, node, part)));
        }
        std::vector<std::pair<Needs, Id>>& known = m_copies[node.mesh];
        if (const auto copy = std::ranges::find(known, needs, &std::pair<Needs, Id>::first); copy != known.end()) {
            if (isOccluded) {
                m_warnings << "In a scene this large, objects that share a mesh all get the occlusion of the first.";
            }
            return copy->second;
        }

        const dmat3 objectFromMesh(skinMatrix(*asset.mesh, deformationOf(m_source, m_pose, object), 0));
        EngineMesh facts{.periods = layOut(asset, needs.layouts),
                         .diagonal = diagonalOf(*asset.mesh) * meanScaleOf(objectFromMesh)};
        if (isOccluded) {
            m_occlusion.divide(asset, object, m_motion ? m_motion->range() : Bounds(), progress);
            facts.occlusion = m_occlusion.valuesOf(*asset.mesh, object);
        }
        const MeshRef surface = asset.mesh;
        if (m_source.look.toggle("outline.withinMesh")) {
            facts.sheets = crossingSheetsOf(surface);
        }
        if (const std::vector<Ribbon> ribbons = ribbonsOf(m_source, object); !ribbons.empty()) {
            facts.ribbons = appendRibbons(asset, ribbons, facts.diagonal);
        }
        if (keepHeaviestBones(asset) && m_source.meshes.at(node.mesh).mesh->skin.perVertex > 4) {
            m_warnings << QString(R"(The mesh "%1" keeps only the 4 heaviest bones of each vertex.)").arg(asset.name);
        }
        const Id mesh = m_result.scene.add(std::move(asset));
        m_result.meshes[mesh] = std::move(facts);
        if (isOccluded) {
            m_occluded.push_back({mesh, object, surface});
        }
        known.emplace_back(std::move(needs), mesh);
        return mesh;
    }

    void addParts(Id object, Id mesh) {
        const Node& node = m_source.nodes.at(object);
        const MeshAsset& asset = m_result.scene.meshes.at(mesh);
        const EngineMesh& facts = m_result.meshes.at(mesh);
        const double diagonal = diagonalOf(*asset.mesh);
        const double share =
            facts.diagonal * meanScaleOf(dmat3(m_pose.worldFromNode.at(object))) / m_result.bounds.diagonal();
        const dmat3 worldFromMesh = dmat3(m_pose.worldFromNode.at(object)) *
                                    dmat3(skinMatrix(*asset.mesh, deformationOf(m_source, m_pose, object), 0));
        const size_t first = m_result.parts.size();
        const std::vector<uint32_t> outlined = m_joiners[node.mesh].outlinedParts(m_source, node);
        Node& exported = m_result.scene.nodes.at(object);
        exported.mesh = mesh;
        exported.materials.clear();
        for (size_t index = 0; index < asset.mesh->parts.size(); ++index) {
            EnginePart part{EnginePart::Kind::Ribbons, object, "Lines", surfaceOfPart(asset, index)};
            if (index < facts.periods.size()) {
                const bool isGlass = part.surface.isGlass() && node.params.toggle("object.glass");
                part.kind = isGlass ? EnginePart::Kind::Glass : EnginePart::Kind::Hatched;
                part.material = materialNameOf(node, index);
                const Material& material = m_result.materials[part.material] = materialOf(m_source, node, index);
                part.periods = facts.periods[index] / diagonal;
                part.fixedSpacing = fixedSpacingOf(material, part.periods.x, share);
                part.patternSpace = m_patternSpaces[node.mesh].choose(m_source, m_pose, object, material);
                part.stretch = scalesOf(worldFromMesh) / meanScaleOf(worldFromMesh);
                part.outlinedAs = first + outlined[index];
                part.rank = ++m_surfaceParts - (index - outlined[index]);
            }
            exported.materials.push_back(QString::number(first + index) + ' ' + part.material);
            m_result.parts.push_back(std::move(part));
        }
    }

    const Scene& m_source;
    Warnings& m_warnings;
    Pose m_pose;
    BakedOcclusion m_occlusion;
    EngineScene m_result;
    std::optional<SceneMotion> m_motion;
    std::vector<OccludedCopy> m_occluded;
    bool m_copiesFreely;
    size_t m_surfaceParts = 0;
    std::map<Id, std::vector<std::pair<Needs, Id>>> m_copies;
    std::map<Id, PartJoiner> m_joiners;
    std::map<Id, PatternSpaceChooser> m_patternSpaces;
};

} // namespace

const QStringList& engineStyles() {
    static const QStringList styles = stylesWith(StyleTrait::Pen) + stylesWith(StyleTrait::Textured);
    return styles;
}

EngineScene engineSceneOf(Scene scene, const Progress& progress, Warnings& warnings) {
    settleObjects(scene);
    // The viewers open on the first clip.
    std::stable_partition(scene.clips.begin(), scene.clips.end(),
                          [&](const ClipRef& clip) { return clip->name == scene.moment.clip; });
    replaceWhatCannotExport(scene, warnings);
    prepareDrawing(scene, progress.part(0, 0.5F));
    scene = exportableScene(std::move(scene), progress.part(0.5F, 0.5F));
    for (auto& [id, node] : scene.nodes) {
        node.params.reset("object.round");
    }
    for (auto& [id, asset] : scene.meshes) {
        // A copy with other weights has the same relief.
        const bool fits = asset.relief.values.size() == asset.mesh->positions.size();
        asset.relief = fits ? ReliefField{asset.mesh, asset.relief.values} : ReliefField();
    }
    // Rounding and new weights make new meshes.
    findMissingOutlines(scene, progress.part(0.5F, 0.55F));
    return EngineSceneBuilder(scene, warnings).build(progress.part(0.55F, 1));
}

QString plainNameOf(const QString& name, QChar separator) {
    constexpr int longest = 40;
    static const QRegularExpression others("[^a-z0-9]+");
    return name.toLower().left(longest).split(others, Qt::SkipEmptyParts).join(separator);
}

QString nameHashOf(const QString& name) {
    return QString::fromLatin1(QCryptographicHash::hash(name.toUtf8(), QCryptographicHash::Md5).toHex().left(6));
}

QString fileStemOf(const EngineScene& scene, const QString& material) {
    // By Windows, by Unity's other materials, and by the numbered files of an earlier release.
    static const QRegularExpression taken(R"(^(con|prn|aux|nul|com\d|lpt\d|outline|lines|glass|\d+_.*|)$)");
    const QString plain = plainNameOf(material, '_');
    const bool hasRival = plain != material && std::ranges::any_of(scene.materials, [&](const auto& other) {
                              return other.first != material && plainNameOf(other.first, '_') == plain;
                          });
    return hasRival || plain.contains(taken) ? nameHashOf(material) + '-' + plain : plain;
}

} // namespace burin
