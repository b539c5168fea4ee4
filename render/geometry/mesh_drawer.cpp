#include "render/geometry/mesh_drawer.h"

#include "core/section/section_plane.h"
#include "render/geometry/surface_maps.h"

namespace burin {
namespace {

constexpr GLuint firstInstanceAttribute = 12;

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
std::map<GLenum, ShownInstances> recordsOf(const Batch& batch, const std::optional<dvec4>& section,
                                           const Viewpoint& viewpoint, const MeshDrawer::Job& job) {
    const double viewScale = glm::length(dvec3(viewpoint.viewFromWorld[0]));
    std::map<GLenum, ShownInstances> records;
    for (const Instance& instance : batch.instances) {
        const dmat4 viewFromUploaded = viewpoint.viewFromWorld * instance.worldFromUploaded;
        const Clipping clipping = clippingOf(batch.mesh->bounds(), viewpoint.clipFromView * viewFromUploaded);
        if ((job.filter && !job.filter(instance)) || clipping.ofAllCorners != 0) {
            continue;
        }
        // From outside a sky or a room, its near side is cut away.
        const dvec3 size = batch.mesh->bounds().size();
        const bool surrounds = instance.isBackdrop && std::min({size.x, size.y, size.z}) > 0.1;
        const bool isCut =
            section && !batch.isCap && isCutBy(*section, batch.mesh->bounds().transformed(instance.worldFromUploaded));
        const bool showsInside = !surrounds && (!batch.isSealed || isCut || (clipping.ofAnyCorner & nearPlane) != 0);
        const GLenum farSide = glm::determinant(dmat3(viewFromUploaded)) < 0 ? GL_FRONT : GL_BACK;
        const mat4 rows = glm::transpose(viewFromUploaded);
        const vec4 facts(instance.partId, instance.takesShadow ? 1 : 0, instance.diagonal * viewScale,
                         int(instance.patternSpace));
        ShownInstances& shown = records[showsInside ? GL_NONE : farSide];
        shown.records.push_back({rows[0], rows[1], rows[2], facts});
        shown.instances.push_back(&instance);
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

/// For a scope, brings what is drawn nearer by more than rounding can part two faces of one plane. That grows with
/// their slope, since corners snap to fractions of a pixel.
class DepthLift {
public:
    DepthLift(const gl::Program& program, float layers) : m_program(program) {
        glGetFloatv(GL_POLYGON_OFFSET_FACTOR, &m_factor);
        glGetFloatv(GL_POLYGON_OFFSET_UNITS, &m_units);
        glEnable(GL_POLYGON_OFFSET_FILL);
        glPolygonOffset(-0.25F * layers, -8 * layers);
        program.set("liftedLayers", double(layers));
    }
    DepthLift(const DepthLift&) = delete;
    DepthLift& operator=(const DepthLift&) = delete;
    ~DepthLift() {
        m_program.set("liftedLayers", 0.0);
        glPolygonOffset(m_factor, m_units);
        glDisable(GL_POLYGON_OFFSET_FILL);
    }

private:
    const gl::Program& m_program;
    float m_factor = 0;
    float m_units = 0;
};

const void* indexOffsetOf(const MeshPart& part) {
    return reinterpret_cast<const void*>(part.firstTriangle * sizeof(uvec3));
}

/// Of the first instance that is bound.
void drawRuns(const std::vector<MeshPart>& runs) {
    std::vector<GLsizei> counts;
    std::vector<const void*> offsets;
    for (const MeshPart& run : runs) {
        counts.push_back(GLsizei(run.triangleCount * 3));
        offsets.push_back(indexOffsetOf(run));
    }
    glMultiDrawElements(GL_TRIANGLES, counts.data(), GL_UNSIGNED_INT, offsets.data(), GLsizei(runs.size()));
}

} // namespace

QStringList MeshDrawer::lineWeightDefines(const Batch& batch) {
    return batch.dabs != nullptr ? QStringList{"LINE_DABS"} : QStringList();
}

QStringList MeshDrawer::holeDefines(const Batch& batch) {
    return hasHoles(*batch.surface) ? QStringList{"CUT_OUT"} : QStringList();
}

gl::ProgramKey MeshDrawer::depthProgram(const Batch& batch) {
    return {.fragment = "surface/depth.frag", .defines = holeDefines(batch)};
}

void MeshDrawer::applySurface(const gl::Program& program, const Batch& batch) {
    program.set(*batch.material, ParamScope::Material);
    program.set("linePeriods", batch.mesh->periods());
    program.set("patternMetres", batch.patternMetres);
    applyMaps(program, *batch.surface, m_textures);
    if (batch.dabs != nullptr) {
        batch.dabs->apply(program, *batch.mesh);
    }
}

void MeshDrawer::draw(const DrawList& list, const Viewpoint& viewpoint, const Job& job) {
    for (const Batch* next : drawingOrder(list, viewpoint, job.nearestFirst)) {
        const Batch& batch = *next;
        gl::ProgramKey key = job.program(batch);
        if (key.fragment.isEmpty()) {
            continue;
        }
        const auto records = recordsOf(batch, list.section, viewpoint, job);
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
        const bool isClipped = list.section && !batch.isCap;
        program.set("sectionPlane", isClipped ? viewpoint.sectionInView(*list.section) : vec4(0, 0, 0, 1));

        // A geometry shader's triangles have a winding and a place of their own.
        const bool isPlain = key.geometry.isEmpty();
        if (isClipped && isPlain) {
            glEnable(GL_CLIP_DISTANCE0);
        }
        for (const auto& [hidden, shown] : records) {
            if (hidden != GL_NONE && isPlain) {
                glEnable(GL_CULL_FACE);
                glCullFace(hidden);
            }
            drawInstances(program, batch, shown, job.liftsDecals && isPlain,
                          job.wiresBelow ? job.wiresBelow(batch) : 0);
            glDisable(GL_CULL_FACE);
        }
        glDisable(GL_CLIP_DISTANCE0);
    }
}

void MeshDrawer::drawInstances(const gl::Program& program, const Batch& batch, const ShownInstances& shown,
                               bool liftsDecals, double wiresBelow) const {
    // A cap covers the edges of whatever ends in its plane.
    const float ground = batch.isCap ? 0.5F : 0;
    {
        std::optional<DepthLift> lift;
        if (liftsDecals && batch.isCap) {
            lift.emplace(program, ground);
        }
        bindInstances(batch, shown.records);
        glDrawElementsInstanced(GL_TRIANGLES, GLsizei(batch.part.triangleCount * 3), GL_UNSIGNED_INT,
                                indexOffsetOf(batch.part), GLsizei(shown.records.size()));
    }
    if (wiresBelow > 0) {
        const auto [first, count] = batch.mesh->wireIndices(batch.part, wiresBelow);
        program.set("isWire", 1);
        glDrawElementsInstanced(GL_LINES, GLsizei(count), GL_UNSIGNED_INT,
                                reinterpret_cast<const void*>(first * sizeof(uint32_t)), GLsizei(shown.records.size()));
        program.set("isWire", 0);
    }
    for (size_t index = 0; index < shown.instances.size() && liftsDecals; ++index) {
        for (const DecalLayer& decals : shown.instances[index]->decals) {
            const DepthLift lift(program, ground + float(decals.layer));
            bindInstances(batch, std::span(shown.records).subspan(index, 1));
            drawRuns(decals.runs);
        }
    }
}

void MeshDrawer::bindInstances(const Batch& batch, std::span<const InstanceRecord> records) const {
    batch.mesh->bind();
    glBindBuffer(GL_ARRAY_BUFFER, m_instances);
    glBufferData(GL_ARRAY_BUFFER, GLsizeiptr(records.size() * sizeof(InstanceRecord)), records.data(), GL_STREAM_DRAW);
    for (GLuint row = 0; row < 4; ++row) {
        glEnableVertexAttribArray(firstInstanceAttribute + row);
        glVertexAttribPointer(firstInstanceAttribute + row, 4, GL_FLOAT, GL_FALSE, sizeof(InstanceRecord),
                              reinterpret_cast<const void*>(row * sizeof(vec4)));
        glVertexAttribDivisor(firstInstanceAttribute + row, 1);
    }
}

void MeshDrawer::drawDepth(const DrawList& list, const Viewpoint& viewpoint) {
    draw(list, viewpoint, {.program = depthProgram});
}

} // namespace burin
