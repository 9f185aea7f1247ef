#pragma once

#include "core/language/algebra/exact_algebra.h"
#include "core/model/structure/terms.h"

namespace epiphase {

/// A flow, with the properties that the later stages of the structural analysis need.
struct AnalysedFlow : Flow {
    Term term{};
    ExactAlgebra::Form varyingForm{}; ///< The same for flows that differ by a constant factor or a delay.
    bool isDelayed = false;   ///< It repeats an earlier flow, as those who leave after a fixed time do.
    bool needsSource = false; ///< The rate vanishes when the source compartment is empty.
};

AnalysedFlow flowOf(Model& model, ExactAlgebra& algebra, std::optional<int> from, std::optional<int> to,
                    const Term& term);

/// Finds the flows by matching the loss terms of each equation with gain terms of the others, in a heuristic
/// of our own. Unmatched terms are flows from or to the outside. Flows that the text lists keep their ends.
std::vector<AnalysedFlow> matchFlows(Model& model, ExactAlgebra& algebra);

/// Turns β I − β I²/N in the equation of an infected variable back into the one gain β I (1 − I/N).
void refactorInfections(Model& model, ExactAlgebra& algebra, std::vector<AnalysedFlow>& flows);

} // namespace epiphase
