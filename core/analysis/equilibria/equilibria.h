#pragma once

#include "core/analysis/equilibria/spectrum.h"

#include <stop_token>

namespace epiphase {

struct Equilibrium : Spectrum {
    Vector state{};
    int number = 0; ///< The index in its label, from 0. It is the list position, except during a drag.
};

/// A curve of non-isolated equilibria, with the transverse stability at each point.
struct Continuum {
    std::vector<Vector> states{};
    std::vector<Stability> stability{};
};

struct Equilibria {
    std::vector<Equilibrium> isolated{}; ///< The disease-free ones first, then by prevalence.
    std::vector<Continuum> continua{};
    bool fillsSurface = false; ///< Some equilibria form a set of two or more dimensions.
    bool limitedToBox = false; ///< There are too many, and only those in the system's box are listed.
};

struct EquilibriumSearch {
    /// Equilibria at nearby parameter values. Each is corrected on the invariant face that it lies on.
    std::vector<Vector> known{};
    std::vector<Vector> hints{}; ///< Further initial guesses.
    double effort = 1;           ///< Multiplies the number of initial guesses and the work budget.
    bool traceContinua = true;
    std::stop_token stop{};
};

/// Solves f(x) = 0 in the closed region by multistart Newton iteration from a Halton sequence (Halton 1960),
/// on each invariant face and then in the whole space. The search is heuristic and may miss a root. Finds
/// none if the model is non-autonomous and not periodic. Widens the system's box to contain the equilibria.
Equilibria findEquilibria(System& system, const EquilibriumSearch& search = {});

/// The equilibria of the vector field frozen at the system's time.
Equilibria findFrozenEquilibria(System& system, const EquilibriumSearch& search = {});

/// The sum of the infected variables.
double infectionIn(const Model& model, const Vector& state);

} // namespace epiphase
