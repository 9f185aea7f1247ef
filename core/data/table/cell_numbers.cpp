#include "core/data/table/cell_numbers.h"

#include "core/base/numbers.h"
#include "core/data/table/cell_words.h"

#include <algorithm>
#include <cmath>

namespace epiphase {
namespace {

constexpr std::size_t maxNumberLength = 60;
constexpr std::size_t groupLength = 3;

/// Removes the thousands separators. Returns nothing unless each precedes a group of three digits.
std::optional<std::string> withoutGrouping(std::string_view whole, char groupMark) {
    const std::string marks{groupMark, ' ', '\''};
    const std::size_t first = whole.find_first_of(marks);
    if (first == std::string_view::npos)
        return std::string(whole);
    if (first == 0 || first > groupLength || whole.front() == '0' ||
        (whole.size() - first) % (groupLength + 1) != 0)
        return std::nullopt;
    std::string digits(whole.substr(0, first));
    for (std::size_t at = first; at < whole.size(); at += groupLength + 1) {
        if (whole[at] != whole[first])
            return std::nullopt;
        digits += whole.substr(at + 1, groupLength);
    }
    return digits.find_first_not_of("0123456789") == std::string::npos ? std::optional(digits) : std::nullopt;
}

std::optional<double> unsignedNumber(std::string_view text, DecimalMark mark) {
    const char decimal = mark == DecimalMark::Point ? '.' : ',';
    const std::size_t wholeEnd = std::min(text.find_first_of(std::string{decimal, 'e'}), text.size());
    std::optional<std::string> plain = withoutGrouping(text.substr(0, wholeEnd), decimal == '.' ? ',' : '.');
    if (!plain || plain->starts_with('-'))
        return std::nullopt;
    for (const char c : text.substr(wholeEnd))
        *plain += c == decimal ? '.' : c;
    return parseNumber(*plain);
}

} // namespace

std::optional<double> numberIn(const SheetCell& cell, DecimalMark mark) {
    if (cell.number || cell.text.empty() || cell.text.size() > maxNumberLength)
        return cell.number;
    const std::string written = folded(cell.text);
    std::string_view text = written;
    double divisor = text.starts_with('-') ? -1 : 1;
    if (text.starts_with('-') || text.starts_with('+'))
        text.remove_prefix(1);
    if (text.ends_with('%')) {
        text.remove_suffix(text.ends_with(" %") ? 2 : 1);
        divisor *= 100;
    }
    const std::optional<double> number = unsignedNumber(text, mark);
    return number ? std::optional(*number / divisor + 0.0) : std::nullopt;
}

bool isNumber(const SheetCell& cell) {
    return numberIn(cell, DecimalMark::Point) || numberIn(cell, DecimalMark::Comma);
}

std::optional<int> wholeNumberIn(const SheetCell& cell) {
    constexpr double largest = 1e9;
    const std::optional<double> number = cell.number ? cell.number : parseNumber(cell.text);
    const bool isWhole = number && std::abs(*number) < largest && *number == std::floor(*number);
    return isWhole ? std::optional(static_cast<int>(*number)) : std::nullopt;
}

void MarkEvidence::take(const SheetCell& cell, int row) {
    const std::optional<double> withPoint = numberIn(cell, DecimalMark::Point);
    const std::optional<double> withComma = numberIn(cell, DecimalMark::Comma);
    if (cell.number || (!withPoint && !withComma))
        return;
    if (!withPoint || !withComma) {
        ++(withPoint ? forPoint_ : forComma_);
    } else if (*withPoint == *withComma) {
        hasWholeNumbers_ = hasWholeNumbers_ || *withPoint != 0;
        largestWhole_ = std::max(largestWhole_, std::abs(*withPoint));
    } else {
        ambiguousRow_ = ambiguousRow_.value_or(row);
        ambiguousHasPoint_ = std::abs(*withPoint) < std::abs(*withComma);
        largestAmbiguous_ = std::max(largestAmbiguous_, std::min(std::abs(*withPoint), std::abs(*withComma)));
        ambiguousEndsInZero_ = ambiguousEndsInZero_ || cell.text.ends_with('0');
    }
}

std::optional<DecimalMark> MarkEvidence::proven() const {
    if (forPoint_ + forComma_ == 0)
        return std::nullopt;
    return forPoint_ >= forComma_ ? DecimalMark::Point : DecimalMark::Comma;
}

DecimalMark MarkEvidence::likelier(std::optional<char> separator) const {
    // Commas between cells go with decimal points, and semicolons with decimal commas.
    bool isDecimal = ambiguousHasPoint_ != (separator == ';');
    const bool separatorImpliesMark = separator == ',' || separator == ';';
    // A file that writes whole numbers as 3 is unlikely to write 1.25 as 1.250.
    if (hasWholeNumbers_ && (ambiguousEndsInZero_ || !separatorImpliesMark))
        isDecimal = largestWhole_ >= 1000;
    // Among counts such as 812 and 2650, 1.198 is nearer in size as 1198. The two readings are 1000 times
    // apart.
    if (largestWhole_ > std::sqrt(1000) * largestAmbiguous_)
        isDecimal = false;
    return isDecimal == ambiguousHasPoint_ ? DecimalMark::Point : DecimalMark::Comma;
}

std::optional<int> MarkEvidence::doubtfulRow(std::optional<char> separator) const {
    const bool isUsual = separator == ',' && ambiguousHasPoint_ && !hasWholeNumbers_;
    return isUsual ? std::nullopt : ambiguousRow_;
}

} // namespace epiphase
