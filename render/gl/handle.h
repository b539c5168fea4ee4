#pragma once

#include <epoxy/gl.h>

#include <utility>

namespace burin::gl {

enum class Kind { Buffer, Texture, Framebuffer, VertexArray, Program };

GLuint createObject(Kind kind);
void deleteObject(Kind kind, GLuint name);

/// The one owner of an OpenGL object.
template <Kind kind>
class Handle {
public:
    Handle() : m_name(createObject(kind)) {}
    Handle(Handle&& other) noexcept : m_name(std::exchange(other.m_name, 0)) {}
    Handle& operator=(Handle&& other) noexcept {
        std::swap(m_name, other.m_name);
        return *this;
    }
    ~Handle() {
        if (m_name != 0) {
            deleteObject(kind, m_name);
        }
    }

    operator GLuint() const { return m_name; }

private:
    GLuint m_name;
};

using Buffer = Handle<Kind::Buffer>;
using VertexArray = Handle<Kind::VertexArray>;

} // namespace burin::gl
