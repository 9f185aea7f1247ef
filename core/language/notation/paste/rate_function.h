#pragma once

#include "core/language/notation/paste/solver_call.h"

namespace epiphase {

/// The function of a program that gives the rates, with the part that each argument plays.
struct RateFunction {
    const CodeFunction* code = nullptr;
    Piece time{};
    Piece state{};
    Pieces result{};
    std::map<std::string, Pieces> passed{}; ///< What the other arguments are given, by a call or by default.
};

/// Throws InputError if no function takes a time and a state.
RateFunction findRateFunction(const Code& code, const std::optional<SolverCall>& call);
/// What a function hands back, as it is written.
Pieces resultOf(const CodeFunction& function, CodeLanguage language);
/// One message for any code that cannot be read, with the lines that can.
[[noreturn]] void refuseCode(const Piece& cause, const Statements& statements, CodeLanguage language);

} // namespace epiphase
