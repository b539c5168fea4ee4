#include "ui/editor/kit_dock.h"

#include "core/pipeline/prepare_drawing.h"
#include "render/renderer.h"
#include "ui/editor/add_commands.h"
#include "ui/gallery/gallery.h"
#include "ui/studio/studio.h"
#include "ui/widgets/text_fields.h"

#include <QMimeData>
#include <QVBoxLayout>

namespace burin {
namespace {

const QString kitMimeType = "application/x-burin-kit-piece";

QImage drawKitPicture(Renderer& renderer, const QString& name, QSize size) {
    Scene scene;
    addByName(scene, name);
    prepareDrawing(scene, {});
    // The middle of a much larger page, so that its lines stay distinct.
    constexpr int picturesPerPage = 7;
    Camera camera = framed({.yaw = 25, .pitch = 20}, shownPoints(scene, poseAt(scene)), 1);
    camera.zoom /= picturesPerPage;
    const QSize border = size * (picturesPerPage - 1) / 2;
    return renderer.render(
        scene,
        {.camera = camera, .size = size * picturesPerPage, .tile = {QPoint(border.width(), border.height()), size}});
}

Gallery* makeKitGallery(Studio& studio) {
    auto* gallery = new Gallery(studio.thumbnails(), {84, 84});
    gallery->setObjectName("kitGallery");
    gallery->setStatusTip("Drag into the picture: add there | Double-click: add in the middle");
    std::vector<GalleryItem> items;
    for (const QString& name : addableNames()) {
        const auto draw = [name](Renderer& renderer, QSize size) { return drawKitPicture(renderer, name, size); };
        items.push_back({name, {}, "kit " + name, draw});
    }
    gallery->setItems(std::move(items));
    gallery->setDragData([](const QString& name) {
        auto* data = new QMimeData;
        data->setData(kitMimeType, name.toUtf8());
        return data;
    });
    QObject::connect(gallery, &QListWidget::itemDoubleClicked, &studio,
                     [&studio](const QListWidgetItem* item) { addInView(studio, item->text()); });
    return gallery;
}

} // namespace

void installKitDock(Studio& studio) {
    Gallery* gallery = makeKitGallery(studio);
    QLineEdit* search = searchField("kitSearch");
    QObject::connect(search, &QLineEdit::textChanged, gallery, &Gallery::setFilter);
    auto* dock = new QWidget;
    auto* layout = new QVBoxLayout(dock);
    layout->setContentsMargins(6, 6, 6, 6);
    layout->addWidget(search);
    layout->addWidget(gallery);
    studio.window().addDock({"kit", "Kit", DockPlace::LeftBottom, 300}, dock);

    studio.viewport().addDropHandler({[](const QMimeData& data) { return data.hasFormat(kitMimeType); },
                                      [&studio](const QMimeData& data, const PointerInput& input) {
                                          addInView(studio, QString::fromUtf8(data.data(kitMimeType)), input.ray);
                                      }});
}

} // namespace burin
