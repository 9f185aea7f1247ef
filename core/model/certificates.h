#pragma once

#include "core/base/text.h"
#include "core/language/expression/program.h"

namespace epiphase {

struct LyapunovFunction {
    std::string name{};
    Text formula{};
    Program valueAndRate{};
};

/// The functions with which a model argues for global stability, or against periodic orbits.
struct StabilityCertificates {
    std::vector<LyapunovFunction> lyapunov{};
    bool statesDulac = false; ///< Otherwise the Dulac function B is 1, which gives Bendixson's criterion.
    Text dulacFormula{};
    Program dulacDivergence{}; ///< div(B·F), then B, then the size of B·F.
    /// A norm for the second compound system, and an upper bound on it up to a factor. The program reads the
    /// model's variables and then the compound system's.
    std::optional<Program> compoundNormAndBound{};
};

} // namespace epiphase
