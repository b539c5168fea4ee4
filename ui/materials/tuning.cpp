#include "ui/materials/tuning.h"

#include "core/params/param_table.h"
#include "render/renderer.h"
#include "ui/materials/comparison.h"
#include "ui/materials/swatches.h"
#include "ui/params/param_editor.h"
#include "ui/studio/studio.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace burin {
namespace {

class ToneStrip : public QWidget {
public:
    explicit ToneStrip(Studio& studio) : m_studio(studio) {
        setObjectName("toneStrip");
        setFixedHeight(62);
        setToolTip("This material's pen, from bare paper to solid ink. The mark shows its own tone.");
        connect(&studio.document(), &Document::changed, this, &ToneStrip::refresh);
        connect(&studio.selection(), &Selection::materialChanged, this, &ToneStrip::refresh);
    }

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }
    void resizeEvent(QResizeEvent* /*event*/) override { refresh(); }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        const QRect area = stripArea();
        painter.fillRect(area, theme::control);
        painter.drawImage(area, m_picture);

        const QPointF tip(area.left() + (1 - m_material.number("material.tone")) * area.width(), area.bottom() + 2);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme::accent);
        painter.drawPolygon(QPolygonF({tip, tip + QPointF(4, 6), tip + QPointF(-4, 6)}));
    }

private:
    QRect stripArea() const { return rect().adjusted(10, 0, -10, -12); }

    void refresh() {
        const Scene& scene = m_studio.scene();
        const auto found = scene.materials.find(m_studio.selection().material());
        const QSize size = stripArea().size() * devicePixelRatioF();
        if (!isVisible() || found == scene.materials.end() || size.isEmpty()) {
            return;
        }
        ParamSet colors;
        colors.set("ink.color", scene.look.value("ink.color")).set("paper.color", scene.look.value("paper.color"));
        if (std::tie(found->second, colors, size) == std::tie(m_material, m_colors, m_size)) {
            return;
        }
        std::tie(m_material, m_colors, m_size) = std::tie(found->second, colors, size);
        const auto draw = [material = m_material, colors, size, page = int(referenceHeight * devicePixelRatioF())](
                              Renderer& renderer) { return drawToneStrip(renderer, material, colors, size, page); };
        m_studio.thumbnails().request(this, {}, draw, [this](const QImage& picture) {
            m_picture = picture;
            update();
        });
    }

    Studio& m_studio;
    Material m_material;
    ParamSet m_colors;
    QSize m_size;
    QImage m_picture;
};

/// Drivers keep compiled shaders on disk. As the pointer nears the list of styles, this has each one compiled in the
/// background, so that choosing it does not hold up the window.
class StyleWarmer : public QObject {
public:
    explicit StyleWarmer(Studio& studio) : QObject(&studio), m_studio(studio) {}

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        const QString& name = m_studio.selection().material();
        if (event->type() == QEvent::Enter && m_studio.scene().materials.contains(name) &&
            std::exchange(m_warmed, name) != name) {
            for (const QString& style : paramRow("material.style").choices) {
                warm(name, style);
            }
        }
        return false;
    }

private:
    void warm(const QString& material, const QString& style) {
        Scene scene = m_studio.scene();
        scene.materials.at(material).set("material.style", style);
        Frame frame{.camera = m_studio.view().camera(), .size = {64, 36}};
        m_studio.thumbnails().request(
            this, style, [scene, frame](Renderer& renderer) { return renderer.render(scene, frame); },
            [](const QImage& /*picture*/) {});
    }

    Studio& m_studio;
    QString m_warmed;
};

} // namespace

void installMaterialTuning(Studio& studio) {
    const auto hasMaterial = [&studio] { return !studio.selection().material().isEmpty(); };
    studio.inspector().addSection({InspectorPage::Material, {}, 200, new ToneStrip(studio), hasMaterial});
    if (auto* styles = studio.inspector().findChild<ParamEditor*>(paramRow("material.style").key)) {
        styles->installEventFilter(new StyleWarmer(studio));
    }
    installComparison(studio);
}

} // namespace burin
