#pragma once

#include "render/gl/handle.h"

#include <QSize>

#include <initializer_list>

namespace burin::gl {

struct Format {
    GLenum internal;
    GLenum layout;
    GLenum type;
    GLenum filter;
};

constexpr Format rgba8{GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, GL_LINEAR};
constexpr Format rgba16{GL_RGBA16, GL_RGBA, GL_UNSIGNED_SHORT, GL_LINEAR};
constexpr Format rgba16f{GL_RGBA16F, GL_RGBA, GL_FLOAT, GL_NEAREST};
constexpr Format rgba16fSmooth{GL_RGBA16F, GL_RGBA, GL_FLOAT, GL_LINEAR};
constexpr Format rgba32f{GL_RGBA32F, GL_RGBA, GL_FLOAT, GL_NEAREST};
constexpr Format r32ui{GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT, GL_NEAREST};
constexpr Format rg32ui{GL_RG32UI, GL_RG_INTEGER, GL_UNSIGNED_INT, GL_NEAREST};
constexpr Format depth16{GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, GL_NEAREST};
constexpr Format depth32f{GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT, GL_FLOAT, GL_NEAREST};

/// Binds a texture to a unit that no program samples.
void bindForUpload(GLenum target, GLuint texture);

/// A 2D texture or cube map that clamps at its edges.
class Texture {
public:
    explicit Texture(const Format& format, GLenum target = GL_TEXTURE_2D) : m_format(format), m_target(target) {}

    /// Leaves the texture bound. The contents stay only if the size does and no pixels are given.
    void resize(QSize size, const void* pixels = nullptr);

    QSize size() const { return m_size; }
    GLuint name() const { return m_handle; }
    GLenum target() const { return m_target; }

private:
    Handle<Kind::Texture> m_handle;
    Format m_format;
    GLenum m_target;
    QSize m_size;
};

class Framebuffer {
public:
    /// Draws into these textures, of one size, from now on. Throws an Error if the driver has no room for them.
    void drawInto(std::initializer_list<const Texture*> colors, const Texture* depth = nullptr, int cubeFace = 0) const;
    GLuint name() const { return m_handle; }

private:
    Handle<Kind::Framebuffer> m_handle;
};

} // namespace burin::gl
