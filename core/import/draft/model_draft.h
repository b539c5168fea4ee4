#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/scene/scene.h"

#include <array>

namespace burin {

/// An index that names no vertex.
constexpr uint32_t noVertex = std::numeric_limits<uint32_t>::max();

/// A mesh as its file has it. Each channel is empty or complete, but any number or index in it may be nonsense, and
/// a zero normal is a missing one.
struct MeshDraft {
    QString name;
    Mesh mesh;
    std::vector<Surface> surfaces;
    /// The line and cross coordinates that Burin wrote into the file: for every triangle, or for none.
    std::vector<std::array<vec2, 3>> lineCoordinates;
    vec2 linePeriod{0};
    Carried carried;

    /// Appends the triangles of `piece` as one part, with the vertices that they use. Channels of any size will do.
    void addPart(Mesh piece, Surface surface);
};

/// What a reader makes of a file. Only its hierarchy is known to be sound.
struct ModelDraft {
    QString path;
    Scene scene; ///< Without meshes and clips.
    std::map<Id, MeshDraft> meshes;
    std::vector<Clip> clips;
    std::map<Id, dmat4> shears; ///< The matrices that the transforms of these nodes fall short of.
    size_t badFaces = 0;        ///< Those that the reader had to leave out.
    ModelSpace stated;
    VertexTint colorEncoding = VertexTint::Srgb;
    Warnings warnings;

    Id add(MeshDraft mesh) { return meshes.emplace(++scene.lastId, std::move(mesh)).first->first; }
    /// Sets the transform of a node from a matrix.
    void place(Id node, const dmat4& matrix);
    void hide(Id node) {
        scene.nodes.at(node).visible = false;
        scene.nodes.at(node).hiddenBy = HiddenBy::File;
    }
    void warn(const QString& sentence) { warnings << path + ": " + sentence; }
};

/// Mends the draft into a scene that all other code can trust, or throws if nothing is left to draw.
Scene finishModel(ModelDraft& draft, const Progress& progress);

} // namespace burin
