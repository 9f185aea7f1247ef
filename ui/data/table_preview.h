#pragma once

#include "core/data/table/table.h"

#include <QTableView>

namespace epiphase {

/// A table as it was understood. Each row is headed by its place in the file.
class TablePreview : public QTableView {
public:
    TablePreview();

    void showTable(Table table);
};

} // namespace epiphase
