#include "core/language/notation/paste/latex_sums.h"

#include "core/language/notation/paste/latex_formula.h"

namespace epiphase {
namespace {

/// Stands for the comma before the term, until the sum is closed.
constexpr std::string_view termOfSum = "\f";

bool endsTerm(const Pieces& pieces, std::size_t at, std::size_t first) {
    const Piece& piece = pieces[at];
    const bool isSign = at == first || pieces[at - 1].isOperator();
    const bool isDecimalComma = matches(pieces, at - 1, {anyNumber, ",", anyNumber});
    return (piece.isAnyOf({"+", "-"}) && !isSign) || piece.closes() || piece.isRelation() ||
           piece.is(rowBreak({}).text) || (piece.isAnyOf({",", ".", ";"}) && !isDecimalComma);
}

} // namespace

Pieces openSum(const Pieces& lower, const Pieces& upper, Position at) {
    const bool hasRange = matches(lower, 1, {"="}) && !upper.empty();
    if (!matches(lower, 0, {anyWord}) || (!hasRange && (lower.size() > 1 || !upper.empty())))
        throw InputError(
            Text::tr("Write a sum as sum(j, x[j]), or with its own range as sum(j in 1..3, x[j])."), at);
    Pieces pieces{Piece::word("sum", at), Piece::sign("(", at)};
    append(pieces, lower, 0);
    if (hasRange) {
        // An equals sign would make a continued row look like a new equation.
        pieces[3].text = ",";
        pieces.push_back(Piece::sign("..", at));
    }
    append(pieces, upper, 0);
    pieces.push_back(Piece::sign(std::string(termOfSum), at));
    return pieces;
}

Pieces withSumsClosed(Pieces pieces) {
    for (std::size_t i = pieces.size(); i-- > 0;) {
        if (!pieces[i].is(termOfSum))
            continue;
        std::size_t end = i + 1;
        while (end < pieces.size() && !endsTerm(pieces, end, i + 1))
            end = std::min(closerOf(pieces, end) + 1, pieces.size());
        pieces[i].text = ",";
        replace(pieces, end, end, {Piece::sign(")", pieces[end - 1].at)});
    }
    return pieces;
}

} // namespace epiphase
