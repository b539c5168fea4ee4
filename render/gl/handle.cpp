#include "render/gl/handle.h"

#include "render/gl/object_count.h"

#include <atomic>

namespace burin::gl {
namespace {

std::atomic<int> liveObjects = 0;

} // namespace

int liveObjectCount() {
    return liveObjects;
}

GLuint createObject(Kind kind) {
    GLuint name = 0;
    switch (kind) {
    case Kind::Buffer:
        glGenBuffers(1, &name);
        break;
    case Kind::Texture:
        glGenTextures(1, &name);
        break;
    case Kind::Framebuffer:
        glGenFramebuffers(1, &name);
        break;
    case Kind::VertexArray:
        glGenVertexArrays(1, &name);
        break;
    case Kind::Program:
        name = glCreateProgram();
        break;
    }
    liveObjects += name != 0 ? 1 : 0;
    return name;
}

void deleteObject(Kind kind, GLuint name) {
    --liveObjects;
    switch (kind) {
    case Kind::Buffer:
        glDeleteBuffers(1, &name);
        break;
    case Kind::Texture:
        glDeleteTextures(1, &name);
        break;
    case Kind::Framebuffer:
        glDeleteFramebuffers(1, &name);
        break;
    case Kind::VertexArray:
        glDeleteVertexArrays(1, &name);
        break;
    case Kind::Program:
        glDeleteProgram(name);
        break;
    }
}

} // namespace burin::gl
