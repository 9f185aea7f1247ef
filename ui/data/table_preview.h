#pragma once

#include "core/data/table/table.h"

#include <QTableView>

namespace epiphase {

/// Shows a table as interpreted. Each row's header is its position in the file.
class TablePreview : public QTableView {
public:
    TablePreview();

    void showTable(Table table);
};

} // namespace epiphase
