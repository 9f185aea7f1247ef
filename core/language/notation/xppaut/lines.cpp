#include "core/language/notation/xppaut/lines.h"

#include "core/base/numbers.h"
#include "core/base/unicode.h"
#include "core/language/expression/parser.h"
#include <algorithm>

namespace epiphase {
namespace {

constexpr int maxArrayEntries = 2000;
constexpr std::size_t maxExpandedBytes = 4 << 20;

struct IndexRange {
    int first = 0;
    int last = 0;
};

/// Finds [first..last] and puts [j] in its place.
std::optional<IndexRange> takeRange(XppautLine& line) {
    const auto dots = line.text.find("..");
    const auto open = line.text.rfind('[', dots);
    const auto close = line.text.find(']', dots);
    if (dots == std::string::npos || open == std::string::npos || close == std::string::npos)
        return std::nullopt;
    const auto first = parseNumber(trimmed(line.text.substr(open + 1, dots - open - 1)));
    const auto last = parseNumber(trimmed(line.text.substr(dots + 2, close - dots - 2)));
    if (!first || !last || std::abs(*first) > 1e6 || std::abs(*last - *first) > maxArrayEntries)
        throw InputError(
            Text::tr("An array needs two integers, at most %1 apart, as in x[1..10].").arg(maxArrayEntries),
            line.whole());
    line.text.replace(open, close - open + 1, "[j]");
    return IndexRange{static_cast<int>(*first), static_cast<int>(*last)};
}

bool isDone(const std::string& line) {
    const std::string words = trimmed(line.substr(0, line.find_first_of("#%")));
    return words == "d" || words == "done" ||
           (words.starts_with("done ") && words.find('=') == std::string::npos);
}

XppautLine withIndex(const XppautLine& line, int j) {
    XppautLine result{"", line.number, line.fromArray};
    for (std::size_t i = 0; i < line.text.size(); ++i) {
        const auto close = line.text[i] == '[' ? line.text.find(']', i) : i;
        // With a comma it is a parameter's range.
        if (close == i || line.text.substr(i, close - i).find(',') != std::string::npos) {
            result.text += line.text[i];
            continue;
        }
        try {
            std::string index;
            for (const char c :
                 lowerCase(close == std::string::npos ? "" : line.text.substr(i + 1, close - i - 1)))
                index += c == 'j' ? "(" + std::to_string(j) + ")" : std::string(1, c);
            const double value = std::trunc(parseValue(index));
            // XPPAUT substitutes the number as text, so [j-1]^2 is -1 for j = 0. After a name a negative
            // index is bracketed, so that x[-1] is not read as x-1.
            const bool endsName = i > 0 && isXppautNameCharacter(line.text[i - 1]);
            result.text +=
                value < 0 && endsName ? "(" + exactNumber(value) + ")" : formatNumber(value + 0.0, 9);
        } catch (const InputError&) {
            throw InputError(Text::tr("This array index cannot be read. Write it like [j] or [j+1]."),
                             line.whole());
        }
        i = close;
    }
    return result;
}

} // namespace

std::vector<XppautLine> xppautLines(std::string_view text) {
    std::vector<XppautLine> statements;
    int number = 0;
    bool continued = false;
    for (const std::string& raw : splitLines(text)) {
        ++number;
        std::string line = trimmed(raw);
        const std::string lower = lowerCase(line);
        if (lower.starts_with("#include"))
            XppautLine{line, number}.refuse(Text::literal("#include"));
        if (!continued && (line.empty() || line[0] == '#' || line[0] == '"'))
            continue;
        if (!continued && isDone(lower))
            break;
        // A lone % ends a block of arrays, and so does a comment.
        if (!line.starts_with("%["))
            line = line.starts_with('%') ? "%" : trimmed(line.substr(0, line.find('%')));
        if (!continued)
            statements.push_back({"", number});
        continued = line.ends_with('\\');
        statements.back().text += continued ? line.substr(0, line.size() - 1) : line;
    }
    return statements;
}

void XppautLine::refuse(const Text& feature) const {
    throw InputError(
        Text::tr("%1 is not supported: only ordinary and delay differential equations and maps can be read.")
            .arg(feature),
        whole());
}

std::vector<XppautLine> withArraysExpanded(std::vector<XppautLine> statements) {
    for (XppautLine& statement : statements)
        statement.text = trimmed(statement.text.substr(0, statement.text.find('#')));
    std::vector<XppautLine> lines;
    std::size_t bytes = 0;
    for (auto line = statements.begin(); line != statements.end(); ++line) {
        if (line->text == "%")
            continue;
        const auto range = takeRange(*line);
        if (!range) {
            // Outside an array an index can still be a fixed number, as in x[100].
            lines.push_back(withIndex(*line, 0));
            continue;
        }
        std::vector<XppautLine> block;
        if (!line->text.starts_with('%'))
            block.push_back(*line);
        else
            while (line + 1 != statements.end() && !(++line)->text.starts_with('%'))
                block.push_back(*line);
        const int step = range->last < range->first ? -1 : 1;
        for (int j = range->first; j != range->last + step; j += step) {
            for (XppautLine& member : block) {
                member.fromArray = true;
                bytes += lines.emplace_back(withIndex(member, j)).text.size() + sizeof(XppautLine);
                if (bytes > maxExpandedBytes)
                    throw InputError(Text::tr("The arrays in this file are too large to expand."),
                                     member.whole());
            }
        }
    }
    return lines;
}

bool isXppautNameCharacter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
}

std::vector<XppautItem> itemsOf(std::string_view text) {
    std::vector<XppautItem> items;
    bool inValue = false;
    bool inRange = false;
    bool ended = true;
    for (const char c : text) {
        const bool endsValue = c == ',' || c == ';';
        if (inRange || (c == '[' && inValue)) {
            inRange = c != ']';
            items.back().range += c;
        } else if (c == '=' && !items.empty()) {
            inValue = true;
            ended = false;
        } else if (endsValue || c == ' ' || c == '\t') {
            ended = ended || endsValue || !inValue || !items.back().value.empty();
        } else {
            if (std::exchange(ended, false)) {
                items.emplace_back();
                inValue = false;
            }
            (inValue ? items.back().value : items.back().name) += c;
        }
    }
    return items;
}

std::string withoutSpaces(std::string text) {
    std::erase_if(text, [](char c) { return c == ' ' || c == '\t'; });
    return text;
}

std::optional<std::string> commandOf(const std::string& line) {
    const auto space = line.find_first_of(" \t");
    const auto next = line.find_first_not_of(" \t", space);
    if (next == std::string::npos || line[next] == '=' || line[next] == '(' || line[next] == '\'' ||
        !std::all_of(line.begin(), line.begin() + static_cast<std::ptrdiff_t>(space), isXppautNameCharacter))
        return std::nullopt;
    return lowerCase(line.substr(0, space));
}

} // namespace epiphase
