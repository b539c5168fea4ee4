#include "core/export/engines/engine_limits.h"

#include "core/export/engines/engine_scene.h"
#include "core/mesh/adjacency.h"
#include "core/outlines/sheets.h"
#include "core/params/line_weights.h"

#include <numeric>
#include <set>

namespace burin {
namespace {

void replaceMaterials(Scene& scene, Warnings& warnings) {
    std::set<QString> used;
    for (const Id object : objectsOf(scene)) {
        used.insert(scene.nodes.at(object).materials.begin(), scene.nodes.at(object).materials.end());
    }
    for (auto& [name, material] : scene.materials) {
        if (!used.contains(name)) {
            continue;
        }
        if (const QString style = material.text("material.style"); !engineStyles().contains(style)) {
            warnings << QString(R"(The style "%1" of the material "%2" does not export. It is drawn as contour lines.)")
                            .arg(style, name);
            material.reset("material.style");
        }
        if (material.image("material.drawing")) {
            warnings << QString(R"(The lit drawing of the material "%1" does not export. Its sheet is drawn bare.)")
                            .arg(name);
            material.reset("material.drawing");
        }
    }
}

void replaceLook(ParamSet& look, Warnings& warnings) {
    for (const NumberKey key : {NumberKey("depth.halo"), NumberKey("depth.ground")}) {
        if (look.number(key) > 0) {
            warnings << key.row().key + " does not export, and is left off.";
            look.reset(key);
        }
    }
    if (look.text("outline.detector") == u"laplacian") {
        warnings << "The Laplacian outline detector does not export. The slope detector is used.";
    }
    if (look.text("section.plane") != u"off") {
        warnings << "The section plane does not export. An engine draws the scene uncut.";
    }
}

/// In diagonals: the length of the sides of all that is thinner than a pixel when the mesh fills the picture.
double wireLengthOf(const Mesh& mesh) {
    constexpr float pixel = 1e-3F;
    double length = 0;
    const Sheets sheets = sheetsOf(mesh);
    for (const std::vector<Wire>& wires : sheets.wiresOfPart) {
        for (const Wire& wire : wires) {
            const vec3 from = mesh.positions[vertexOfCorner(mesh, wire.side)];
            const vec3 to = mesh.positions[vertexOfCorner(mesh, nextCorner(wire.side))];
            length += wire.thickness < pixel ? glm::distance(from, to) : 0;
        }
    }
    return length > 0 ? length / boundsOf(mesh.positions).diagonal() : 0;
}

bool hasThrongOfWires(const Scene& scene) {
    constexpr double throng = 60;
    return std::ranges::any_of(scene.meshes,
                               [](const auto& entry) { return wireLengthOf(*entry.second.mesh) > throng; });
}

/// An engine finds these in the picture, which shows neither where a mesh is open nor what is painted on it.
void nameLostLines(const Scene& scene, Warnings& warnings) {
    const ParamSet& look = scene.look;
    QStringList lost;
    for (const Id object : objectsOf(scene)) {
        const Node& node = scene.nodes.at(object);
        const auto weightOf = [&](LineKind kind) { return lineWeight(kind, look, node.params); };
        for (const LineKind kind :
             {LineKind::Outer, LineKind::Inner, LineKind::Edge, LineKind::Step, LineKind::Material}) {
            lost << (node.params.number(rowOf(kind).objectKey) != 1 ? rowOf(kind).objectKey : QString());
        }
        lost << (weightOf(LineKind::Hidden) > 0 ? "hidden lines" : "");
        lost << (weightOf(LineKind::Border) != weightOf(LineKind::Outer) ? "a weight of their own for open borders"
                                                                         : "");
        lost << (!scene.meshes.at(node.mesh).lineDabs.empty() ? "brushed weights on silhouettes and hard edges" : "");
    }
    lost << (look.number("outline.thinning") > 0 && hasThrongOfWires(scene)
                 ? "an even gray for bars that are thinner than a pixel"
                 : "");
    lost.removeAll(QString());
    lost.removeDuplicates();
    if (!lost.empty() && look.number("outline.width") > 0) {
        warnings << "The outlines export without " + lost.join(", ") + '.';
    }
}

} // namespace

void replaceWhatCannotExport(Scene& scene, Warnings& warnings) {
    replaceMaterials(scene, warnings);
    replaceLook(scene.look, warnings);
    nameLostLines(scene, warnings);
}

bool keepHeaviestBones(MeshAsset& asset) {
    constexpr uint32_t kept = 4;
    const SkinWeights& skin = asset.mesh->skin;
    if (skin.perVertex <= kept) {
        return false;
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
    return lost;
}

} // namespace burin
