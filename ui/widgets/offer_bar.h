#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace burin {

struct Offer {
    QString id; ///< The bar's object name. A new offer takes the place of one with its id.
    QString text;
    QString button;
    std::function<void()> accept;
};

/// Shows plain text and a button at the top of `host`, until the offer is taken, declined or withdrawn.
void showOffer(QWidget& host, const Offer& offer);
void withdrawOffer(QWidget& host, const QString& id);

} // namespace burin
