#pragma once

#include "core/language/algebra/exact_algebra.h"
#include "core/model/structure/terms.h"

namespace epiphase {

/// A flow, with what the later steps of the reading need to know of it.
struct ReadFlow : Flow {
    Term term{};
    ExactAlgebra::Form likeness{}; ///< The same for flows that differ by a constant factor.
    bool needsSource = false;      ///< It stops when its source is empty.
};

ReadFlow flowOf(Model& model, ExactAlgebra& algebra, std::optional<int> from, std::optional<int> to,
                const Term& term);

/// Matches the losses in each equation with gains in the others. What is left comes from, or goes, outside.
std::vector<ReadFlow> matchFlows(Model& model, ExactAlgebra& algebra);

/// Turns β I − β I²/N in the equation of an infected variable back into the one gain β I (1 − I/N).
void refactorInfections(Model& model, ExactAlgebra& algebra, std::vector<ReadFlow>& flows);

} // namespace epiphase
