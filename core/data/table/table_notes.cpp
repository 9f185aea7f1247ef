#include "core/data/table/table_notes.h"

namespace epiphase {

void TableNotes::add(Kind kind, int row, int column, const Text& message) {
    constexpr int maxPerKind = 5;
    if (++counts_[kind] <= maxPerKind)
        notes_.push_back(grid_.about(row, column, message));
    else
        ++suppressed_;
}

std::vector<Text> TableNotes::finish() && {
    if (suppressed_ > 0)
        notes_.push_back(Text::tr("Further cases like these: %1.").arg(suppressed_));
    return std::move(notes_);
}

} // namespace epiphase
