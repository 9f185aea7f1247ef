#pragma once

#include "core/analysis/threshold/thresholds.h"
#include "core/model/model_setup.h"
#include "core/solve/integrate.h"

namespace epiphase {

struct PhasePortrait;

/// Results of earlier frames that speed up this one or keep it consistent with them.
struct WarmStart {
    const PhasePortrait* numbers = nullptr; ///< During a drag, the equilibria keep the numbers that they had.
    /// Predicted positions of the equilibria. If they are given, the result is a preview.
    std::optional<std::vector<Vector>> equilibria{};
    bool wereStiff = false;
};

/// The inexpensive results that all panels share: orbits, equilibria and R0. Except in a preview, they depend
/// only on the `ModelSetup`.
struct PhasePortrait {
    PhasePortrait(const ModelSetup& source, const std::stop_token& stop, const WarmStart& warmStart = {});

    [[nodiscard]] bool isNumberedInOrder() const;
    [[nodiscard]] const Trajectory* selectedOrbit() const {
        return orbits.empty() ? nullptr : &orbits[setup.runSettings.selectedOrbit];
    }
    /// The index of the chosen equilibrium, or else of the stable one nearest to the end of the selected
    /// orbit, or else of the last.
    [[nodiscard]] std::optional<int> selectedEquilibrium(std::optional<int> chosenNumber) const;
    /// Runs an evaluator at a state. Delayed values are those of the orbit that is there at that time. Any
    /// other state is taken as steady.
    void run(Evaluator& evaluator, const double* state, double time) const;
    /// All quantities, the derived ones too.
    [[nodiscard]] Values quantitiesAt(const double* state, double time) const;

    ModelSetup setup;
    System system;
    bool preview; ///< Orbits use a looser tolerance, and the search for new equilibria is short.
    std::vector<Trajectory> orbits;
    std::vector<Trajectory>
        backwardOrbits; ///< Backward orbits, by orbit. One that was not requested has no steps.
    Equilibria equilibria;
    Reproduction reproduction;
    std::vector<Thresholds> thresholds; ///< Empty if they are expensive, and so computed in the background.
};

/// The index of the stable equilibrium nearest to the end of an orbit, or else of the last.
std::optional<int> equilibriumReached(const System& system, const std::vector<Equilibrium>& all,
                                      const Vector& end);

Text equilibriumLabel(int number);
/// The state with NaN for each counter, since a counter has no equilibrium value.
Vector withoutCounters(const Model& model, Vector state);
/// Whether every infected variable is zero.
bool isDiseaseFree(const Model& model, const Vector& state);

} // namespace epiphase
