#include "render/geometry/gpu_lines.h"

namespace burin {

void GpuLines::upload(std::vector<LineVertex> vertices) {
    m_vertices = std::move(vertices);
    glBindVertexArray(m_array);
    glBindBuffer(GL_ARRAY_BUFFER, m_buffer);
    glBufferData(GL_ARRAY_BUFFER, GLsizeiptr(m_vertices.size() * sizeof(LineVertex)), m_vertices.data(),
                 GL_STATIC_DRAW);
    for (GLuint attribute = 0; attribute < sizeof(LineVertex) / sizeof(vec4); ++attribute) {
        glEnableVertexAttribArray(attribute);
        glVertexAttribPointer(attribute, 4, GL_FLOAT, GL_FALSE, sizeof(LineVertex),
                              reinterpret_cast<const void*>(attribute * sizeof(vec4)));
    }
}

void GpuLines::draw(GLenum mode) const {
    glBindVertexArray(m_array);
    glDrawArrays(mode, 0, GLsizei(m_vertices.size()));
}

} // namespace burin
