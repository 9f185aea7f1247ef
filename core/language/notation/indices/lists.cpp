#include "core/language/notation/indices/lists.h"

#include "core/language/notation/indices/indexed_names.h"

#include <algorithm>

namespace epiphase {
namespace {

using Kind = Token::Kind;
using Row = std::vector<TokenSpan>;

enum class Commas { Separate, AreDecimal };

bool isBetweenDigits(TokenSpan tokens, std::size_t comma) {
    return comma > 0 && isAt(tokens, comma - 1, Kind::Number) && isAt(tokens, comma + 1, Kind::Number) &&
           tokens[comma - 1].touches(tokens[comma]) && tokens[comma].touches(tokens[comma + 1]) &&
           (tokens[comma - 1].text + tokens[comma + 1].text).find('.') == std::string::npos;
}

/// Whether a value begins here with nothing but space before it, as in a row that is pasted from a table.
bool startsSpacedValue(TokenSpan tokens, std::size_t at) {
    if (at == 0 || tokens[at - 1].kind != Kind::Number || tokens[at - 1].touches(tokens[at]))
        return false;
    return tokens[at].kind == Kind::Number ||
           (tokens[at].kind == Kind::Minus && isAt(tokens, at + 1, Kind::Number) &&
            tokens[at].touches(tokens[at + 1]));
}

Row valuesIn(TokenSpan tokens, Commas commas) {
    Row values;
    std::size_t from = 0;
    for (std::size_t i = 0; i <= tokens.size(); ++i) {
        const bool separates =
            i == tokens.size() || tokens[i].kind == Kind::Semicolon ||
            (tokens[i].kind == Kind::Comma && (commas == Commas::Separate || !isBetweenDigits(tokens, i)));
        if (separates || startsSpacedValue(tokens, i)) {
            if (i > from)
                values.push_back(tokens.subspan(from, i - from));
            from = separates ? i + 1 : i;
        } else if (tokens[i].kind == Kind::Open) {
            i = std::min(closerOf(tokens, i), tokens.size() - 1);
        }
    }
    return values;
}

/// The rows in brackets, if the list holds nothing else.
std::vector<TokenSpan> nestedRowsIn(TokenSpan inside) {
    std::vector<TokenSpan> rows;
    for (std::size_t i = 0; i < inside.size(); ++i) {
        if (inside[i].kind == Kind::Comma || inside[i].kind == Kind::Semicolon)
            continue;
        if (inside[i].text != "[")
            return {};
        rows.push_back(insideOf(inside, i));
        i = closerOf(inside, i);
    }
    return rows;
}

/// A list that marks no rows is one row.
std::vector<Row> rowsIn(TokenSpan inside, Commas commas) {
    std::vector<TokenSpan> parts = nestedRowsIn(inside);
    if (parts.empty())
        parts = splitOutside(inside, {Kind::Semicolon});
    std::vector<Row> rows;
    for (const TokenSpan part : parts)
        rows.push_back(valuesIn(part, commas));
    const bool isColumn = std::ranges::all_of(rows, [](const Row& row) { return row.size() == 1; });
    return isColumn ? std::vector<Row>{valuesIn(inside, commas)} : rows;
}

int lengthOf(const ListExtent& extent, std::size_t given) {
    const int needed = extent.last.value_or(extent.first) - extent.first + 1;
    const bool isFree = !extent.last || extent.mayGoFurther;
    return isFree ? std::max(needed, static_cast<int>(given)) : needed;
}

std::vector<ListEntry> vectorEntries(const Token& name, const std::vector<Row>& rows,
                                     const ListExtent& extent) {
    std::vector<ListEntry> entries;
    for (const Row& row : rows)
        for (const TokenSpan value : row)
            entries.push_back({{extent.first + static_cast<int>(entries.size())}, value});
    if (rows.size() > 1)
        throw InputError(Text::tr("%1 has one index, so its list cannot have rows.").arg(name.text), name.at);
    if (const int needed = lengthOf(extent, entries.size()); needed != std::ssize(entries))
        throw InputError(Text::tr("The list of %1 has %2 values. It needs %3, for the indices %4 to %5.")
                             .arg(name.text)
                             .arg(static_cast<int>(entries.size()))
                             .arg(needed)
                             .arg(extent.first)
                             .arg(extent.first + needed - 1),
                         name.at);
    return entries;
}

std::vector<ListEntry> matrixEntries(const Token& name, const std::vector<Row>& rows,
                                     const std::vector<ListExtent>& extents) {
    const bool isFlat = rows.size() == 1;
    const int height = lengthOf(extents[0], isFlat ? 0 : rows.size());
    const int width = lengthOf(extents[1], isFlat ? 0 : rows.front().size());
    std::vector<ListEntry> entries;
    for (const Row& row : rows) {
        if (!isFlat && std::ssize(row) != width)
            throw InputError(Text::tr("This row of %1 has %2 values. It needs %3.")
                                 .arg(name.text)
                                 .arg(static_cast<int>(row.size()))
                                 .arg(width),
                             row.empty() ? name.at : row[0][0].at);
        for (const TokenSpan value : row) {
            const auto count = static_cast<int>(entries.size());
            entries.push_back({{extents[0].first + count / width, extents[1].first + count % width}, value});
        }
    }
    if (std::ssize(entries) != std::ptrdiff_t{height} * width)
        throw InputError(Text::tr("The list of %1 has %2 values. It needs %3 rows of %4.")
                             .arg(name.text)
                             .arg(static_cast<int>(entries.size()))
                             .arg(height)
                             .arg(width),
                         name.at);
    return entries;
}

std::vector<ListEntry> entriesWith(Commas commas, const Token& name, TokenSpan inside,
                                   std::vector<ListExtent> extents) {
    const std::vector<Row> rows = rowsIn(inside, commas);
    if (extents.empty())
        extents.resize(rows.size() > 1 ? 2 : 1);
    if (extents.size() > 2)
        throw InputError(
            Text::tr("A list can have at most two indices. Give %1 by a formula.").arg(name.text), name.at);
    return extents.size() == 1 ? vectorEntries(name, rows, extents[0]) : matrixEntries(name, rows, extents);
}

} // namespace

std::map<std::string, std::vector<ListExtent>> findListExtents(const std::vector<Tokens>& statements,
                                                               const Indices& indices) {
    std::map<std::string, std::vector<ListExtent>> all;
    for (const Tokens& statement : statements) {
        for (std::size_t i = 0; i < statement.size(); ++i) {
            if (!isEntryAt(statement, i))
                continue;
            const std::vector<TokenSpan> formulas =
                splitOutside(insideOf(statement, i + 1), {Kind::Comma, Kind::Semicolon});
            std::vector<ListExtent>& extents =
                all.try_emplace(stemOf(statement[i]), formulas.size()).first->second;
            if (formulas.empty() || extents.size() != formulas.size())
                throw InputError(
                    Text::tr("%1 must have the same number of indices everywhere.").arg(stemOf(statement[i])),
                    statement[i].at);
            for (std::size_t k = 0; k < formulas.size(); ++k) {
                const std::string text = joinedText(formulas[k]);
                const auto range = indices.ranges.find(text);
                ListExtent& extent = extents[k];
                extent.mayGoFurther = extent.mayGoFurther || range == indices.ranges.end();
                if (text == "0" || (range != indices.ranges.end() && range->second.first == 0))
                    extent.first = 0;
                if (range != indices.ranges.end())
                    extent.last = std::max(extent.last.value_or(0), range->second.last);
            }
        }
    }
    return all;
}

std::vector<ListEntry> readList(const Token& name, TokenSpan list, const std::vector<ListExtent>& extents) {
    const TokenSpan inside = insideOf(list, 0);
    bool hasOtherSeparators = false;
    for (std::size_t i = 1; i < inside.size(); ++i) {
        const bool isPlainComma =
            inside[i].kind == Kind::Comma && inside[i - 1].kind != Kind::Close && !isBetweenDigits(inside, i);
        hasOtherSeparators = hasOtherSeparators || isPlainComma || inside[i].kind == Kind::Semicolon ||
                             startsSpacedValue(inside, i);
    }
    if (!hasOtherSeparators)
        return entriesWith(Commas::Separate, name, inside, extents);
    std::vector<ListEntry> entries;
    if (!failureOf([&] { entries = entriesWith(Commas::AreDecimal, name, inside, extents); }))
        return entries;
    // The likelier reading gives the message if both fail.
    if (failureOf([&] { entries = entriesWith(Commas::Separate, name, inside, extents); }))
        return entriesWith(Commas::AreDecimal, name, inside, extents);
    return entries;
}

} // namespace epiphase
