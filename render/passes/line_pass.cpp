#include "render/passes/line_pass.h"

namespace burin {
namespace {

/// Edges meet in corners, so they keep most of their width to the end.
double taperOf(LineKind kind) {
    return kind == LineKind::Hidden ? 0 : (kind == LineKind::Rounded ? 0.2 : 1);
}

} // namespace

const gl::Program& useLineProgram(const PassContext& context, const GeometryPass& geometry, const gl::Texture& shading,
                                  gl::ProgramKey key, const LineBatch& batch) {
    const bool isFound = batch.kind != LineKind::Drawn && batch.kind != LineKind::Hidden;
    const bool isBrushed =
        isFound && !context.scene.meshes.at(context.scene.nodes.at(batch.object).mesh).lineDabs.empty();
    key.defines = penDefines(context.scene.look, geometry);
    if (batch.kind == LineKind::Hidden) {
        key.defines << "HIDDEN";
    }
    if (isBrushed) {
        key.defines << "BRUSHED";
    }
    const gl::Program& program = context.programs.use(key);
    applyPen(context, geometry, shading, program);
    const dmat4 viewFromMesh = context.view.viewpoint.viewFromWorld * batch.worldFromVertices;
    const dmat3 linear(viewFromMesh);
    const double scale = (glm::length(linear[0]) + glm::length(linear[1]) + glm::length(linear[2])) / 3;
    const dmat3 cofactors(glm::cross(linear[1], linear[2]), glm::cross(linear[2], linear[0]),
                          glm::cross(linear[0], linear[1]));
    program.set("viewFromMesh", mat4(viewFromMesh));
    program.set("viewFromMeshNormals", mat3(cofactors / (scale * scale)));
    program.set("viewPerMesh", scale);
    program.set("section",
                context.list.section ? context.view.viewpoint.sectionInView(*context.list.section) : vec4(0));
    program.set("lineWeight", batch.weight);
    program.set("lineTaper", taperOf(batch.kind));
    program.set("lineSight", vec3(isFound, batch.kind == LineKind::Fold, batch.kind == LineKind::Ridge));
    program.set("mostBrushed", isBrushed ? LineDab::heaviest : 1.0);
    return program;
}

std::set<Id> objectsInLayer(const DrawList& list) {
    const bool isForGlass = std::ranges::any_of(list.batches, &Batch::isGlass);
    std::set<Id> objects;
    for (const Batch& batch : list.batches) {
        for (const Instance& instance : batch.instances) {
            if (batch.isGlass == isForGlass) {
                objects.insert(instance.object);
            }
        }
    }
    return objects;
}

void drawSurfaceLines(const PassContext& context, const GeometryPass& geometry, const gl::Texture& shading,
                      const std::vector<LineBatch>& batches) {
    const gl::ProgramKey key{
        .vertex = "outline/line.vert", .fragment = "outline/line.frag", .geometry = "outline/line.geom"};
    const std::set<Id> objects = objectsInLayer(context.list);
    for (const LineBatch& batch : batches) {
        if (!objects.contains(batch.object)) {
            continue;
        }
        useLineProgram(context, geometry, shading, key, batch)
            .set("pictureSize", vec2(context.view.size.width(), context.view.size.height()));
        batch.lines->draw(GL_LINE_STRIP);
    }
}

} // namespace burin
