#pragma once

#include "core/analysis/formulas/formulas.h"
#include "core/analysis/portrait/phase_portrait.h"
#include "core/view/picture/picture.h"

namespace epiphase {

// Formulas with their present values, for the panel and for LaTeX. They must agree with the analysis.

std::vector<Block> thresholdReport(const ThresholdFormulas& formulas, const PhasePortrait& analysis);
/// `described` are the equilibria that they give.
std::vector<Block> endemicReport(const EndemicFormulas& formulas, const std::vector<Equilibrium>& described,
                                 const PhasePortrait& analysis);
/// F, V and the Jacobian.
std::vector<Block> matrixReport(const ThresholdFormulas& formulas, const PhasePortrait& analysis);

} // namespace epiphase
