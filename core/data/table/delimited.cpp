#include "core/data/table/delimited.h"

#include "core/data/table/cell_numbers.h"
#include "core/data/table/cell_words.h"
#include "core/data/table/time_stamp.h"

#include "core/base/unicode.h"

namespace epiphase {
namespace {

class Splitter {
public:
    Splitter(std::string_view text, char separator) : text_(text), separator_(separator) {}

    [[nodiscard]] bool atEnd() const { return text_.empty(); }

    /// Calls `take` with the column and contents of each cell of the next row.
    template <typename Take>
    void readRow(const Take& take) {
        for (int column = 0;; ++column) {
            take(column, SheetCell::ofText(nextCell()));
            const bool endsRow = text_.empty() || text_.front() == '\n';
            skip(1);
            if (endsRow)
                return;
        }
    }

private:
    void skip(std::size_t count) { text_.remove_prefix(std::min(count, text_.size())); }

    [[nodiscard]] std::size_t cellEnd(std::size_t from) const {
        const std::array ends{separator_, '\n', separator_ == ' ' ? '\t' : '\n'};
        return std::min(text_.find_first_of({ends.data(), ends.size()}, from), text_.size());
    }

    /// The position of the closing quotation mark. Returns nothing for a stray opening mark, which would
    /// otherwise consume the following rows.
    [[nodiscard]] std::optional<std::size_t> closingQuote() const {
        constexpr std::size_t longestCell = 10'000;
        const std::string_view lookahead = text_.substr(0, longestCell);
        std::size_t quote = lookahead.starts_with('"') ? lookahead.find('"', 1) : std::string_view::npos;
        while (quote != std::string_view::npos && lookahead.substr(quote).starts_with("\"\""))
            quote = lookahead.find('"', quote + 2);
        if (quote == std::string_view::npos)
            return std::nullopt;
        const std::size_t next = std::min(text_.find_first_not_of(' ', quote + 1), text_.size());
        return cellEnd(quote + 1) <= next ? std::optional(quote) : std::nullopt;
    }

    std::string nextCell() {
        skip(text_.find_first_not_of(separator_ == '\t' ? " " : " \t"));
        const std::optional<std::size_t> quote = closingQuote();
        const std::size_t end = cellEnd(quote.value_or(0));
        std::string cell(quote ? std::string_view() : text_.substr(0, end));
        for (std::size_t k = 1; k < quote.value_or(0); k += text_[k] == '"' ? 2 : 1)
            cell += text_[k];
        skip(end);
        return cell;
    }

    std::string_view text_;
    char separator_;
};

int rowsOfData(std::string_view text, char separator) {
    constexpr std::size_t sampleBytes = 1 << 16;
    Splitter splitter(text.substr(0, sampleBytes), separator);
    int rows = 0;
    while (!splitter.atEnd()) {
        int readable = 0;
        splitter.readRow([&](int /*column*/, const SheetCell& cell) {
            readable +=
                readable < 2 && (isNumber(cell) || isDash(cell.text) || timeStampIn(cell.text)) ? 1 : 0;
        });
        rows += readable == 2 ? 1 : 0;
    }
    return rows;
}

char likeliestSeparator(std::string_view text) {
    // Commas and spaces also occur within numbers and dates, so a later candidate must give more than twice
    // as many rows.
    char best = '\t';
    int maxRows = 0;
    for (const char separator : {'\t', ';', '|', ',', ' '}) {
        if (const int rows = rowsOfData(text, separator); rows > 2 * maxRows) {
            best = separator;
            maxRows = rows;
        }
    }
    return best;
}

/// The separator that Excel declares in a first line such as "sep=;".
std::optional<char> declaredSeparator(std::string_view text) {
    constexpr std::string_view prefix = "sep=";
    text.remove_prefix(text.starts_with('"') ? 1 : 0);
    return text.starts_with(prefix) && text.size() > prefix.size() ? std::optional(text[prefix.size()])
                                                                   : std::nullopt;
}

} // namespace

Sheet readDelimited(std::string_view bytes, std::optional<char> separator) {
    const std::string text = decodeFile(bytes);
    Sheet sheet;
    sheet.separator = separator ? separator : declaredSeparator(text);
    if (!sheet.separator)
        sheet.separator = likeliestSeparator(text);
    Splitter splitter(text, *sheet.separator);
    for (int row = 0; !splitter.atEnd(); ++row)
        splitter.readRow([&](int column, SheetCell cell) { sheet.set(row, column, std::move(cell)); });
    return sheet;
}

} // namespace epiphase
