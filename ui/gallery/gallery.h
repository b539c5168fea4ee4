#pragma once

#include "ui/services/thumbnail_service.h"

#include <QListWidget>

namespace burin {

struct GalleryItem {
    QString name;
    QString description;
    /// Equal for equal pictures, which are drawn only once.
    QString pictureKey;
    /// Runs on the thumbnail thread, and returns a picture of the given size in device pixels.
    std::function<QImage(Renderer&, QSize)> draw;
    bool isPersonal = false; ///< Gets a dot in its corner.
};

/// A searchable grid of named pictures. Each is drawn when it first scrolls into view.
class Gallery : public QListWidget {
public:
    Gallery(ThumbnailService& thumbnails, QSize pictureSize);

    /// Keeps the current name and the scroll position where it can.
    void setItems(std::vector<GalleryItem> items);
    /// Shows only the items whose name or description has every word.
    void setFilter(const QString& words);
    /// Lets items be dragged out, as the data that this makes from a name.
    void setDragData(std::function<QMimeData*(const QString& name)> makeData);

    /// Empty if there is none.
    QString currentName() const;
    void setCurrentName(const QString& name);

    QSize sizeHint() const override;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void startDrag(Qt::DropActions actions) override;

private:
    class Painter;

    /// The last picture that the item had, while its new one is drawn.
    QPixmap pictureOf(const GalleryItem& item);

    ThumbnailService& m_thumbnails;
    QSize m_pictureSize;
    std::vector<GalleryItem> m_items;
    QString m_filter;
    std::function<QMimeData*(const QString&)> m_makeDragData;
    QHash<QString, QString> m_requestedKeys; ///< By name.
    QHash<QString, QPixmap> m_shown;         ///< By name.
};

} // namespace burin
