#include "ui/navigation/frame_guide.h"

#include "ui/navigation/view_commands.h"
#include "ui/studio/studio.h"
#include "ui/widgets/theme.h"

#include <QEvent>
#include <QPainter>
#include <QPainterPath>

namespace burin {
namespace {

const QString guideAction = "view.frameGuide";

/// The share of the viewport's height that the frame takes.
double frameShare(Studio& studio) {
    return fittedToViewport({}, studio.scene(), studio.viewport().aspect()).zoom;
}

const View* viewSeenWith(const Scene& scene, const Camera& camera, double share) {
    const auto found = std::ranges::find_if(scene.views, [&](const View& view) {
        Camera fitted = view.camera;
        fitted.zoom = camera.zoom;
        return fitted == camera && std::abs(view.camera.zoom * share / camera.zoom - 1) < 1e-9;
    });
    return found != scene.views.end() ? &*found : nullptr;
}

class FrameGuide : public QObject {
public:
    explicit FrameGuide(Studio& studio) : QObject(&studio), m_studio(studio), m_share(frameShare(studio)) {
        m_shown =
            studio.actions().addToggle({guideAction, "Frame Guide", "View/Overlays", 340, Qt::Key_0, "guide",
                                        "Shows what a render from here would hold. Its shape is on the Look page."},
                                       false, [](bool) {});
        connect(m_shown, &QAction::toggled, this, &FrameGuide::fitPen);
        studio.viewport().addOverlay([this](QPainter& painter, const Projection&) { paint(painter); });
        studio.viewport().installEventFilter(this);
        connect(&studio.document(), &Document::replaced, this, [this] {
            m_share = frameShare(m_studio);
            fitPen();
        });
        connect(&studio.document(), &Document::changed, this, &FrameGuide::keepContent);
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Resize) {
            keepContent();
        }
        return false;
    }

private:
    void keepContent() {
        Camera camera = m_studio.view().camera();
        const double former = std::exchange(m_share, frameShare(m_studio));
        if (former != m_share && (m_shown->isChecked() || viewSeenWith(m_studio.scene(), camera, former) != nullptr)) {
            camera.zoom = camera.zoom / former * m_share;
            m_studio.view().setCamera(camera);
        }
        fitPen();
    }

    /// Inside the guide, lines are as heavy and as many as in a render.
    void fitPen() {
        // Around a thin strip of a frame, strokes so fine would be too many to draw.
        constexpr double leastShare = 0.3;
        m_studio.view().setPageShare(m_shown->isChecked() ? std::max(m_share, leastShare) : 1);
        m_studio.viewport().updateOverlays();
    }

    void paint(QPainter& painter) {
        if (!m_shown->isChecked()) {
            return;
        }
        const QRectF whole = m_studio.viewport().rect();
        const QRectF frame = frameRect(m_studio.scene(), whole.size());
        QPainterPath outside;
        outside.addRect(whole);
        outside.addRect(frame);
        QColor shade = theme::frame;
        shade.setAlpha(205);
        painter.fillPath(outside, shade);
        const View* view = currentView(m_studio);
        painter.setPen(QPen(view != nullptr ? theme::accent : theme::dimText, 1));
        painter.drawRect(frame.adjusted(0.5, 0.5, -0.5, -0.5));
        const QString shape = QString::number(frame.width() / frame.height(), 'f', 2) + " : 1";
        paintTag(painter, {frame.left() + 6, std::max(frame.top() - 16, 17.0)},
                 view != nullptr ? view->name + "   " + shape : shape, Qt::AlignLeft);
    }

    Studio& m_studio;
    QAction* m_shown = nullptr;
    double m_share;
};

} // namespace

QRectF frameRect(const Scene& scene, QSizeF viewport) {
    const QSizeF size = QSizeF(scene.look.number("frame.aspect"), 1).scaled(viewport, Qt::KeepAspectRatio);
    return {QPointF(viewport.width() - size.width(), viewport.height() - size.height()) / 2, size};
}

bool isFrameGuideShown(Studio& studio) {
    return studio.actions().find(guideAction)->isChecked();
}

void showFrameGuide(Studio& studio) {
    studio.actions().find(guideAction)->setChecked(true);
}

Camera framedCamera(Studio& studio) {
    Camera camera = studio.view().camera();
    const double excess = studio.viewport().aspect() / studio.scene().look.number("frame.aspect");
    camera.zoom /= isFrameGuideShown(studio) ? frameShare(studio) : std::max(excess, 1.0);
    return camera;
}

Frame framedViewport(Studio& studio) {
    Frame frame = studio.viewport().frame();
    if (isFrameGuideShown(studio)) {
        frame.camera = framedCamera(studio);
        frame.size = frameRect(studio.scene(), frame.size).size().toSize().expandedTo({1, 1});
        frame.pageShare = 1;
    }
    return frame;
}

void lookThrough(Studio& studio, const Camera& camera) {
    studio.view().setCamera(fittedToViewport(camera, studio.scene(), studio.viewport().aspect()));
}

const View* currentView(Studio& studio) {
    return viewSeenWith(studio.scene(), studio.view().camera(), frameShare(studio));
}

void installFrameGuide(Studio& studio) {
    new FrameGuide(studio);
}

} // namespace burin
