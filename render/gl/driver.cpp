#include "render/gl/driver.h"

#include <epoxy/gl.h>

#include <algorithm>
#include <array>

namespace burin::gl {
namespace {

QString textOf(GLenum name) {
    return reinterpret_cast<const char*>(glGetString(name));
}

int limitOf(GLenum name) {
    // Some limits are a width and a height.
    std::array<GLint, 2> values{0, std::numeric_limits<GLint>::max()};
    glGetIntegerv(name, values.data());
    return std::min(values[0], values[1]);
}

/// This llvmpipe gathers each component of a uniform anew for every pixel, but reads a flat input once for eight.
bool readsUniformsSlowly(const Driver& driver) {
    const int mesa = driver.version.section("Mesa ", 1).section('.', 0, 0).toInt();
    return driver.name.startsWith(u"llvmpipe") && mesa > 0 && mesa < 23;
}

} // namespace

Driver currentDriver() {
    Driver driver{textOf(GL_VENDOR), textOf(GL_RENDERER), textOf(GL_VERSION)};
    if (!epoxy_is_desktop_gl() || epoxy_gl_version() < 33) {
        throw Error(QString("Burin needs OpenGL 3.3, but \"%1\" offers only %2. Update the graphics driver or, on "
                            "Linux, set LIBGL_ALWAYS_SOFTWARE=1.")
                        .arg(driver.name, driver.version));
    }
    driver.shadingLanguage = textOf(GL_SHADING_LANGUAGE_VERSION);
    for (const char* name : {"llvmpipe", "softpipe", "software", "swiftshader"}) {
        driver.isSoftware = driver.isSoftware || driver.name.contains(name, Qt::CaseInsensitive);
    }
    driver.largestSide =
        std::min({limitOf(GL_MAX_TEXTURE_SIZE), limitOf(GL_MAX_RENDERBUFFER_SIZE), limitOf(GL_MAX_VIEWPORT_DIMS)});
    driver.largestVolume = limitOf(GL_MAX_3D_TEXTURE_SIZE);
    driver.textureUnits = limitOf(GL_MAX_TEXTURE_IMAGE_UNITS);
    driver.vertexAttributes = limitOf(GL_MAX_VERTEX_ATTRIBS);
    driver.drawBuffers = limitOf(GL_MAX_DRAW_BUFFERS);
    // What shaders/surface/varyings.glsl takes at most, with the position.
    constexpr int ownComponents = 52;
    driver.relayRoom = readsUniformsSlowly(driver) ? limitOf(GL_MAX_FRAGMENT_INPUT_COMPONENTS) - ownComponents : 0;
    return driver;
}

OutOfRoom::OutOfRoom(QSize size)
    : Error(QString("The graphics driver has no room for a picture of %1 x %2 pixels. Choose a smaller size or finer "
                    "lines, or close other programs.")
                .arg(size.width())
                .arg(size.height())) {}

void dropErrors() {
    // A lost context reports errors without end.
    for (int count = 0; count < 8 && glGetError() != GL_NO_ERROR; ++count) {
    }
}

void throwErrors(QSize size) {
    const GLenum error = glGetError();
    if (error == GL_NO_ERROR) {
        return;
    }
    dropErrors();
    if (error == GL_OUT_OF_MEMORY) {
        throw OutOfRoom(size);
    }
    throw Error(QString("The graphics driver reported the error 0x%1. Update the driver, or report this with what "
                        "\"burin info --system\" prints.")
                    .arg(error, 0, 16));
}

} // namespace burin::gl
