#pragma once

#include "core/data/table/table.h"

#include <QWidget>

class QLineEdit;
class QListWidget;

namespace epiphase {

/// The places of a file, to tick, under a search box. It is hidden if the file has none.
class PlaceChooser : public QWidget {
    Q_OBJECT

public:
    PlaceChooser();

    /// The list is kept, with its ticks, while the places stay the same.
    void offer(const std::vector<RowFilter>& places);
    [[nodiscard]] std::vector<RowFilter> chosen() const;

signals:
    void changed();

private:
    void search();

    QLineEdit* search_;
    QListWidget* list_;
    std::vector<RowFilter> places_;
};

} // namespace epiphase
