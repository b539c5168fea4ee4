#include "ui/widgets/empty_note.h"

#include "ui/widgets/theme.h"

#include <QBoxLayout>
#include <QPainter>

namespace burin {
namespace {

/// A clear sheet over the rows, which is painted whenever they are.
class EmptyNote : public QWidget {
public:
    EmptyNote(QAbstractItemView& view, QString invitation) : m_view(view), m_invitation(std::move(invitation)) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const QAbstractItemModel& rows = *m_view.model();
        for (int row = 0; row < rows.rowCount(); ++row) {
            if (!m_view.visualRect(rows.index(row, 0)).isEmpty()) {
                return;
            }
        }
        QPainter painter(this);
        painter.setPen(theme::dimText);
        painter.drawText(rect().adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         rows.rowCount() == 0 ? m_invitation : "Nothing matches");
    }

private:
    QAbstractItemView& m_view;
    QString m_invitation;
};

} // namespace

void addEmptyNote(QAbstractItemView& view, const QString& invitation) {
    (new QVBoxLayout(&view))->addWidget(new EmptyNote(view, invitation));
}

} // namespace burin
