#include "ui/data/place_chooser.h"

#include "core/data/table/cell_words.h"
#include "ui/support/language.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QListWidget>

namespace epiphase {

PlaceChooser::PlaceChooser() : search_(new QLineEdit), list_(new QListWidget) {
    search_->setObjectName("search places");
    search_->setPlaceholderText(Tr::tr("Search places"));
    search_->setAccessibleName(search_->placeholderText());
    search_->setClearButtonEnabled(true);
    list_->setObjectName("places");
    list_->setAccessibleName(Tr::tr("Places"));
    list_->setUniformItemSizes(true);
    list_->setFixedHeight(7 * fontMetrics().height());
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(search_);
    layout->addWidget(list_);
    connect(search_, &QLineEdit::textChanged, this, &PlaceChooser::search);
    connect(list_, &QListWidget::itemChanged, this, &PlaceChooser::changed);
    hide();
}

void PlaceChooser::offer(const std::vector<RowFilter>& places) {
    setVisible(!places.empty());
    if (std::exchange(places_, places) == places)
        return;
    list_->clear();
    const bool hasSeveralColumns = !places.empty() && places.front().column != places.back().column;
    for (const auto& [column, value] : places) {
        auto* item = new QListWidgetItem(plain(
            hasSeveralColumns ? Text::pattern("%1 (%2)").arg(value).arg(column) : Text::literal(value)));
        item->setCheckState(Qt::Unchecked);
        list_->addItem(item);
    }
    search();
}

std::vector<RowFilter> PlaceChooser::chosen() const {
    std::vector<RowFilter> ticked;
    for (int row = 0; row < list_->count(); ++row)
        if (list_->item(row)->checkState() == Qt::Checked)
            ticked.push_back(places_[row]);
    return ticked;
}

/// Case and accents are ignored, so "sao" finds São Paulo.
void PlaceChooser::search() {
    const std::string wanted = folded(search_->text().trimmed().toStdString());
    for (int row = 0; row < list_->count(); ++row)
        list_->setRowHidden(row, folded(places_[row].value).find(wanted) == std::string::npos);
}

} // namespace epiphase
