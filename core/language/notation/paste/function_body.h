#pragma once

#include "core/language/notation/paste/rate_function.h"

namespace epiphase {

/// What the rate function says, with its lists taken apart. A name from outside it is marked as global.
struct FunctionBody {
    std::vector<Piece> variables{};
    List rates{}; ///< Each under the name that the code has for it, if any.
    CodeValues locals;
    CodeValues outside;
    Statements ownLines{}; ///< Those in our notation, such as "infected: I".
    List starts{};         ///< One for each variable, or none.
};

FunctionBody readBody(const Code& code, const RateFunction& function, const std::optional<SolverCall>& call);
/// Writes out p.beta, y0[1] and sum(y0) in a formula from outside the function.
Pieces withPartsWrittenOut(Pieces formula, const CodeValues& outside, CodeLanguage language);

} // namespace epiphase
