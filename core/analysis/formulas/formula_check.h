#pragma once

#include "core/analysis/formulas/formulas.h"
#include "core/analysis/threshold/reproduction.h"

namespace epiphase {

/// The numerical value of each name in the formulas, at the system's parameters. Variables are not included.
NamedNumbers namesFor(const FormulaTerms& terms, const System& system, const Reproduction& reproduction);
NamedNumbers namesFor(const ThresholdFormulas& formulas, const System& system,
                      const Reproduction& reproduction);

/// Whether every formula that is present agrees with the numerical results.
bool agree(const ThresholdFormulas& formulas, System& system, const Reproduction& reproduction);

struct EndemicCheck {
    bool agrees = false;
    std::vector<Equilibrium> described{}; ///< Empty if the formulas give a state outside the region.
};

EndemicCheck check(const EndemicFormulas& formulas, System& system, const Reproduction& reproduction,
                   const Equilibria& equilibria);

} // namespace epiphase
