#include "core/language/notation/statement_splitter.h"

#include "core/base/unicode.h"
#include "core/language/notation/event_reader.h"
#include "core/language/notation/indices/token_spans.h"
#include "core/language/notation/keywords.h"

#include <algorithm>
#include <utility>

namespace epiphase {
namespace {

using Kind = Token::Kind;

/// Whether the comma is followed by a decimal part, or belongs to a range such as 1, …, n.
bool continuesAfterComma(const Tokens& line, std::size_t comma) {
    return line[comma + 1].kind == Kind::Number || line[comma + 1].kind == Kind::Dots ||
           line[comma - 1].kind == Kind::Dots;
}

/// A semicolon ends a statement, and so does a comma once the statement is complete: a = 1, b = 2.
/// An event or a history takes its whole line.
void addStatementsOf(const Tokens& line, std::vector<Tokens>& statements) {
    const bool isHistory =
        line.size() > 1 && line[1].kind == Kind::Colon && keywordNamed(line[0].text) == Keyword::History;
    if (isEvent(line) || isHistory)
        return statements.push_back(line);
    Tokens statement;
    int depth = 0;
    bool complete = false;
    for (std::size_t i = 0; i < line.size(); ++i) {
        const Token& token = line[i];
        if (token.kind == Kind::Open)
            ++depth;
        if (token.kind == Kind::Close)
            --depth;
        const bool endsHere = token.kind == Kind::Semicolon ||
                              (token.kind == Kind::Comma && complete && !continuesAfterComma(line, i));
        if (token.kind != Kind::End && (depth > 0 || !endsHere)) {
            complete = complete || token.kind == Kind::Equals || token.kind == Kind::Arrow ||
                       token.isComparison() || token.text == "in";
            statement.push_back(token);
        } else if (!statement.empty()) {
            statement.push_back({Kind::End, "", token.at});
            statements.push_back(std::exchange(statement, {}));
            complete = false;
        }
    }
}

int bracketsOpenedBy(const Tokens& line) {
    return static_cast<int>(std::ranges::count(line, Kind::Open, &Token::kind) -
                            std::ranges::count(line, Kind::Close, &Token::kind));
}

bool beginsList(const Tokens& line) {
    return std::ranges::adjacent_find(line, [](const Token& a, const Token& b) {
               return a.kind == Kind::Equals && b.text == "[";
           }) != line.end();
}

} // namespace

std::vector<Tokens> statementsIn(std::string_view text) {
    std::vector<Tokens> lines;
    int openInList = 0;
    int lineNumber = 0;
    for (const std::string& line : splitLines(text)) {
        const Tokens tokens = withEnglishPrepositions(tokenise(line, ++lineNumber));
        // A list may go on over several lines.
        if (openInList > 0 &&
            (bracketsOpenedBy(tokens) < 0 || findOutside(tokens, {Kind::Equals}) == tokens.size())) {
            lines.back().pop_back();
            lines.back().insert(lines.back().end(), tokens.begin(), tokens.end());
            openInList += bracketsOpenedBy(tokens);
        } else {
            lines.push_back(tokens);
            openInList = beginsList(tokens) ? bracketsOpenedBy(tokens) : 0;
        }
    }
    std::vector<Tokens> statements;
    for (const Tokens& line : lines)
        addStatementsOf(line, statements);
    return statements;
}

} // namespace epiphase
