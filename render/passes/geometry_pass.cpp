#include "render/passes/geometry_pass.h"

#include "core/outlines/outline_needs.h"
#include "render/passes/part_table.h"

namespace burin {
namespace {

/// The width of a sample in diagonals of the batch's mesh, where its farthest instance stands.
double sampleWidthOn(const Batch& batch, const CameraView& view, int samples) {
    double widest = 0;
    for (const Instance& instance : batch.instances) {
        const dmat4 viewFromUploaded = view.viewpoint.viewFromWorld * instance.worldFromUploaded;
        const double depth = view.perspective ? -batch.mesh->bounds().transformed(viewFromUploaded).min.z : 1;
        const double scale = std::cbrt(std::abs(glm::determinant(viewFromUploaded)));
        widest = std::max(widest, depth * view.pixelSize / samples / std::max(scale, 1e-30));
    }
    return widest;
}

/// Then the side that is seen need not be worked out for every sample.
bool isWoundWithNormals(const Batch& batch) {
    return batch.mesh->isWoundWithNormals() && std::ranges::all_of(batch.instances, [](const Instance& instance) {
               return glm::determinant(dmat3(instance.worldFromUploaded)) > 0;
           });
}

} // namespace

void GeometryPass::run(const PassContext& context, int samples) {
    uploadPartTable(context, m_parts);
    Coverage wanted = context.coverage(samples);
    Extras extras{needsSheets(context.scene) || hasLineDabs(context.scene),
                  context.scene.look.number("outline.thinning") > 0};
    for (const ShownObject& object : context.list.objects) {
        extras.dabs.push_back(object.asset->lineDabs);
    }
    if (wanted == m_drawn && extras == m_extras) {
        return;
    }
    m_drawn = {};
    m_extras = std::move(extras);
    ++m_revision;
    clear(context, samples);
    const Scissor scissor(m_touched);
    const Enabled depthTest(GL_DEPTH_TEST);
    QStringList shared = context.view.perspective ? QStringList{"IN_PERSPECTIVE"} : QStringList();
    if (m_extras.hasTraits) {
        shared << "TRAITS";
    }
    const auto program = [&](const Batch& batch) {
        QStringList own;
        if (batch.isGlass) {
            own << "GLASS";
        } else if (isWoundWithNormals(batch)) {
            own << "WOUND_WITH_NORMALS";
        }
        if (batch.mesh->hasBorders()) {
            own << "HAS_BORDERS";
        }
        return gl::ProgramKey{.fragment = "surface/geometry.frag",
                              .defines =
                                  MeshDrawer::holeDefines(batch) + MeshDrawer::lineWeightDefines(batch) + shared + own};
    };
    const auto prepare = [&](const gl::Program& inUse, const Batch&) { context.view.apply(inUse, samples); };
    Viewpoint viewpoint = context.view.viewpoint;
    const dvec2 shift = (1.0 - samples) / dvec2(m_records.size().width(), m_records.size().height());
    viewpoint.clipFromView = glm::translate(dmat4(1), dvec3(shift, 0)) * viewpoint.clipFromView;
    const auto wires = [&](const Batch& batch) {
        const double thickness = m_extras.hasWires ? sampleWidthOn(batch, context.view, samples) : 0;
        m_showsWires = m_showsWires || batch.mesh->wireIndices(batch.part, thickness).second > 0;
        return thickness;
    };
    m_showsWires = false;
    context.meshes.draw(context.list, viewpoint,
                        {.program = program, .prepare = prepare, .nearestFirst = true, .wiresBelow = wires});
    m_drawn = std::move(wanted);
}

void GeometryPass::clear(const PassContext& context, int samples) {
    const QSize size = context.view.size * samples;
    const QSize traitsSize = m_extras.hasTraits ? size : QSize(1, 1);
    const QRect whole(QPoint(), size);
    // Only what was drawn last needs clearing, but a driver is quicker with the whole than with most of it.
    const auto areaOf = [](const QRect& rect) { return double(rect.width()) * rect.height(); };
    std::optional<Scissor> scissor;
    if (size == m_records.size() && areaOf(m_touched & whole) < 0.5 * areaOf(whole)) {
        scissor.emplace(m_touched);
    }
    const QRect pixels = context.pixelsAround(4);
    m_touched = QRect(pixels.topLeft() * samples, pixels.size() * samples);
    m_records.resize(size);
    m_depth.resize(size);
    m_traits.resize(traitsSize);
    if (m_extras.hasTraits) {
        // They need no clearing, since none are read where there is no part.
        context.framebuffer.drawInto({&m_records, &m_traits}, &m_depth);
    } else {
        context.framebuffer.drawInto({&m_records}, &m_depth);
    }
    // No nearness, no id, and a normal that faces the eye.
    const std::array<GLuint, 4> background{0, 0x8080};
    glClearBufferuiv(GL_COLOR, 0, background.data());
    glClear(GL_DEPTH_BUFFER_BIT);
}

QStringList GeometryPass::defines() const {
    QStringList defines{QString("SAMPLES %1").arg(m_drawn.samples)};
    if (m_showsWires) {
        defines << "WIRES";
    }
    return m_extras.hasTraits ? defines << "TRAITS" : defines;
}

void GeometryPass::apply(const PassContext& context, const gl::Program& program) const {
    context.prepare(program);
    program.set("creaseCosine", std::cos(glm::radians(context.scene.look.number("outline.creaseAngle"))));
    program.set("geometry", m_records);
    program.set("traits", m_traits);
    program.set("parts", m_parts);
}

} // namespace burin
