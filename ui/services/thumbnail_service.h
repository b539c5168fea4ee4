#pragma once

#include "render/frame.h"

#include <QImage>
#include <QObject>
#include <QPointer>

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>

namespace burin {

class Renderer;

/// Draws small pictures one after another, on a thread with an OpenGL context of its own.
///
/// Pixel sizes scale with a picture's height, so a thumbnail's scene wants wider spacing and outlines than usual.
class ThumbnailService : public QObject {
public:
    /// Runs on the worker.
    using Job = std::function<QImage(Renderer&)>;
    /// Runs on the UI thread if the receiver still lives. The picture is null if it could not be drawn.
    using Delivery = std::function<void(const QImage&)>;

    ~ThumbnailService() override;

    /// Takes the place of a request that still waits with the same receiver and key, so a slider may ask freely.
    void request(QObject* receiver, const QString& key, Job job, Delivery delivery);
    /// Draws the frame, after solving whatever lines the scene lacks.
    void request(QObject* receiver, const QString& key, Scene scene, Frame frame, Delivery delivery);
    /// Drops the receiver's requests that still wait.
    void cancel(const QObject* receiver);

    bool isIdle() const { return m_outstanding == 0; }
    void shutDown();

private:
    struct Request {
        QPointer<QObject> receiver;
        QString key;
        Job job;
        Delivery delivery;
    };

    void serve();
    std::optional<Request> awaitRequest();

    std::mutex m_mutex;
    std::condition_variable m_wake;
    std::deque<Request> m_waiting;
    bool m_stopping = false;
    size_t m_outstanding = 0;
    std::thread m_worker;
};

} // namespace burin
