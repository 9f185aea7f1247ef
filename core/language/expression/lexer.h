#pragma once

#include "core/base/input_error.h"

namespace epiphase {

struct Token {
    enum class Kind {
        Number,
        Name,
        Plus,
        Minus,
        Times,
        Divide,
        Power,
        Root,
        Open,
        Close,
        Comma,
        Semicolon,
        Colon,
        Arrow,
        Equals,
        NotEqual,
        Less,
        LessEqual,
        Greater,
        GreaterEqual,
        Dots,
        Prime, ///< After a bracket, as in S[i]'.
        End,
    };

    Kind kind = Kind::End;
    std::string text{}; ///< With typographic forms made plain. A derivative is a name with primes.
    Position at{};

    [[nodiscard]] bool isComparison() const { return kind >= Kind::Less && kind <= Kind::GreaterEqual; }
    [[nodiscard]] bool touches(const Token& next) const {
        return at.line == next.at.line && at.column + at.length == next.at.column;
    }
};

using Tokens = std::vector<Token>;

/// The text of the Open token in x_{n+1}, whose subscript is no part of the name.
constexpr std::string_view subscriptBrace = "_{";

/// The tokens of one line, without its comment, closed by an End token.
std::vector<Token> tokenise(std::string_view line, int lineNumber);

} // namespace epiphase
