#pragma once

#include "core/base/text.h"
#include "core/language/expression/program.h"

namespace epiphase {

struct LyapunovFunction {
    std::string name{};
    Text formula{};
    /// The rate is NaN where the function has no finite value. After the model's parameters it reads an
    /// equilibrium, for X^*.
    Program valueAndRate{};
    bool usesEquilibrium = false;
};

/// Functions that a model supplies as evidence of global stability, or of the absence of periodic orbits.
struct StabilityCertificates {
    std::vector<LyapunovFunction> lyapunov{};
    bool statesDulac = false; ///< Otherwise the Dulac function B is 1, which gives Bendixson's criterion.
    Text dulacFormula{};
    Program dulacDivergence{}; ///< Outputs div(B·F), B, and the 1-norm of B·F.
    /// A norm for the second compound system (Li and Muldowney 1995), and an upper bound on it up to a
    /// factor. The program's inputs are the model's variables and then the compound system's.
    std::optional<Program> compoundNormAndBound{};
};

} // namespace epiphase
