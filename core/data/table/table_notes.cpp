#include "core/data/table/table_notes.h"

namespace epiphase {

void TableNotes::add(Kind kind, int row, int column, const Text& message) {
    constexpr int maxOfAKind = 5;
    if (++counts_[kind] <= maxOfAKind)
        notes_.push_back(grid_.about(row, column, message));
    else
        ++unsaid_;
}

std::vector<Text> TableNotes::finish() && {
    if (unsaid_ > 0)
        notes_.push_back(Text::tr("Further cases like these: %1.").arg(unsaid_));
    return std::move(notes_);
}

} // namespace epiphase
