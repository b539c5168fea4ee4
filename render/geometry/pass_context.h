#pragma once

#include "render/geometry/mesh_drawer.h"

namespace burin {

/// All that decides which surface each sample shows. A pass that depends on nothing else keeps its result while this
/// stays the same, so painting and tuning do not pay for it.
struct Coverage {
    Viewpoint viewpoint;
    QSize size;
    int samples = 0;
    std::vector<Placement> placements;
    bool operator==(const Coverage&) const = default;
};

/// What every pass of one frame works from. Passes start and end with blending, depth test and scissor off.
struct PassContext {
    const Scene& scene;
    const Frame& frame;
    const DrawList& list;
    const CameraView& view;
    gl::Programs& programs;
    MeshDrawer& meshes;
    const gl::Framebuffer& framebuffer;
    bool isSoftware;

    PassContext over(const DrawList& other) const {
        return {scene, frame, other, view, programs, meshes, framebuffer, isSoftware};
    }
    Coverage coverage(int samples) const { return {view.viewpoint, view.size, samples, placementsOf(list)}; }

    /// The pixels that the scene can cover, and so many more around them.
    QRect pixelsAround(int margin) const {
        return view.pixelsOf(list.bounds) + QMargins(margin, margin, margin, margin);
    }

    /// Sets the camera's uniforms and the look's parameters.
    void prepare(const gl::Program& program, int samples = 1) const {
        view.apply(program, samples);
        program.set(scene.look, ParamScope::Look);
        if (frame.pass == Pass::Outlines) {
            // With no hatching there is no ink for a line in the paper's colour to show on.
            program.set("outline_reverse", 0);
        }
    }
    /// Draws where the depth pass left each mesh in front, so that hidden surfaces cost no shading.
    void drawVisible(const MeshDrawer::Job& job) const;
};

/// Turns an OpenGL capability on for a scope.
class Enabled {
public:
    explicit Enabled(GLenum capability) : m_capability(capability) { glEnable(capability); }
    Enabled(const Enabled&) = delete;
    Enabled& operator=(const Enabled&) = delete;
    ~Enabled() { glDisable(m_capability); }

private:
    GLenum m_capability;
};

inline void PassContext::drawVisible(const MeshDrawer::Job& job) const {
    const Enabled depthTest(GL_DEPTH_TEST);
    glDepthFunc(GL_EQUAL);
    glDepthMask(GL_FALSE);
    meshes.draw(list, view.viewpoint, job);
    glDepthMask(GL_TRUE);
    glDepthFunc(GL_LEQUAL);
}

/// Keeps drawing and clearing within some pixels, for a scope.
class Scissor {
public:
    /// The target has `scale` of its own along each of those pixels.
    explicit Scissor(const QRect& pixels, double scale = 1) {
        const QRect part = QRectF(QPointF(pixels.topLeft()) * scale, QSizeF(pixels.size()) * scale).toAlignedRect();
        glScissor(part.x(), part.y(), part.width(), part.height());
    }

private:
    Enabled m_test{GL_SCISSOR_TEST};
};

inline void clearColor(int attachment, vec4 color) {
    glClearBufferfv(GL_COLOR, attachment, &color.x);
}

} // namespace burin
