#include "ui/gallery/gallery.h"

#include "ui/widgets/empty_note.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/theme.h"

#include <QDrag>
#include <QPainter>
#include <QPixmapCache>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace burin {
namespace {

constexpr int cellMargin = 4;
constexpr int captionHeight = 18;

QSize smallestCell(QSize picture) {
    return picture + QSize(2 * cellMargin + 4, 2 * cellMargin + captionHeight);
}

QPixmap withRoundCorners(const QImage& image, double radius) {
    QPixmap rounded(image.size());
    rounded.fill(Qt::transparent);
    QPainter painter(&rounded);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(image);
    painter.drawRoundedRect(rounded.rect(), radius, radius);
    return rounded;
}

} // namespace

class Gallery::Painter : public QStyledItemDelegate {
public:
    explicit Painter(Gallery& gallery) : QStyledItemDelegate(&gallery), m_gallery(gallery) {}

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override {
        return m_gallery.gridSize();
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const GalleryItem& item = m_gallery.m_items.at(index.row());
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(Qt::NoPen);
        if (selected || option.state.testFlag(QStyle::State_MouseOver)) {
            painter->setBrush(selected ? theme::selected : theme::header);
            painter->drawRoundedRect(option.rect, 5, 5);
        }

        const QSize size = m_gallery.m_pictureSize;
        const QRect frame(option.rect.topLeft() + QPoint((option.rect.width() - size.width()) / 2, cellMargin), size);
        const QPixmap picture = m_gallery.pictureOf(item);
        painter->setBrush(theme::control);
        painter->drawRoundedRect(frame, 3, 3);
        painter->drawPixmap(frame, picture);
        if (item.isPersonal) {
            painter->setBrush(theme::accent);
            painter->drawEllipse(frame.topRight() + QPoint(-5, 6), 3, 3);
        }

        QFont font = option.font;
        font.setPixelSize(11);
        painter->setFont(font);
        painter->setPen(selected ? theme::text : theme::dimText);
        const QRect caption(option.rect.x(), frame.bottom() + 2, option.rect.width(), captionHeight);
        painter->drawText(caption, Qt::AlignCenter | Qt::TextSingleLine,
                          QFontMetrics(font).elidedText(item.name, Qt::ElideRight, caption.width()));
        painter->restore();
    }

private:
    Gallery& m_gallery;
};

Gallery::Gallery(ThumbnailService& thumbnails, QSize pictureSize)
    : m_thumbnails(thumbnails), m_pictureSize(pictureSize) {
    setViewMode(IconMode);
    setMovement(Static);
    setResizeMode(Adjust);
    setGridSize(smallestCell(pictureSize));
    setItemDelegate(new Painter(*this));
    setVerticalScrollMode(ScrollPerPixel);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMouseTracking(true);
    setContextMenuPolicy(Qt::CustomContextMenu);
    setMinimumSize(smallestCell(pictureSize) + QSize(20, 4));
    addEmptyNote(*this, "Nothing here yet");
}

QSize Gallery::sizeHint() const {
    return smallestCell(m_pictureSize) * 3 + QSize(20, 4);
}

void Gallery::setItems(std::vector<GalleryItem> items) {
    const bool sameNames = std::ranges::equal(items, m_items, {}, &GalleryItem::name, &GalleryItem::name);
    const QString current = currentName();
    const int scrolled = verticalScrollBar()->value();
    const QSignalBlocker quiet(this);
    if (!sameNames) {
        clear();
    }
    m_items = std::move(items);
    for (int row = 0; row < int(m_items.size()); ++row) {
        if (!sameNames) {
            addItem(m_items[row].name);
        }
        item(row)->setToolTip(plainToolTip(m_items[row].name, m_items[row].description));
    }
    if (!sameNames) {
        setFilter(m_filter);
        setCurrentName(current);
        verticalScrollBar()->setValue(scrolled);
    }
    viewport()->update();
}

void Gallery::setFilter(const QString& words) {
    m_filter = words;
    for (int row = 0; row < count(); ++row) {
        const QString text = m_items[row].name + ' ' + m_items[row].description;
        item(row)->setHidden(!std::ranges::all_of(
            words.split(' '), [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); }));
    }
}

void Gallery::setDragData(std::function<QMimeData*(const QString&)> makeData) {
    m_makeDragData = std::move(makeData);
    setDragEnabled(true);
}

QString Gallery::currentName() const {
    return selectedItems().isEmpty() ? QString() : selectedItems().first()->text();
}

void Gallery::setCurrentName(const QString& name) {
    setCurrentItem(findItems(name, Qt::MatchExactly).value(0));
}

QPixmap Gallery::pictureOf(const GalleryItem& item) {
    const qreal ratio = devicePixelRatioF();
    const QSize size = m_pictureSize * ratio;
    const QString key = QString("%1x%2 ").arg(size.width()).arg(size.height()) + item.pictureKey;
    if (QPixmap cached; QPixmapCache::find(key, &cached)) {
        m_shown[item.name] = cached;
    } else if (m_requestedKeys.value(item.name) != key) {
        const auto deliver = [this, key, ratio, name = item.name](const QImage& image) {
            m_shown[name] = withRoundCorners(image, 3 * ratio);
            m_shown[name].setDevicePixelRatio(ratio);
            QPixmapCache::insert(key, m_shown[name]);
            viewport()->update();
        };
        m_thumbnails.request(
            this, item.name, [draw = item.draw, size](Renderer& renderer) { return draw(renderer, size); }, deliver);
    }
    m_requestedKeys[item.name] = key;
    return m_shown.value(item.name);
}

void Gallery::resizeEvent(QResizeEvent* event) {
    const QSize cell = smallestCell(m_pictureSize);
    const int room = viewport()->width() - 2;
    setGridSize({room / std::max(room / cell.width(), 1), cell.height()});
    QListWidget::resizeEvent(event);
}

void Gallery::startDrag(Qt::DropActions /*actions*/) {
    if (QMimeData* data = m_makeDragData(currentName())) {
        auto* drag = new QDrag(this);
        drag->setMimeData(data);
        drag->setPixmap(m_shown.value(currentName()));
        // Beside the pointer, so that what it points at stays in sight.
        drag->setHotSpot({-8, -8});
        drag->exec(Qt::CopyAction);
    }
}

} // namespace burin
