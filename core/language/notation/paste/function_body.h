#pragma once

#include "core/language/notation/paste/rate_function.h"

namespace epiphase {

/// The contents of the right-hand-side function, with its lists unpacked. A name from outside it is marked as
/// global.
struct FunctionBody {
    std::vector<Piece> variables{};
    List rates{}; ///< Each has the name that the script gives it, if any.
    CodeValues locals;
    CodeValues outside;
    Statements ownLines{}; ///< Statements in the equation language, such as "infected: I".
    List starts{};         ///< The initial values: one for each variable, or none.
};

FunctionBody readBody(const Code& code, const RateFunction& function, const std::optional<SolverCall>& call);
/// Expands p.beta, y0[1] and sum(y0) in a formula from outside the function.
Pieces withPartsWrittenOut(Pieces formula, const CodeValues& outside, CodeLanguage language);

} // namespace epiphase
