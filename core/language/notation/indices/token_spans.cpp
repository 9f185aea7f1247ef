#include "core/language/notation/indices/token_spans.h"

#include "core/base/capacity.h"

#include <algorithm>

namespace epiphase {

bool isAt(TokenSpan tokens, std::size_t at, Token::Kind kind) {
    return at < tokens.size() && tokens[at].kind == kind;
}

std::size_t closerOf(TokenSpan tokens, std::size_t open) {
    int depth = 0;
    // The parser refuses deeper brackets, and searching through them would take quadratic time.
    for (std::size_t i = open; i < tokens.size() && depth <= capacity::bracketDepth; ++i) {
        depth +=
            (tokens[i].kind == Token::Kind::Open ? 1 : 0) - (tokens[i].kind == Token::Kind::Close ? 1 : 0);
        if (depth == 0)
            return i;
    }
    return tokens.size();
}

TokenSpan insideOf(TokenSpan tokens, std::size_t open) {
    return tokens.subspan(open + 1, closerOf(tokens, open) - open - 1);
}

std::size_t findOutside(TokenSpan tokens, std::initializer_list<Token::Kind> kinds, std::size_t from) {
    for (std::size_t i = from; i < tokens.size(); ++i) {
        if (std::ranges::count(kinds, tokens[i].kind) > 0)
            return i;
        if (tokens[i].kind == Token::Kind::Open)
            i = closerOf(tokens, i);
    }
    return tokens.size();
}

std::vector<TokenSpan> splitOutside(TokenSpan tokens, std::initializer_list<Token::Kind> kinds) {
    std::vector<TokenSpan> parts;
    for (std::size_t from = 0, end = 0; from < tokens.size(); from = end + 1) {
        end = findOutside(tokens, kinds, from);
        if (end > from)
            parts.push_back(tokens.subspan(from, end - from));
    }
    return parts;
}

Tokens statementOf(TokenSpan tokens) {
    Tokens statement(tokens.begin(), tokens.end());
    const Position last = tokens.empty() ? Position{} : tokens.back().at;
    statement.push_back({Token::Kind::End, "", {last.line, last.column + last.length, 1}});
    return statement;
}

std::string joinedText(TokenSpan tokens) {
    std::string text;
    for (const Token& token : tokens)
        text += token.text;
    return text;
}

} // namespace epiphase
