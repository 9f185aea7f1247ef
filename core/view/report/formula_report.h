#pragma once

#include "core/analysis/formulas/formulas.h"
#include "core/analysis/portrait/phase_portrait.h"
#include "core/view/picture/picture.h"

namespace epiphase {

// Closed forms with their current values, for the panel and for LaTeX. The caller must have checked that they
// agree with the numerical results.

std::vector<Block> thresholdReport(const ThresholdFormulas& formulas, const PhasePortrait& portrait);
/// `described` holds the equilibria that the formulas give.
std::vector<Block> endemicReport(const EndemicFormulas& formulas, const std::vector<Equilibrium>& described,
                                 const PhasePortrait& portrait);
/// F, V and the Jacobian.
std::vector<Block> matrixReport(const ThresholdFormulas& formulas, const PhasePortrait& portrait);

} // namespace epiphase
