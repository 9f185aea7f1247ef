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
        End,
    };

    Kind kind = Kind::End;
    std::string text{}; ///< With typographic forms made plain. A derivative is a name with primes.
    Position at{};

    [[nodiscard]] bool isComparison() const { return kind >= Kind::Less && kind <= Kind::GreaterEqual; }
    [[nodiscard]] bool touches(const Token& next) const { return at.column + at.length == next.at.column; }
};

/// The tokens of one line, without its comment, closed by an End token.
std::vector<Token> tokenise(std::string_view line, int lineNumber);

} // namespace epiphase
