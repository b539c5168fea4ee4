#pragma once

#include "core/base/error.h"

#include <QSize>

namespace burin::gl {

/// What the OpenGL driver says of itself.
struct Driver {
    QString vendor;
    QString name;
    QString version;
    QString shadingLanguage;
    bool isSoftware = false; ///< The processor does the drawing.
    int largestSide = 0;     ///< Of a texture that can be drawn into.
    int largestVolume = 0;
    int textureUnits = 0;
    int vertexAttributes = 0;
    int drawBuffers = 0;
    /// How many components of a fragment shader's uniforms are better handed on by its vertex shader. 0 on most.
    int relayRoom = 0;
};

/// Of the current context. Throws an Error that says what that lacks.
Driver currentDriver();

/// The driver cannot hold a picture of this size. A smaller one may fit.
class OutOfRoom : public Error {
public:
    explicit OutOfRoom(QSize size);
};

/// Forgets the errors of whoever shares the context.
void dropErrors();
/// Throws what the driver has reported since, in drawing a picture of this size.
void throwErrors(QSize size);

} // namespace burin::gl
