#pragma once

#include "core/strokes/seeds.h"
#include "render/strokes/stroke_styles.h"

namespace burin {

/// How many pixels around a region its strokes and dabs depend on; 0 if the scene has none.
double scatterReach(const Scene& scene, const Frame& frame);

/// Draws the marks of the styles `strokes` and `points`. The surfaces first write records of themselves, with
/// shaders/strokes/record.frag; each seed then reads those to become a mark.
class ScatterPass {
public:
    /// Finds the batches that have such a style. Without any, nothing else need be called.
    bool begin(const PassContext& context, QSize size);

    const gl::Texture& records() const { return m_records; }
    const gl::Texture& colors() const { return m_colors; }
    /// What a batch writes into its records, to claim the marks that are meant for it.
    int slotOf(const Batch& batch) const { return m_slots.at(&batch); }

    void drawMarks(const PassContext& context, StrokeStyles& styles, const gl::Texture& marks, int samples);

private:
    /// Batches that share their marks.
    struct Group {
        Material material;
        std::vector<const Batch*> batches;
    };

    void drawSeeds(const std::vector<Seed>& seeds) const;
    static std::vector<Seed> seedsOf(const PassContext& context, const Group& group);

    std::vector<Group> m_groups;
    std::map<const Batch*, int> m_slots;
    gl::Texture m_records{{GL_RGBA32UI, GL_RGBA_INTEGER, GL_UNSIGNED_INT, GL_NEAREST}};
    gl::Texture m_colors{gl::rgba8};
    gl::VertexArray m_array;
    gl::Buffer m_seeds;
};

} // namespace burin
