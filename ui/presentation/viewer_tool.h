#pragma once

#include "ui/presentation/tour.h"
#include "ui/viewport/tool.h"

#include <QTimer>

namespace burin {

/// What the pointer does in a presentation, and the captions over it, which go away while nothing happens.
class ViewerTool : public Tool {
public:
    /// It turns the light in `document`.
    ViewerTool(Document& document, Tour& tour);

    /// While set, the left button turns the light.
    void setTurnsLight(bool turns) { m_turnsLight = turns; }

    QCursor cursor() const override;
    void hover(const PointerInput& input) override;
    std::unique_ptr<Drag> press(const PointerInput& input) override;
    void paint(QPainter& painter, const Projection& projection) override;

private:
    /// In the overview, the set piece nearest to the pointer; 0 if there is none.
    int pieceNear(const PointerInput& input) const;
    void click(const PointerInput& input);
    void wake();
    void paintMarkers(QPainter& painter, const Projection& projection) const;
    void paintCaption(QPainter& painter, const Projection& projection) const;

    Document& m_document;
    Tour& m_tour;
    QTimer m_awake;
    int m_hovered = 0;
    bool m_turnsLight = false;
};

} // namespace burin
