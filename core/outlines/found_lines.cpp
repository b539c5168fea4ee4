#include "core/outlines/found_lines.h"

#include "core/base/parallel.h"
#include "core/outlines/finders.h"
#include "core/params/line_weights.h"

#include <atomic>
#include <set>

namespace burin {
namespace {

/// Vertex colours that hold directions show nothing.
std::vector<Surface> coloredSurfacesOf(const MeshAsset& asset) {
    std::vector<Surface> surfaces = asset.surfaces;
    for (Surface& surface : surfaces) {
        if (surface.tintSet == 0 && asset.bake.source == DirectionSource::Colors) {
            surface.tint = VertexTint::None;
        }
    }
    return surfaces;
}

std::vector<ImageRef> texturesRead(const MeshAsset& asset, LineKind kind) {
    std::vector<ImageRef> textures;
    const size_t parts = std::min(linedMeshOf(asset)->parts.size(), asset.surfaces.size());
    for (size_t part = 0; kind == LineKind::Texture && part < parts; ++part) {
        textures.push_back(asset.surfaces[part].texture);
    }
    return textures;
}

bool fits(const SurfaceLines& lines, const MeshAsset& asset) {
    return lines.mesh == linedMeshOf(asset) && lines.textures == texturesRead(asset, lines.kind);
}

void addFamily(MeshAsset& asset, const SurfaceLinesRef& lines) {
    std::erase_if(asset.found.families,
                  [&](const SurfaceLinesRef& old) { return old->kind == lines->kind || !fits(*old, asset); });
    asset.found.families.push_back(lines);
}

bool mayHave(const MeshAsset& asset, LineKind kind) {
    const auto varies = [](const Surface& surface) { return surface.texture || surface.tint != VertexTint::None; };
    return !asset.mesh->triangles.empty() && (kind != LineKind::Texture || std::ranges::any_of(asset.surfaces, varies));
}

std::map<Id, std::set<LineKind>> missingKinds(const Scene& scene) {
    std::map<Id, std::set<LineKind>> missing;
    using enum LineKind;
    // Hidden stands for the sharp edges.
    for (const LineKind kind : {Rounded, Fold, Ridge, Texture, Hidden}) {
        if (scene.look.number("outline.width") == 0 || scene.look.number(rowOf(kind).lookKey) == 0) {
            continue;
        }
        for (const Id object : objectsOf(scene)) {
            const Node& node = scene.nodes.at(object);
            const MeshAsset& asset = scene.meshes.at(node.mesh);
            if (!foundLinesOf(asset, kind) && mayHave(asset, kind) && lineWeight(kind, scene.look, node.params) > 0) {
                missing[node.mesh].insert(kind);
            }
        }
    }
    return missing;
}

std::vector<SurfaceLine> findKind(const WalkableSurface& surface, const MeshAsset& asset, LineKind kind,
                                  const Progress& progress) {
    switch (kind) {
    case LineKind::Rounded:
        return findRoundedEdges(surface, progress);
    case LineKind::Texture:
        return findColorEdges(surface, coloredSurfacesOf(asset), progress);
    case LineKind::Hidden:
        return findSharpEdges(surface);
    default:
        return findFolds(surface, kind, progress);
    }
}

} // namespace

SurfaceLinesRef foundLinesOf(const MeshAsset& asset, LineKind kind) {
    for (const SurfaceLinesRef& lines : asset.found.families) {
        if (lines->kind == kind && fits(*lines, asset)) {
            return lines;
        }
    }
    return nullptr;
}

std::vector<Id> meshesLackingOutlines(const Scene& scene) {
    std::vector<Id> meshes;
    for (const auto& [mesh, kinds] : missingKinds(scene)) {
        meshes.push_back(mesh);
    }
    return meshes;
}

void findMissingOutlines(Scene& scene, const Progress& progress) {
    const std::map<Id, std::set<LineKind>> missing = missingKinds(scene);
    const std::vector<std::pair<Id, std::set<LineKind>>> jobs(missing.begin(), missing.end());
    std::atomic<size_t> started = 0;
    parallelFor(jobs.size(), 1, [&](size_t index, size_t) {
        MeshAsset& asset = scene.meshes.at(jobs[index].first);
        const MeshRef& mesh = linedMeshOf(asset);
        const WalkableSurface surface(*mesh);
        const float share = 1 / float(jobs.size() * jobs[index].second.size());
        float done = float(started++) / float(jobs.size());
        for (const LineKind kind : jobs[index].second) {
            const Progress finding = progress.part(done, done + share, "Finding outlines");
            done += share;
            addFamily(asset, std::make_shared<const SurfaceLines>(SurfaceLines{
                                 kind, mesh, findKind(surface, asset, kind, finding), texturesRead(asset, kind)}));
        }
    });
}

bool takeFoundLines(Scene& scene, const Scene& other) {
    bool tookAny = false;
    for (auto& [id, asset] : scene.meshes) {
        const auto found = other.meshes.find(id);
        if (found == other.meshes.end()) {
            continue;
        }
        for (const SurfaceLinesRef& lines : found->second.found.families) {
            if (fits(*lines, asset) && !foundLinesOf(asset, lines->kind)) {
                addFamily(asset, lines);
                tookAny = true;
            }
        }
    }
    return tookAny;
}

bool haveSameFoundLines(const Scene& first, const Scene& second) {
    return std::ranges::equal(first.meshes, second.meshes, [](const auto& one, const auto& other) {
        return one.second.found.families == other.second.found.families;
    });
}

} // namespace burin
