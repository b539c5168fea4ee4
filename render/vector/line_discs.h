#pragma once

#include "core/export/vector/survey.h"
#include "render/passes/line_pass.h"

namespace burin::vectors {

/// Has the pen mark the lines on surfaces about once in each pixel, and gathers its discs tile by tile.
class LineDiscs {
public:
    /// Reads the geometry buffer and the shading, which show `area`, for the discs that lie in `tile`.
    void addTile(const PassContext& context, const GeometryPass& geometry, const gl::Texture& shading,
                 const QRect& area, const QRect& tile);
    std::vector<DiscChain> chains() const;

private:
    struct Marked {
        LineBatch batch;
        GpuLines points;
        std::vector<vec4> discs;
    };

    void divideLines(const PassContext& context);

    LineCache m_cache;
    std::optional<std::vector<Marked>> m_marked;
    gl::Texture m_table{gl::rgba32f};
};

} // namespace burin::vectors
