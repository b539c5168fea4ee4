#include "render/geometry/mesh_drawer.h"

#include "render/geometry/surface_maps.h"

namespace burin {
namespace {

constexpr GLuint firstInstanceAttribute = 12;
using InstanceRecord = std::array<vec4, 4>;

constexpr int nearPlane = 1 << 4;

/// One bit for each clipping plane.
struct Clipping {
    int ofAllCorners = 0b111111;
    int ofAnyCorner = 0;
};

Clipping clippingOf(const Bounds& bounds, const dmat4& clipFromLocal) {
    Clipping clipping;
    for (int corner = 0; corner < 8; ++corner) {
        const dvec4 clip = clipFromLocal * dvec4(bounds.corner(corner), 1);
        int outside = 0;
        for (int axis = 0; axis < 3; ++axis) {
            outside |= ((clip[axis] < -clip.w ? 1 : 0) | (clip[axis] > clip.w ? 2 : 0)) << (2 * axis);
        }
        clipping.ofAllCorners &= outside;
        clipping.ofAnyCorner |= outside;
    }
    return clipping;
}

/// The instances in view, by which of their faces are hidden: GL_BACK, GL_FRONT where they are mirrored, or GL_NONE.
std::map<GLenum, std::vector<InstanceRecord>> recordsOf(const Batch& batch, const Viewpoint& viewpoint,
                                                        const MeshDrawer::Job& job) {
    const double viewScale = glm::length(dvec3(viewpoint.viewFromWorld[0]));
    std::map<GLenum, std::vector<InstanceRecord>> records;
    for (const Instance& instance : batch.instances) {
        const dmat4 viewFromUploaded = viewpoint.viewFromWorld * instance.worldFromUploaded;
        const Clipping clipping = clippingOf(batch.mesh->bounds(), viewpoint.clipFromView * viewFromUploaded);
        if ((job.filter && !job.filter(instance)) || clipping.ofAllCorners != 0) {
            continue;
        }
        // From outside a sky or a room, its near side is cut away.
        const dvec3 size = batch.mesh->bounds().size();
        const bool surrounds = instance.isBackdrop && std::min({size.x, size.y, size.z}) > 0.1;
        const bool showsInside = !surrounds && (!batch.isSealed || (clipping.ofAnyCorner & nearPlane) != 0);
        const GLenum farSide = glm::determinant(dmat3(viewFromUploaded)) < 0 ? GL_FRONT : GL_BACK;
        const mat4 rows = glm::transpose(viewFromUploaded);
        const vec4 facts(instance.partId, instance.takesShadow ? 1 : 0, instance.diagonal * viewScale,
                         int(instance.patternSpace));
        records[showsInside ? GL_NONE : farSide].push_back({rows[0], rows[1], rows[2], facts});
    }
    return records;
}

std::vector<const Batch*> drawingOrder(const DrawList& list, const Viewpoint& viewpoint, bool nearestFirst) {
    // By the far end, which puts floors and walls after what stands on and before them.
    std::multimap<double, const Batch*> byDepth;
    for (const Batch& batch : list.batches) {
        const dmat4 viewFromUploaded = viewpoint.viewFromWorld * batch.instances.front().worldFromUploaded;
        const double depth = nearestFirst ? -batch.mesh->bounds().transformed(viewFromUploaded).min.z : 0;
        byDepth.emplace(std::isnan(depth) ? 0 : depth, &batch);
    }
    std::vector<const Batch*> order;
    for (const auto& [depth, batch] : byDepth) {
        order.push_back(batch);
    }
    return order;
}

} // namespace

QStringList MeshDrawer::holeDefines(const Batch& batch) {
    return hasHoles(*batch.surface) ? QStringList{"CUT_OUT"} : QStringList();
}

gl::ProgramKey MeshDrawer::depthProgram(const Batch& batch) {
    return {.fragment = "surface/depth.frag", .defines = holeDefines(batch)};
}

void MeshDrawer::applySurface(const gl::Program& program, const Batch& batch) {
    program.set(*batch.material, ParamScope::Material);
    program.set("linePeriods", batch.mesh->periods());
    applyMaps(program, *batch.surface, m_textures);
}

void MeshDrawer::draw(const DrawList& list, const Viewpoint& viewpoint, const Job& job) {
    for (const Batch* next : drawingOrder(list, viewpoint, job.nearestFirst)) {
        const Batch& batch = *next;
        gl::ProgramKey key = job.program(batch);
        if (key.fragment.isEmpty()) {
            continue;
        }
        const auto records = recordsOf(batch, viewpoint, job);
        if (records.empty()) {
            continue;
        }
        key.vertex = "surface/mesh.vert";
        const gl::Program& program = m_programs.use(key);
        applySurface(program, batch);
        if (job.prepare) {
            job.prepare(program, batch);
        }
        program.set("clipFromView", mat4(viewpoint.clipFromView));

        for (const auto& [hidden, instances] : records) {
            // A geometry shader's triangles have a winding of their own.
            if (hidden != GL_NONE && key.geometry.isEmpty()) {
                glEnable(GL_CULL_FACE);
                glCullFace(hidden);
            }
            drawInstances(batch, instances, job.wiresBelow ? job.wiresBelow(batch) : 0);
            glDisable(GL_CULL_FACE);
        }
    }
}

void MeshDrawer::drawInstances(const Batch& batch, const std::vector<InstanceRecord>& records,
                               double wiresBelow) const {
    batch.mesh->bind();
    glBindBuffer(GL_ARRAY_BUFFER, m_instances);
    glBufferData(GL_ARRAY_BUFFER, GLsizeiptr(records.size() * sizeof(InstanceRecord)), records.data(), GL_STREAM_DRAW);
    for (GLuint row = 0; row < 4; ++row) {
        glEnableVertexAttribArray(firstInstanceAttribute + row);
        glVertexAttribPointer(firstInstanceAttribute + row, 4, GL_FLOAT, GL_FALSE, sizeof(InstanceRecord),
                              reinterpret_cast<const void*>(row * sizeof(vec4)));
        glVertexAttribDivisor(firstInstanceAttribute + row, 1);
    }
    glDrawElementsInstanced(GL_TRIANGLES, GLsizei(batch.part.triangleCount * 3), GL_UNSIGNED_INT,
                            reinterpret_cast<const void*>(batch.part.firstTriangle * sizeof(uvec3)),
                            GLsizei(records.size()));
    if (wiresBelow > 0) {
        const auto [first, count] = batch.mesh->wireIndices(batch.part, wiresBelow);
        glDrawElementsInstanced(GL_LINES, GLsizei(count), GL_UNSIGNED_INT,
                                reinterpret_cast<const void*>(first * sizeof(uint32_t)), GLsizei(records.size()));
    }
}

void MeshDrawer::drawDepth(const DrawList& list, const Viewpoint& viewpoint,
                           const std::function<bool(const Instance&)>& filter) {
    draw(list, viewpoint, {.program = depthProgram, .filter = filter});
}

} // namespace burin
