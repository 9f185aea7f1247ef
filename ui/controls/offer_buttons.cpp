#include "ui/controls/offer_buttons.h"

#include <QBoxLayout>
#include <QPushButton>

namespace epiphase {

OfferButtons::OfferButtons(const Theme& theme) : theme_(theme) {
    (new QVBoxLayout(this))->setContentsMargins({});
    layout()->setSpacing(theme.px(3));
    hide();
}

void OfferButtons::setOffers(const std::vector<Offer>& offers) {
    // Deletion is deferred, since this call may come from a click on one of these buttons.
    while (const std::unique_ptr<QLayoutItem> item{layout()->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    for (const Offer& offer : offers) {
        auto* button = new QPushButton;
        button->setFont(theme_.font(0.9));
        button->setText(button->fontMetrics().elidedText(offer.words, Qt::ElideRight, theme_.px(270)));
        button->setToolTip(offer.words.toHtmlEscaped());
        connect(button, &QPushButton::clicked, this, offer.take);
        layout()->addWidget(button);
    }
    setVisible(!offers.empty());
}

} // namespace epiphase
