#pragma once

#include "core/data/table/sheet.h"

namespace epiphase {

/// Gathers what must be said about a table. A fault in every row would bury the rest, so each kind has a
/// limit.
class TableNotes {
public:
    enum class Kind { Guess, BadTime, BadNumber, LongRow, Repeat, Spacing };

    explicit TableNotes(const TurnedSheet& grid) : grid_(grid) {}

    void add(Text message) { notes_.push_back(std::move(message)); }
    void add(Kind kind, int row, int column, const Text& message);
    std::vector<Text> finish() &&;

private:
    const TurnedSheet& grid_;
    std::vector<Text> notes_;
    std::map<Kind, int> counts_;
    int unsaid_ = 0;
};

} // namespace epiphase
