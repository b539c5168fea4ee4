#pragma once

#include "render/geometry/line_vertices.h"
#include "render/gl/handle.h"

namespace burin {

/// Lines on a surface, as the GPU draws them.
class GpuLines {
public:
    void upload(std::vector<LineVertex> vertices);
    const std::vector<LineVertex>& vertices() const { return m_vertices; }
    void draw(GLenum mode) const;

private:
    std::vector<LineVertex> m_vertices;
    gl::VertexArray m_array;
    gl::Buffer m_buffer;
};

} // namespace burin
