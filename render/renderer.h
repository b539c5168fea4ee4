#pragma once

#include "core/base/progress.h"
#include "render/frame.h"
#include "render/gl/driver.h"

#include <QImage>

namespace burin {

/// Draws scenes in OpenGL 3.3 core. The context that was current when it was made must be current for every call and
/// for its destruction. It uploads only what differs from the scene that it drew last.
class Renderer {
public:
    /// Throws an Error that says what the current context lacks.
    Renderer() : Renderer(gl::currentDriver()) {}
    /// Keeps within the limits of `driver`, and draws as suits it, whichever is in use.
    explicit Renderer(gl::Driver driver);
    ~Renderer();

    /// Draws the frame's region into a picture that the renderer keeps.
    void draw(const Scene& scene, const Frame& frame);
    /// Does the work of render() that does not depend on the lines, so that it can be done while they are solved.
    void rehearse(const Scene& scene, const Frame& frame);
    QImage readPicture();

    /// Draws and reads a frame of any size, in tiles where it is large, and in smaller ones where those find no room.
    QImage render(const Scene& scene, const Frame& frame, const Progress& progress = {});

    /// Whether the processor does the drawing, so that frames are slow.
    bool isSoftware() const { return m_driver.isSoftware; }

private:
    struct State;

    void runPasses(const Scene& scene, const Frame& frame, bool isRehearsal);

    QImage renderInTiles(const Scene& scene, const Frame& frame, int side, const Progress& progress);

    gl::Driver m_driver;
    std::unique_ptr<State> m_state;
};

} // namespace burin
