#include "ui/window/toasts.h"

#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QTimer>

namespace burin {
namespace {

QList<QFrame*> toastsOn(const QWidget& host) {
    return host.findChildren<QFrame*>("toast", Qt::FindDirectChildrenOnly);
}

void stackToasts(const QWidget& host) {
    constexpr int widest = 520;
    constexpr int gap = 6;
    int bottom = host.height() - 2 * gap;
    for (QFrame* toast : toastsOn(host)) {
        const QLabel* label = toast->findChild<QLabel*>("toastText");
        const int natural = label->fontMetrics().size(0, label->text()).width() + 54;
        const int width = std::min({natural, widest, host.width() - 4 * gap});
        const int height = toast->heightForWidth(width);
        toast->setGeometry((host.width() - width) / 2, bottom - height, width, height);
        bottom -= height + gap;
    }
}

class Toast : public QFrame {
public:
    Toast(QWidget& host, ToastKind kind, const QString& text) : QFrame(&host) {
        const bool warns = kind == ToastKind::Warning;
        setObjectName("toast");
        setCursor(Qt::PointingHandCursor);
        auto* sign = new QLabel;
        sign->setPixmap(icon(warns ? "warning" : "check")
                            .pixmap({16, 16}, devicePixelRatioF(), QIcon::Normal, warns ? QIcon::On : QIcon::Off));
        QLabel* label = plainLabel(text);
        label->setObjectName("toastText");
        label->setWordWrap(true);
        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins(12, 8, 12, 8);
        layout->setSpacing(8);
        layout->addWidget(sign, 0, Qt::AlignTop);
        layout->addWidget(label, 1);

        auto* timer = new QTimer(this);
        connect(timer, &QTimer::timeout, this, [this] {
            if (!underMouse()) {
                dismiss();
            }
        });
        timer->start((warns ? 6000 : 2000) + 40 * int(text.size()));
        host.installEventFilter(this);
    }

    void dismiss() {
        setObjectName({});
        hide();
        deleteLater();
        stackToasts(*parentWidget());
    }

protected:
    void mousePressEvent(QMouseEvent* /*event*/) override { dismiss(); }
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Resize) {
            stackToasts(*parentWidget());
        }
        return false;
    }
};

} // namespace

void showToast(QWidget& host, ToastKind kind, const QString& text) {
    constexpr int mostToasts = 4;
    for (QFrame* toast : toastsOn(host)) {
        if (toastsOn(host).size() >= mostToasts || toast->findChild<QLabel*>("toastText")->text() == text) {
            static_cast<Toast*>(toast)->dismiss();
        }
    }
    (new Toast(host, kind, text))->show();
    stackToasts(host);
}

} // namespace burin
