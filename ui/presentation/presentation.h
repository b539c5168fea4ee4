#pragma once

#include "ui/presentation/viewer_tool.h"
#include "ui/viewport/viewport.h"

#include <QElapsedTimer>

namespace burin {

class Studio;

/// The window of a presentation. It shows a copy of the scene, so nothing that the viewer does reaches the document.
class Presentation : public QWidget {
    Q_OBJECT

public:
    /// It deletes itself when it closes.
    explicit Presentation(Studio& studio);

    Tour& tour() { return m_tour; }
    Viewport& viewport() { return m_viewport; }
    const Scene& scene() const { return m_document.scene(); }

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    static const Document& filled(Document& document, const Scene& scene);
    void setPlaying(bool playing);
    void advance();

    Document m_document;
    ViewState m_view;
    Tour m_tour;
    ViewerTool m_tool{m_document, m_tour};
    Viewport m_viewport{m_document, m_view, this};
    QTimer m_ticker;
    QElapsedTimer m_clock;
    QKeySequence m_lightKey;
};

/// The command that presents the scene.
void installPresentation(Studio& studio);

} // namespace burin
