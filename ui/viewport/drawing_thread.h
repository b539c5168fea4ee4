#pragma once

#include "render/frame.h"

#include <QImage>

#include <array>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <optional>
#include <thread>

class QOffscreenSurface;

namespace burin {

/// Draws a viewport's frames with an OpenGL context of its own, so that no upload, shader or slow frame ever holds the
/// window. It does one job at a time.
class DrawingThread {
public:
    /// A frame of a scene. Each side of a comparison has a renderer of its own, which keeps what it can.
    struct Side {
        Scene scene;
        Frame frame;
        QImage picture;
        double seconds = 0;
    };
    struct Job {
        std::array<std::optional<Side>, 2> sides; ///< Those to draw.
        bool isComparing = false;
        QString failure;
    };

    /// `finished` is called on the thread whenever take() has something.
    explicit DrawingThread(std::function<void()> finished);
    ~DrawingThread();

    void begin(Job job);
    /// From begin() until take() has returned that job.
    bool isBusy() const { return m_isBusy; }
    std::optional<Job> take();
    void waitUntilFinished();

private:
    void serve();

    std::function<void()> m_finished;
    std::unique_ptr<QOffscreenSurface> m_surface;
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::optional<Job> m_waiting;
    std::optional<Job> m_done;
    bool m_isStopping = false;
    bool m_isBusy = false;
    std::thread m_thread;
};

} // namespace burin
