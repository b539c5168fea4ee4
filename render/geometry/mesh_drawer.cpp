#include "render/geometry/mesh_drawer.h"

#include <glm/gtc/color_space.hpp>

namespace burin {
namespace {

constexpr GLuint firstInstanceAttribute = 9;
using InstanceRecord = std::array<vec4, 4>;

bool isOutOfView(const Bounds& bounds, const dmat4& clipFromLocal) {
    int outsideAll = 0b111111;
    for (int corner = 0; corner < 8; ++corner) {
        const dvec4 clip = clipFromLocal * dvec4(bounds.corner(corner), 1);
        int outside = 0;
        for (int axis = 0; axis < 3; ++axis) {
            outside |= ((clip[axis] < -clip.w ? 1 : 0) | (clip[axis] > clip.w ? 2 : 0)) << (2 * axis);
        }
        outsideAll &= outside;
    }
    return outsideAll != 0;
}

std::vector<InstanceRecord> recordsOf(const Batch& batch, const Viewpoint& viewpoint, const MeshDrawer::Job& job) {
    const double viewScale = glm::length(dvec3(viewpoint.viewFromWorld[0]));
    std::vector<InstanceRecord> records;
    for (const Instance& instance : batch.instances) {
        const dmat4 viewFromUploaded = viewpoint.viewFromWorld * instance.worldFromUploaded;
        if ((!job.filter || job.filter(instance)) &&
            !isOutOfView(batch.mesh->bounds(), viewpoint.clipFromView * viewFromUploaded)) {
            const mat4 rows = glm::transpose(viewFromUploaded);
            const vec4 facts(instance.partId, instance.takesShadow ? 1 : 0, instance.diagonal * viewScale,
                             int(instance.patternSpace));
            records.push_back({rows[0], rows[1], rows[2], facts});
        }
    }
    return records;
}

} // namespace

QStringList MeshDrawer::holeDefines(const Batch& batch) {
    return batch.surface->texture && batch.surface->alphaCutoff > 0 ? QStringList{"CUT_OUT"} : QStringList();
}

void MeshDrawer::applySurface(const gl::Program& program, const Batch& batch) {
    const Surface& surface = *batch.surface;
    program.set(*batch.material, ParamScope::Material);
    program.set("linePeriods", batch.mesh->periods());
    program.set("baseColor", glm::convertLinearToSRGB(vec3(surface.baseColor)));
    program.set("alphaCutoff", double(surface.alphaCutoff));
    if (surface.texture) {
        program.set("baseTexture", m_textures.of(surface.texture));
    }
}

void MeshDrawer::draw(const DrawList& list, const Viewpoint& viewpoint, const Job& job) {
    for (const Batch& batch : list.batches) {
        gl::ProgramKey key = job.program(batch);
        const std::vector<InstanceRecord> records = recordsOf(batch, viewpoint, job);
        if (key.fragment.isEmpty() || records.empty()) {
            continue;
        }
        key.vertex = "surface/mesh.vert";
        const gl::Program& program = m_programs.use(key);
        applySurface(program, batch);
        if (job.prepare) {
            job.prepare(program, batch);
        }
        program.set("clipFromView", mat4(viewpoint.clipFromView));

        batch.mesh->bind();
        glBindBuffer(GL_ARRAY_BUFFER, m_instances);
        glBufferData(GL_ARRAY_BUFFER, GLsizeiptr(records.size() * sizeof(InstanceRecord)), records.data(),
                     GL_STREAM_DRAW);
        for (GLuint row = 0; row < 4; ++row) {
            glEnableVertexAttribArray(firstInstanceAttribute + row);
            glVertexAttribPointer(firstInstanceAttribute + row, 4, GL_FLOAT, GL_FALSE, sizeof(InstanceRecord),
                                  reinterpret_cast<const void*>(row * sizeof(vec4)));
            glVertexAttribDivisor(firstInstanceAttribute + row, 1);
        }
        glDrawElementsInstanced(GL_TRIANGLES, GLsizei(batch.part.triangleCount * 3), GL_UNSIGNED_INT,
                                reinterpret_cast<const void*>(batch.part.firstTriangle * sizeof(uvec3)),
                                GLsizei(records.size()));
    }
}

void MeshDrawer::drawDepth(const DrawList& list, const Viewpoint& viewpoint,
                           const std::function<bool(const Instance&)>& filter) {
    const auto program = [](const Batch& batch) {
        return gl::ProgramKey{.fragment = "surface/depth.frag", .defines = holeDefines(batch)};
    };
    draw(list, viewpoint, {.program = program, .filter = filter});
}

} // namespace burin
