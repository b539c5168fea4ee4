#pragma once

#include "ui/viewport/drawing_thread.h"
#include "ui/viewport/frame_pacer.h"
#include "ui/viewport/viewport.h"

namespace burin {

/// The picture in a viewport. It shows the last finished frame while the next one is drawn.
class Canvas : public QWidget {
    Q_OBJECT

public:
    struct Content {
        const Scene* scene = nullptr;
        const Comparison* comparison = nullptr;
        double wipe = 0;
        Frame frame;
        bool inMotion = false;
    };

    Canvas(std::function<Content()> content, QWidget* parent);

    /// Begins a frame if one is due, once the changes of this turn of the event loop are all made.
    void refresh();
    /// Whether drawing again would change nothing.
    bool isCurrent() const;
    /// Whether the user has been waiting for a frame.
    bool isLate() const { return m_thread.isBusy() && !m_patience.isActive(); }
    /// That of the picture which shows now, if there is one.
    std::optional<Camera> shownCamera() const;
    const DrawStatistics& statistics() const { return m_statistics; }
    /// Waits until it is current.
    QImage picture();

signals:
    /// With an empty message when drawing works again.
    void failureChanged(const QString& message);
    void frameShown();

protected:
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* /*event*/) override { refresh(); }
    void resizeEvent(QResizeEvent* /*event*/) override { refresh(); }

private:
    struct Picture {
        QImage image;
        Scene scene;
        std::optional<Frame> asked;
        bool isDraft = false;

        bool shows(const Scene& wanted, const Content& content) const;
    };

    void beginFrame();
    void takeFrame();
    void paintPictures(QPainter& painter, const QRect& whole) const;

    std::function<Content()> m_content;
    std::array<Picture, 2> m_pictures; ///< The scene, and the one that it is compared with.
    Frame m_underWay;                  ///< As it was asked for.
    FramePacer m_pacer;
    DrawStatistics m_statistics;
    QString m_failure;
    QTimer m_due;
    QTimer m_patience;
    DrawingThread m_thread;
};

} // namespace burin
