#pragma once

#include "core/language/expression/lexer.h"

#include <initializer_list>
#include <span>

namespace epiphase {

using TokenSpan = std::span<const Token>;

/// A statement without its End token.
inline TokenSpan bodyOf(const Tokens& statement) {
    return TokenSpan(statement).first(statement.size() - 1);
}

bool isAt(TokenSpan tokens, std::size_t at, Token::Kind kind);
/// The position of the bracket that closes the one at `open`, or the size if there is none.
std::size_t closerOf(TokenSpan tokens, std::size_t open);
/// The tokens between the bracket at `open` and the one that closes it.
TokenSpan insideOf(TokenSpan tokens, std::size_t open);
/// The position of the first token of those kinds outside all brackets, or the size if there is none.
std::size_t findOutside(TokenSpan tokens, std::initializer_list<Token::Kind> kinds, std::size_t from = 0);
std::vector<TokenSpan> splitOutside(TokenSpan tokens, std::initializer_list<Token::Kind> kinds);
/// The tokens as a statement, with an End token after them.
Tokens statementOf(TokenSpan tokens);
std::string joinedText(TokenSpan tokens);

} // namespace epiphase
