#pragma once

#include "core/base/input_error.h"
#include <initializer_list>

namespace epiphase {

/// A word, number or symbol of a pasted text. Unlike a Token it need not be valid in the equation language,
/// and it keeps its position in the original text through every rewriting.
struct Piece {
    enum class Kind { Word, Number, Command, Quoted, Sign };

    Kind kind = Kind::Sign;
    std::string text{};
    Position at{};
    int gap = 0;          ///< The spaces before it.
    bool typeset = false; ///< From typeset mathematics, where letters side by side are a product.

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
    /// Whether it joins formulas into a statement, as an equals sign, an arrow or a comparison does.
    [[nodiscard]] bool isRelation() const;
    [[nodiscard]] bool startsOperand() const { return isWord() || isNumber() || opens(); }
    [[nodiscard]] bool endsOperand() const { return isWord() || isNumber() || closes() || is("'"); }
};

using Pieces = std::vector<Piece>;

struct Statement {
    Pieces pieces{};
    std::string comment{};          ///< Without the comment marker.
    bool sharesLine = false;        ///< It follows a semicolon.
    bool hasForeignComment = false; ///< Its comment marker was not #.
};

using Statements = std::vector<Statement>;

/// In a pattern, these stand for any piece of their kind.
constexpr std::string_view anyWord = "<word>";
constexpr std::string_view anyNumber = "<number>";

bool matches(const Pieces& pieces, std::size_t at, std::initializer_list<std::string_view> pattern);
/// The index of the bracket that closes the one at `open`, or pieces.size() if there is none.
std::size_t closerOf(const Pieces& pieces, std::size_t open);
/// The index of the first of those signs outside all brackets, or pieces.size() if there is none.
std::size_t findOutside(const Pieces& pieces, std::initializer_list<std::string_view> signs,
                        std::size_t from = 0);
std::vector<Pieces> splitOutside(const Pieces& pieces, std::initializer_list<std::string_view> signs);
bool hasRelation(const Pieces& pieces);
/// Whether the bracket at `open` is closed by the last piece.
bool isBracketed(const Pieces& pieces, std::size_t open = 0);

Pieces slice(const Pieces& pieces, std::size_t from, std::size_t to = std::string::npos);
void replace(Pieces& pieces, std::size_t from, std::size_t to, const Pieces& replacement);
void append(Pieces& pieces, const Pieces& more, int gap);
/// The pieces between the bracket at `open` and its closing bracket.
Pieces insideOf(const Pieces& pieces, std::size_t open);
Pieces bracketed(Pieces pieces, Position at);
/// The pieces' text without spaces.
std::string textOf(const Pieces& pieces);
/// The pieces' text with the spaces between them.
std::string spacedText(const Pieces& pieces);
/// The span that covers both positions if they are on one line, and otherwise the first position.
Position spanOf(Position first, Position last);

/// These build the left-hand sides S' and S(0).
Pieces derivativeOf(const Piece& variable, int order = 1);
Pieces startOf(const Piece& variable);
Statement assignment(Pieces left, const Pieces& right);

} // namespace epiphase
