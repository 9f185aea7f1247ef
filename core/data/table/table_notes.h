#pragma once

#include "core/data/table/sheet.h"

namespace epiphase {

/// Collects the notes on a table. Each kind has a limit, so that a fault in every row does not hide the
/// others.
class TableNotes {
public:
    enum class Kind { Guess, BadTime, BadNumber, LongRow, Repeat, Spacing };

    explicit TableNotes(const OrientedSheet& grid) : grid_(grid) {}

    void add(Text message) { notes_.push_back(std::move(message)); }
    void add(Kind kind, int row, int column, const Text& message);
    std::vector<Text> finish() &&;

private:
    const OrientedSheet& grid_;
    std::vector<Text> notes_;
    std::map<Kind, int> counts_;
    int suppressed_ = 0;
};

} // namespace epiphase
