#pragma once

#include "core/language/notation/paste/solver_call.h"

namespace epiphase {

/// A script's right-hand-side function, with the role of each argument.
struct RateFunction {
    const CodeFunction* code = nullptr;
    Piece time{};
    Piece state{};
    Pieces result{};
    std::map<std::string, Pieces> passed{}; ///< The other arguments' values, from a call or by default.
};

/// Throws InputError if no function takes a time and a state.
RateFunction findRateFunction(const Code& code, const std::optional<SolverCall>& call);
/// The expression that a function returns.
Pieces resultOf(const CodeFunction& function, CodeLanguage language);
/// Throws the InputError for a script that cannot be read. It includes the lines that could be.
[[noreturn]] void refuseCode(const Piece& cause, const Statements& statements, CodeLanguage language);

} // namespace epiphase
