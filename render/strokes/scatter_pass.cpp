#include "render/strokes/scatter_pass.h"

#include "core/strokes/techniques.h"

#include <array>

namespace burin {
namespace {

/// A mark has faded out when its priority is this far past the demand. See shaders/strokes/demand.glsl.
constexpr double fadedPriority = 1.2;

/// The part of the picture in which a seed can leave a mark on these batches, in the frame's region.
SeedWindow windowFor(const PassContext& context, const std::vector<const Batch*>& batches, const Scatter& scatter) {
    QRect shown;
    for (const Batch* batch : batches) {
        for (const Instance& instance : batch->instances) {
            shown |= context.view.pixelsOf(batch->mesh->bounds().transformed(instance.worldFromUploaded));
        }
    }
    const QRect region = context.frame.region();
    const dvec2 whole(context.frame.size.width(), context.frame.size.height());
    const dvec2 corner = dvec2(region.x(), whole.y - region.y() - region.height()) - whole / 2.0;
    const double reach = scatter.extent * context.view.pixelScale + 2;
    const dvec2 low = context.view.pixelOrigin + dvec2(shown.x(), shown.y());
    const dvec2 high = low + dvec2(shown.width(), shown.height());
    return {(glm::max(low, corner) - reach) / whole.y,
            (glm::min(high, corner + dvec2(region.width(), region.height())) + reach) / whole.y};
}

} // namespace

double scatterReach(const Scene& scene, const Frame& frame) {
    double reach = 0;
    for (const auto& [name, material] : scene.materials) {
        if (frame.isInked() && hasScatteredMarks(material)) {
            reach = std::max(reach, scatterOf(material).reach * frame.pixelScale() + 4);
        }
    }
    return reach;
}

bool ScatterPass::begin(const PassContext& context, QSize size) {
    m_groups.clear();
    m_slots.clear();
    for (const Batch& batch : context.list.batches) {
        if (hasScatteredMarks(*batch.material)) {
            const Material marks = marksOf(*batch.material);
            auto group = std::ranges::find(m_groups, marks, &Group::material);
            if (group == m_groups.end()) {
                group = m_groups.insert(group, {marks, {}});
            }
            group->batches.push_back(&batch);
            m_slots[&batch] = int(group - m_groups.begin()) + 1;
        }
    }
    if (m_groups.empty()) {
        return false;
    }
    m_records.resize(size);
    m_colors.resize(size);
    context.framebuffer.drawInto({&m_records});
    const std::array<GLuint, 4> nothing{};
    glClearBufferuiv(GL_COLOR, 0, nothing.data());
    return true;
}

std::vector<Seed> ScatterPass::seedsOf(const PassContext& context, const Group& group) {
    const Material& material = group.material;
    const Scatter scatter = scatterOf(material);
    const SeedWindow window = windowFor(context, group.batches, scatter);
    const double density = scatter.perPixel * std::pow(referenceHeight / context.frame.pageShare, 2);
    const auto redrawn = int64_t(std::floor(context.frame.moment.seconds * material.number("material.boil") + 1e-3));
    const auto variation = uint32_t(material.integer("material.seed") + 1000 * redrawn) * 64;
    std::vector<Seed> seeds;
    if (!material.toggle("material.anchor")) {
        addScreenSeeds(seeds, density, variation, window);
        return seeds;
    }
    const Pose pose = poseAt(context.scene, context.frame.moment);
    for (const Batch* batch : group.batches) {
        for (const Instance& instance : batch->instances) {
            const Mesh& mesh = *context.scene.meshes.at(context.scene.nodes.at(instance.object).mesh).mesh;
            std::vector<dvec3> positions = worldPositions(context.scene, pose, instance.object);
            // A drawing may have turned to the camera since it was posed.
            if (hasDrawing(*batch->material)) {
                const dmat4 posed = pose.worldFromNode.at(instance.object) * batch->mesh->objectFromUploaded();
                const dmat4 turn = instance.worldFromUploaded * glm::inverse(posed);
                std::ranges::transform(positions, positions.begin(),
                                       [&](dvec3 at) { return transformPoint(turn, at); });
            }
            addSurfaceSeeds(seeds, {mesh, batch->part, positions, context.frame.camera}, density * fadedPriority,
                            variation + uint32_t(instance.object), window);
        }
    }
    for (Seed& seed : seeds) {
        seed.priority *= float(fadedPriority);
    }
    // Which mark lies on top must not depend on the view.
    std::ranges::stable_sort(seeds, {}, &Seed::chance);
    return seeds;
}

void ScatterPass::drawSeeds(const std::vector<Seed>& seeds) const {
    glBindVertexArray(m_array);
    glBindBuffer(GL_ARRAY_BUFFER, m_seeds);
    glBufferData(GL_ARRAY_BUFFER, GLsizeiptr(seeds.size() * sizeof(Seed)), seeds.data(), GL_STREAM_DRAW);
    glEnableVertexAttribArray(0);
    glEnableVertexAttribArray(1);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, sizeof(Seed), nullptr);
    glVertexAttribPointer(1, 3, GL_FLOAT, GL_FALSE, sizeof(Seed),
                          reinterpret_cast<const void*>(offsetof(Seed, priority)));
    glDrawArrays(GL_POINTS, 0, GLsizei(seeds.size()));
}

void ScatterPass::drawMarks(const PassContext& context, StrokeStyles& styles, const gl::Texture& marks, int samples) {
    context.framebuffer.drawInto({&marks});
    const Enabled blending(GL_BLEND);
    for (const Group& group : m_groups) {
        const gl::Program& program =
            context.programs.use({.vertex = "strokes/mark.vert",
                                  .fragment = "strokes/mark.frag",
                                  .defines = StrokeStyles::styleDefines(group.material),
                                  .style = "styles/" + group.material.text("material.style") + ".glsl",
                                  .geometry = "strokes/mark.geom"});
        context.prepare(program, samples);
        program.set(group.material, ParamScope::Material);
        styles.applyStyle(program, group.material, context.view.pixelScale * samples);
        program.set("records", m_records);
        program.set("colors", m_colors);
        program.set("slot", slotOf(*group.batches.front()));
        program.set("targetSize", vec2(marks.size().width(), marks.size().height()));
        program.set("pictureHeight", double(context.frame.size.height() * samples));
        drawSeeds(seedsOf(context, group));
    }
}

} // namespace burin
