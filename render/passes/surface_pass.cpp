#include "render/passes/surface_pass.h"

#include "core/shading/shader_source.h"
#include "core/strokes/techniques.h"
#include "render/geometry/surface_maps.h"

namespace burin {
namespace {

/// A software renderer pays for both sides of every branch, so there a material gets only the code that it needs.
/// On a graphics card all materials share more variants, and no slider ever has to wait for the compiler.
QStringList featureDefines(const PassContext& context, const Batch& batch) {
    const Material& material = *batch.material;
    QStringList defines = StrokeStyles::surfaceDefines(context.scene, batch);
    if (const QString& pattern = material.text("material.pattern"); !context.isSoftware) {
        defines << "PATTERNED";
    } else if (pattern != u"none") {
        defines << "PATTERNED"
                << "material_pattern PATTERN_" + pattern.toUpper();
    }
    if (batch.mesh->mayOverlap()) {
        defines << "OVERLAPS";
    }
    if (material.number("material.bite") > 0 || material.number("material.specks") > 0 || !context.isSoftware) {
        defines << "ETCHED";
    }
    return defines + mapDefines(*batch.surface);
}

gl::ProgramKey inkProgram(const PassContext& context, const TonePasses& tones, const Batch& batch) {
    const Material& material = *batch.material;
    const QStringList defines =
        tones.defines(context, *batch.material) + featureDefines(context, batch) + StrokeStyles::styleDefines(material);
    if (hasScatteredMarks(material)) {
        return {.fragment = "strokes/record.frag", .defines = defines};
    }
    return {.fragment = hasTexturedStrokes(material) ? "strokes/textured.frag" : "surface/ink.frag",
            .defines = defines,
            .style = "styles/" + material.text("material.style") + ".glsl"};
}

/// The programs of the batches that are hatched. For a software renderer, whatever is off in all that share a program
/// is compiled out of it. A thumbnail would lose more to the compiler than it gains.
std::map<const Batch*, gl::ProgramKey> inkPrograms(const PassContext& context, const TonePasses& tones) {
    constexpr int leastHeight = 400;
    constexpr std::array<NumberKey, 9> switchable{"material.wobble",  "material.breaks",    "material.boil",
                                                  "material.seed",    "material.rim",       "material.specular",
                                                  "material.texture", "material.highlight", "material.patternAngle"};
    std::map<gl::ProgramKey, std::vector<const Batch*>> sharers;
    for (const Batch& batch : context.list.batches) {
        if (!isFlat(context.scene, batch)) {
            sharers[inkProgram(context, tones, batch)].push_back(&batch);
        }
    }
    std::map<const Batch*, gl::ProgramKey> programs;
    for (const auto& [shared, batches] : sharers) {
        gl::ProgramKey key = shared;
        for (const NumberKey param : switchable) {
            const auto isOff = [param](const Batch* batch) { return batch->material->number(param) == 0; };
            if (context.isSoftware && context.frame.size.height() >= leastHeight &&
                std::ranges::all_of(batches, isOff)) {
                key.defines << uniformName(param.row()) + " 0.0";
            }
        }
        for (const Batch* batch : batches) {
            programs[batch] = key;
        }
    }
    return programs;
}

/// These cost no more than their depth, so they are drawn once, for both.
void drawFlat(const PassContext& context, bool isPaperDone) {
    const auto program = [&](const Batch& batch) {
        const bool isDone = isPaperDone && batch.material->number("material.tone") == 1;
        return !isDone && isFlat(context.scene, batch) ? gl::ProgramKey{.fragment = "surface/flat.frag"}
                                                       : gl::ProgramKey();
    };
    const auto prepare = [&](const gl::Program& inUse, const Batch&) { context.prepare(inUse); };
    const Enabled depthTest(GL_DEPTH_TEST);
    context.meshes.draw(context.list, context.view.viewpoint, {program, prepare});
}

} // namespace

bool isFlat(const Scene& scene, const Batch& batch) {
    const Material& material = *batch.material;
    const double tone = material.number("material.tone");
    return (tone == 0 || tone == 1) && material.number("material.shading") == 0 &&
           material.number("material.specks") == 0 && material.text("material.pattern") == u"none" &&
           !batch.mesh->mayBeMasked() && !hasHoles(*batch.surface) && !hasScatteredMarks(material) &&
           !hasTexturedStrokes(material) && StrokeStyles::surfaceDefines(scene, batch).isEmpty() &&
           scene.look.number("outline.fade") == 0 && scene.look.number("depth.fade") == 0;
}

void SurfacePass::drawDepth(const PassContext& context, int samples, const gl::Texture* drawn) {
    m_samples = samples;
    m_borrowedDepth = drawn;
    if (drawn != nullptr) {
        return;
    }
    const auto waits = [&](const Batch& batch) { return context.frame.isInked() && isFlat(context.scene, batch); };
    std::vector<bool> flatBatches(context.list.batches.size());
    std::transform(context.list.batches.begin(), context.list.batches.end(), flatBatches.begin(), waits);
    Coverage wanted = context.coverage(samples);
    if (wanted == m_covered && flatBatches == m_flatBatches) {
        return;
    }
    m_covered = {};
    m_depth.resize(context.view.size * samples);
    context.framebuffer.drawInto({}, &m_depth);
    glClear(GL_DEPTH_BUFFER_BIT);
    const auto program = [&](const Batch& batch) {
        return waits(batch) ? gl::ProgramKey() : MeshDrawer::depthProgram(batch);
    };
    const Enabled depthTest(GL_DEPTH_TEST);
    context.meshes.draw(context.list, context.view.viewpoint, {program});
    m_covered = std::move(wanted);
    m_flatBatches = std::move(flatBatches);
}

void SurfacePass::run(const PassContext& context, const TonePasses& tones) {
    const int samples = m_samples;
    m_marks.resize(depth().size());
    if (context.frame.isInked()) {
        m_shading.resize(m_marks.size());
        drawInk(context, tones, samples);
    } else {
        drawData(context, tones, samples);
    }
}

void SurfacePass::drawInk(const PassContext& context, const TonePasses& tones, int samples) {
    context.framebuffer.drawInto({&m_marks, &m_shading}, &depth());
    if (TonePasses::rulesPage(context.scene.look)) {
        tones.usePageProgram(context, "page/background.frag", samples);
        context.programs.drawScreen();
    } else {
        clearColor(0, vec4(0));
        clearColor(1, vec4(1));
    }
    drawFlat(context, m_borrowedDepth != nullptr && !TonePasses::rulesPage(context.scene.look));
    bool scattered = false;
    const std::map<const Batch*, gl::ProgramKey> programs = inkPrograms(context, tones);
    const auto program = [&](const Batch& batch) {
        const auto found = programs.find(&batch);
        return found != programs.end() && hasScatteredMarks(*batch.material) == scattered ? found->second
                                                                                          : gl::ProgramKey();
    };
    const auto prepare = [&](const gl::Program& inUse, const Batch& batch) {
        context.prepare(inUse, samples);
        tones.apply(context, inUse);
        const double share = batch.instances.front().diagonal / context.list.restDiagonal;
        inUse.set("fixedSpacing", fixedSpacingOf(*batch.material, batch.mesh->periods().x, share));
        inUse.set("slot", scattered ? m_scatter.slotOf(batch) : 0);
        m_styles.applySurface(inUse, *batch.material);
        m_styles.applyStyle(inUse, *batch.material, context.view.pixelScale * samples);
    };
    context.drawVisible({program, prepare});
    scattered = m_scatter.begin(context, m_marks.size());
    if (scattered) {
        context.framebuffer.drawInto({&m_marks, &m_shading, &m_scatter.records(), &m_scatter.colors()}, &depth());
        context.drawVisible({program, prepare});
        m_scatter.drawMarks(context, m_styles, m_marks, samples);
    }
}

void SurfacePass::drawData(const PassContext& context, const TonePasses& tones, int samples) {
    context.framebuffer.drawInto({&m_marks}, &depth());
    clearColor(0, vec4(0));
    const bool hasBackdrop = context.list.subject != context.list.bounds;
    const dvec2 depths = hasBackdrop
                             ? CameraView(context.frame, context.frame.region(), context.list.subject).depthRange
                             : context.view.depthRange;
    const Bounds& bounds = context.list.subject;
    const dvec3 extent = glm::max(bounds.size(), dvec3(1e-9 * bounds.diagonal()));
    const dmat4 boundsFromView = glm::translate(glm::scale(dmat4(1), 1.0 / extent), -bounds.min) *
                                 glm::inverse(context.view.viewpoint.viewFromWorld);
    const QString shown = "SHOW_" + passNames()[int(context.frame.pass)].toUpper();
    const auto program = [&](const Batch& batch) {
        return gl::ProgramKey{.fragment = "surface/data.frag",
                              .defines = tones.defines(context, *batch.material) + featureDefines(context, batch)
                                         << shown};
    };
    const auto prepare = [&](const gl::Program& inUse, const Batch& batch) {
        context.prepare(inUse, samples);
        m_styles.applySurface(inUse, *batch.material);
        tones.apply(context, inUse);
        inUse.set("boundsFromView", mat4(boundsFromView));
        inUse.set("subjectDepths", vec2(depths));
    };
    context.drawVisible({program, prepare});
}

} // namespace burin
