#pragma once

#include "core/form/rounding.h"
#include "core/outlines/outlined_parts.h"
#include "core/shading/pattern_space.h"
#include "render/geometry/dab_texture.h"

#include <functional>

namespace burin {

/// Faces that lie in the plane of larger ones, and are drawn on top of them.
struct DecalLayer {
    int layer = 1;
    std::vector<MeshPart> runs; ///< In the index buffer.
};

struct Instance {
    Id object = noId;
    int partId = 0; ///< Tells this part of this object from all others in the frame. From 1.
    dmat4 worldFromUploaded{1};
    double diagonal = 1; ///< In the world.
    bool castsShadow = true;
    bool takesShadow = true;
    PatternSpace patternSpace = PatternSpace::Lines;
    bool isBackdrop = false;
    std::vector<DecalLayer> decals;
};

/// All objects that show one part of one mesh in one material. It is a single draw call.
struct Batch {
    const GpuMesh* mesh = nullptr;
    MeshPart part;
    const Material* material = nullptr;
    const Surface* surface = nullptr;
    bool isSealed = false; ///< The mesh is solid, and no texture cuts a hole in any part of it.
    std::vector<Instance> instances;
    bool isGlass = false;
    bool isCap = false;               ///< A face of the section. Its mesh is not that of its object.
    const DabTexture* dabs = nullptr; ///< Null unless a brush has weighted its found lines.
    vec3 patternMetres{1};            ///< For a pattern with a size: how far the instances are scaled along each axis.
};

inline bool hasHoles(const Surface& surface) {
    return bool(surface.holes());
}

struct ShownObject {
    Id id = noId;
    const MeshAsset* asset = nullptr; ///< Rounded, if it is drawn so.
    Deformation deformation;
    dmat4 worldFromObject{1};
};

/// What is shown at one moment. It points into the scene and the cache that it was made from.
struct DrawList {
    /// Ids have 16 bits in the geometry buffer. Past that they repeat, which can only cost a crease between two parts.
    static constexpr int mostPartIds = 65'535;

    std::vector<Batch> batches;
    Bounds bounds;
    Bounds subject;          ///< Without backdrops, such as a huge floor or a sky dome.
    double restDiagonal = 1; ///< Of the scene without its clip, so that what depends on it holds still.
    int partCount = 1;       ///< One more than the largest part id.
    std::vector<ShownObject> objects;
    std::optional<dvec4> section; ///< As sectionPlaneOf() gives it.
};

/// All that decides where an instance covers the picture. While it stays the same, so do shadows and edges.
struct Placement {
    uint64_t shape = 0;
    MeshPart part;
    int partId = 0;
    dmat4 worldFromUploaded{1};
    Surface holes;
    bool isBackdrop = false;
    bool isSealed = false;
    std::optional<dvec4> section;
    bool operator==(const Placement&) const = default;
};

std::vector<Placement> placementsOf(const DrawList& list, const std::function<bool(const Instance&)>& filter = {});

class DecalCache;
class SectionCaps;

/// Keeps the GPU's copies of meshes in step with the scenes that are drawn.
class MeshCache {
public:
    MeshCache();
    ~MeshCache();

    DrawList drawListOf(const Scene& scene, const Moment& moment);

private:
    struct Entry {
        Id object = noId; ///< Set where the mesh is bent for one object alone.
        LineLayout layout;
        std::optional<double> roundAngle;
        uint64_t lastUse = 0;
        GpuMesh mesh;
        PatternSpaceChooser patternSpaces;
        DabTexture dabs;
    };

    Entry& entryFor(const MeshAsset& asset, Id assetId, Id object, const LineLayout& layout,
                    std::optional<double> roundAngle, const Deformation& deformation);

    std::multimap<Id, Entry> m_entries;
    std::map<Id, PartJoiner> m_joiners;
    bool m_wantsSheets = false;
    std::map<std::pair<Id, double>, Rounder> m_rounders;
    std::unique_ptr<SectionCaps> m_caps;
    std::unique_ptr<DecalCache> m_decals;
    uint64_t m_use = 0;
};

} // namespace burin
