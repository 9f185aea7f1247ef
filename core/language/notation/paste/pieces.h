#pragma once

#include "core/base/input_error.h"
#include <initializer_list>

namespace epiphase {

/// A word, number or sign of a pasted text. Unlike a token it may be anything, and it keeps its place in the
/// user's text however it is rewritten.
struct Piece {
    enum class Kind { Word, Number, Command, Quoted, Sign };

    Kind kind = Kind::Sign;
    std::string text{};
    Position at{};
    int gap = 0;          ///< The spaces before it.
    bool typeset = false; ///< From typeset mathematics, where letters side by side are a product.
    bool global = false;  ///< In a function's code, it names something from outside the function.

    static Piece word(std::string text, Position at, int gap = 0) {
        return {Kind::Word, std::move(text), at, gap};
    }
    static Piece number(std::string text, Position at) { return {Kind::Number, std::move(text), at}; }
    static Piece sign(std::string text, Position at, int gap = 0) {
        return {Kind::Sign, std::move(text), at, gap};
    }

    [[nodiscard]] bool is(std::string_view wanted) const { return kind != Kind::Quoted && text == wanted; }
    [[nodiscard]] bool isAnyOf(std::initializer_list<std::string_view> wanted) const;
    [[nodiscard]] bool isWord() const { return kind == Kind::Word; }
    [[nodiscard]] bool isNumber() const { return kind == Kind::Number; }
    [[nodiscard]] bool opens() const { return isAnyOf({"(", "[", "{"}); }
    [[nodiscard]] bool closes() const { return isAnyOf({")", "]", "}"}); }
    [[nodiscard]] bool isOperator() const {
        return isAnyOf({"+", "-", "*", "/", "^", "**", ".*", "./", ".^"});
    }
    /// What makes a statement of a formula.
    [[nodiscard]] bool isRelation() const;
    [[nodiscard]] bool startsOperand() const { return isWord() || isNumber() || opens(); }
    [[nodiscard]] bool endsOperand() const { return isWord() || isNumber() || closes() || is("'"); }
};

using Pieces = std::vector<Piece>;

struct Statement {
    Pieces pieces{};
    std::string comment{};          ///< Without its sign.
    bool sharesLine = false;        ///< It follows a semicolon.
    bool hasForeignComment = false; ///< Its comment began with another sign than ours.
};

using Statements = std::vector<Statement>;

/// In a pattern, these stand for any piece of their kind.
constexpr std::string_view anyWord = "<word>";
constexpr std::string_view anyNumber = "<number>";

bool matches(const Pieces& pieces, std::size_t at, std::initializer_list<std::string_view> pattern);
/// Of the bracket at `open`. Like the next, it gives the size if there is none.
std::size_t closerOf(const Pieces& pieces, std::size_t open);
/// The first of those signs that is in no bracket.
std::size_t findOutside(const Pieces& pieces, std::initializer_list<std::string_view> signs,
                        std::size_t from = 0);
std::vector<Pieces> splitOutside(const Pieces& pieces, std::initializer_list<std::string_view> signs);
bool hasRelation(const Pieces& pieces);
/// Whether one pair of brackets holds all from `open` on.
bool isBracketed(const Pieces& pieces, std::size_t open = 0);

Pieces slice(const Pieces& pieces, std::size_t from, std::size_t to = std::string::npos);
void replace(Pieces& pieces, std::size_t from, std::size_t to, const Pieces& replacement);
void append(Pieces& pieces, const Pieces& more, int gap);
/// All that stands in a pair of brackets.
Pieces insideOf(const Pieces& pieces, std::size_t open);
Pieces bracketed(Pieces pieces, Position at);
/// Without the gaps.
std::string textOf(const Pieces& pieces);
/// With its gaps, but for the first.
std::string spacedText(const Pieces& pieces);
/// From the start of one to the end of the other, if they are on one line, or else the first.
Position spanOf(Position first, Position last);

/// The left side for a derivative, and for a starting value.
Pieces derivativeOf(const Piece& variable, int order = 1);
Pieces startOf(const Piece& variable);
Statement assignment(Pieces left, const Pieces& right);

} // namespace epiphase
