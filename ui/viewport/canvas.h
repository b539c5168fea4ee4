#pragma once

#include "ui/viewport/frame_pacer.h"
#include "ui/viewport/viewport.h"

#include <QOpenGLWidget>

namespace burin {

class Renderer;

QSurfaceFormat canvasFormat();
/// What the machine lacks to draw, and how to get it; empty if it lacks nothing.
QString missingOpenGl();

/// The OpenGL part of a viewport.
class Canvas : public QOpenGLWidget {
    Q_OBJECT

public:
    struct Content {
        const Scene* scene = nullptr;
        const Scene* compared = nullptr;
        double wipe = 0;
        Frame frame;
        bool inMotion = false;
    };

    Canvas(std::function<Content()> content, QWidget* parent);
    ~Canvas() override;

    /// Whether painting again would change nothing.
    bool isCurrent() const;
    const DrawStatistics& statistics() const { return m_statistics; }

signals:
    /// With an empty message when drawing works again.
    void failureChanged(const QString& message);
    void contextLost();

protected:
    void initializeGL() override;
    void paintGL() override;
    void paintEvent(QPaintEvent* event) override;

private:
    /// A renderer and what its kept picture shows.
    struct Picture {
        std::unique_ptr<Renderer> renderer;
        Scene scene;
        std::optional<Frame> asked;
        bool isDraft = false;

        bool shows(const Scene& wanted, const Content& content) const;
    };

    void paintContent(const Content& content);
    void bringUpToDate(Picture& picture, const Scene& scene, const Content& content);
    void releaseRenderers();

    std::function<Content()> m_content;
    Picture m_main;
    Picture m_compared;
    double m_shownWipe = 0;
    FramePacer m_pacer;
    DrawStatistics m_statistics;
    QString m_failure;
};

} // namespace burin
