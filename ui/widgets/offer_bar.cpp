#include "ui/widgets/offer_bar.h"

#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/theme.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace burin {
namespace {

void stackOffers(const QWidget& host) {
    int top = 12;
    for (QFrame* bar : host.findChildren<QFrame*>(Qt::FindDirectChildrenOnly)) {
        if (bar->property("offer").toBool() && !bar->isHidden()) {
            bar->adjustSize();
            bar->move((host.width() - bar->width()) / 2, top);
            top += bar->height() + 6;
        }
    }
}

class OfferBar : public QFrame {
public:
    OfferBar(QWidget& host, const Offer& offer) : QFrame(&host) {
        setObjectName(offer.id);
        setProperty("offer", true);
        setStyleSheet("QFrame[offer=\"true\"] { border-radius: 5px; background: " + theme::panel.name() + "; }");
        setCursor(Qt::ArrowCursor);
        // A press beside the buttons must not reach the tool behind.
        setAttribute(Qt::WA_NoMousePropagation);
        auto* accept = new QPushButton(offer.button);
        accept->setProperty("primary", true);
        accept->setFocusPolicy(Qt::TabFocus);
        QToolButton* decline = iconButton("close", "Leave it as it is");
        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins(12, 6, 6, 6);
        layout->addWidget(plainLabel(offer.text));
        layout->addWidget(accept);
        layout->addWidget(decline);
        connect(decline, &QToolButton::clicked, this, [&host, offer] { withdrawOffer(host, offer.id); });
        connect(accept, &QPushButton::clicked, &host, [&host, offer] {
            withdrawOffer(host, offer.id);
            offer.accept();
        });
        host.installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Resize) {
            stackOffers(*parentWidget());
        }
        return false;
    }
};

} // namespace

void showOffer(QWidget& host, const Offer& offer) {
    withdrawOffer(host, offer.id);
    (new OfferBar(host, offer))->show();
    stackOffers(host);
}

void withdrawOffer(QWidget& host, const QString& id) {
    if (auto* bar = host.findChild<QFrame*>(id, Qt::FindDirectChildrenOnly)) {
        bar->setObjectName({});
        bar->hide();
        bar->deleteLater();
        stackOffers(host);
    }
}

} // namespace burin
