#include "core/data/table/delimited.h"

#include "core/data/table/cell_numbers.h"
#include "core/data/table/cell_words.h"
#include "core/data/table/time_stamp.h"

#include "core/base/capacity.h"
#include "core/base/unicode.h"

#include <memory>

namespace epiphase {
namespace {

struct RawCell {
    std::string_view text;
    bool isQuoted = false;

    [[nodiscard]] SheetCell cell() const {
        if (!isQuoted)
            return text.empty() ? SheetCell{} : SheetCell::ofText(text);
        std::string unescaped;
        for (std::size_t k = 0; k < text.size(); k += text[k] == '"' ? 2 : 1)
            unescaped += text[k];
        return SheetCell::ofText(unescaped);
    }
};

class Splitter {
public:
    Splitter(std::string_view text, char separator) : text_(text), separator_(separator) {}

    [[nodiscard]] bool atEnd() const { return text_.empty(); }

    [[nodiscard]] std::size_t remaining() const { return text_.size(); }

    /// Calls `take` with the column and the text of each cell of the next row, until it returns false.
    template <typename Take>
    void readRow(const Take& take) {
        for (int column = 0; take(column, nextCell()); ++column) {
            const bool endsRow = text_.empty() || text_.front() == '\n';
            skip(1);
            if (endsRow)
                return;
        }
    }

private:
    void skip(std::size_t count) { text_.remove_prefix(std::min(count, text_.size())); }

    [[nodiscard]] std::size_t cellEnd(std::size_t from) const {
        const char other = separator_ == ' ' ? '\t' : separator_;
        while (from < text_.size() && text_[from] != separator_ && text_[from] != '\n' &&
               text_[from] != other)
            ++from;
        return from;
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

    RawCell nextCell() {
        while (!text_.empty() && (text_.front() == ' ' || (text_.front() == '\t' && separator_ != '\t')))
            text_.remove_prefix(1);
        const std::optional<std::size_t> quote = text_.starts_with('"') ? closingQuote() : std::nullopt;
        const std::size_t end = cellEnd(quote.value_or(0));
        const RawCell cell{quote ? text_.substr(1, *quote - 1) : text_.substr(0, end), quote.has_value()};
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
        splitter.readRow([&](int /*column*/, const RawCell& raw) {
            const SheetCell cell = readable < 2 ? raw.cell() : SheetCell{};
            const bool isStamp = timeStampIn(cell.text).has_value();
            readable += !cell.text.empty() && (isNumber(cell) || isDash(cell.text) || isStamp) ? 1 : 0;
            return true;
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
    // A list of patients may have no number beside its dates.
    const std::string_view firstLine = text.substr(0, text.find('\n'));
    const std::size_t inFirstLine = firstLine.find_first_of("\t;,");
    return maxRows == 0 && inFirstLine != std::string_view::npos ? firstLine[inFirstLine] : best;
}

/// The separator that Excel declares in a first line such as "sep=;".
std::optional<char> declaredSeparator(std::string_view text) {
    constexpr std::string_view prefix = "sep=";
    text.remove_prefix(text.starts_with('"') ? 1 : 0);
    return text.starts_with(prefix) && text.size() > prefix.size() ? std::optional(text[prefix.size()])
                                                                   : std::nullopt;
}

} // namespace

RowSource readDelimited(std::string_view bytes, std::optional<char> given, const ReadingControl& control) {
    const auto text = std::make_shared<const std::string>(decodeFile(bytes));
    const std::optional<char> declared = given ? given : declaredSeparator(*text);
    const char separator = declared ? *declared : likeliestSeparator(*text);
    const auto starts = std::make_shared<std::vector<std::size_t>>();
    for (Splitter splitter(*text, separator); !splitter.atEnd();) {
        starts->push_back(text->size() - splitter.remaining());
        if (std::ssize(*starts) > capacity::tableFileRows)
            throw InputError(Text::tr("A file can have at most %1 rows. Keep only the part that you need.")
                                 .arg(capacity::tableFileRows));
        reportRow(control, static_cast<int>(starts->size()),
                  static_cast<double>(starts->back()) / static_cast<double>(text->size()), {0.1, 0.4});
        splitter.readRow([](int /*column*/, const RawCell& /*raw*/) { return true; });
    }
    const auto splitterAt = [text, starts, separator](int row) {
        return Splitter(std::string_view(*text).substr(starts->at(row)), separator);
    };
    const auto cells = [splitterAt](int row, std::span<const int> columns) {
        std::vector<SheetCell> found;
        found.reserve(columns.size());
        splitterAt(row).readRow([&](int column, const RawCell& raw) {
            if (found.size() < columns.size() && column == columns[found.size()])
                found.push_back(raw.cell());
            return found.size() < columns.size();
        });
        found.resize(columns.size());
        return found;
    };
    const int rows = static_cast<int>(starts->size());
    const auto head = [splitterAt, rows, separator](int wanted) {
        Sheet sheet;
        sheet.separator = separator;
        for (int row = 0; row < std::min(rows, wanted); ++row)
            splitterAt(row).readRow([&](int column, const RawCell& raw) {
                sheet.set(row, column, raw.cell());
                return true;
            });
        return sheet;
    };
    return {rows, separator, cells, head};
}

} // namespace epiphase
