#include "render/gl/texture.h"

#include "render/gl/driver.h"

#include <array>

namespace burin::gl {

void bindForUpload(GLenum target, GLuint texture) {
    glActiveTexture(GL_TEXTURE15);
    glBindTexture(target, texture);
}

void Texture::resize(QSize size, const void* pixels) {
    bindForUpload(m_target, m_handle);
    if (size == m_size && pixels == nullptr) {
        return;
    }
    m_size = {};
    const bool isCube = m_target == GL_TEXTURE_CUBE_MAP;
    for (int face = 0; face < (isCube ? 6 : 1); ++face) {
        glTexImage2D(isCube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : m_target, 0, GLint(m_format.internal),
                     size.width(), size.height(), 0, m_format.layout, m_format.type, pixels);
    }
    throwErrors(size);
    m_size = size;
    glTexParameteri(m_target, GL_TEXTURE_MIN_FILTER, GLint(m_format.filter));
    glTexParameteri(m_target, GL_TEXTURE_MAG_FILTER, GLint(m_format.filter));
    glTexParameteri(m_target, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(m_target, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

void Framebuffer::drawInto(std::initializer_list<const Texture*> colors, const Texture* depth, int cubeFace) const {
    glBindFramebuffer(GL_FRAMEBUFFER, m_handle);
    std::array<GLenum, 4> buffers{};
    for (size_t slot = 0; slot < buffers.size(); ++slot) {
        const bool used = slot < colors.size();
        const auto attachment = GLenum(GL_COLOR_ATTACHMENT0 + slot);
        glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, GL_TEXTURE_2D, used ? colors.begin()[slot]->name() : 0, 0);
        buffers[slot] = used ? attachment : GL_NONE;
    }
    const bool isCube = depth != nullptr && depth->target() == GL_TEXTURE_CUBE_MAP;
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT,
                           isCube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + cubeFace : GL_TEXTURE_2D,
                           depth != nullptr ? depth->name() : 0, 0);
    glDrawBuffers(std::max(GLsizei(colors.size()), 1), buffers.data());
    glReadBuffer(buffers[0]);

    const QSize size = (depth != nullptr ? depth : *colors.begin())->size();
    if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        throw OutOfRoom(size);
    }
    glViewport(0, 0, size.width(), size.height());
}

} // namespace burin::gl
