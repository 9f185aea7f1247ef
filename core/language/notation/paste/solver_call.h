#pragma once

#include "core/language/notation/paste/code_layout.h"
#include "core/language/notation/paste/code_values.h"

namespace epiphase {

/// The arguments that a script passes to odeint, solve_ivp, deSolve's ode, ode45 or ODEProblem. Any may be
/// empty.
struct SolverCall {
    Pieces function{};
    Pieces start{};
    Pieces times{};
    std::vector<Pieces> extras{}; ///< For the function's arguments after the time and the state.
    bool stateFirst = false;
    const CodeFunction* caller = nullptr;
};

std::optional<SolverCall> findSolverCall(const Code& code);
/// The ends of [0, 100], linspace(0, 100), seq(0, 100) or 0:100, if they can be given in numbers.
std::optional<std::pair<Pieces, Pieces>> endsOf(const Pieces& times, const CodeValues& values);

} // namespace epiphase
