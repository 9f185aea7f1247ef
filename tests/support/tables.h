#pragma once

#include "core/base/numbers.h"
#include "core/data/table/table.h"
#include "tests/support/scenes.h"

namespace epiphase {

/// "t cases | 0 3 | 7 -", with a dash for a missing value.
inline std::string brief(const Table& table) {
    std::string text = "t";
    for (const TableColumn& column : table.columns)
        text.append(" ").append(column.name);
    for (std::size_t row = 0; row < table.times.size(); ++row) {
        text.append(" | ").append(formatNumber(table.times[row], 9));
        for (const TableColumn& column : table.columns)
            text.append(" ").append(std::isnan(column.values[row]) ? "-"
                                                                   : formatNumber(column.values[row], 9));
    }
    return text;
}

inline std::string notesOf(const Table& table) {
    return Text::join(table.notes, "\n").render();
}

/// As brief(), for a table that must need no note.
inline std::string quietly(std::string_view bytes, const TableChoices& choices = {}) {
    const Table table = readTable(bytes, choices);
    return brief(table) + notesOf(table);
}

} // namespace epiphase
