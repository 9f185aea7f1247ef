#pragma once

#include "core/analysis/threshold/thresholds.h"
#include "core/model/model_setup.h"
#include "core/solve/integrate.h"

namespace epiphase {

struct PhasePortrait;

/// What the frames before can tell.
struct WarmStart {
    const PhasePortrait* numbers = nullptr; ///< During a drag, the equilibria keep the numbers that they had.
    /// Where the equilibria should be. If that is given, the analysis is hurried.
    std::optional<std::vector<Vector>> equilibria{};
    bool wereStiff = false;
};

/// The quick results that all panels share. Unless hurried, they depend on the model, the setting and the
/// time span alone.
struct PhasePortrait {
    PhasePortrait(const ModelSetup& source, const std::stop_token& stop, const WarmStart& warmStart = {});

    [[nodiscard]] bool isNumberedInOrder() const;
    [[nodiscard]] const Trajectory* selectedOrbit() const {
        return orbits.empty() ? nullptr : &orbits[setup.runSettings.selectedOrbit];
    }
    /// The user's choice, or else the stable one nearest to the end of the selected orbit, or else the last.
    [[nodiscard]] std::optional<int> selectedEquilibrium(std::optional<int> chosenNumber) const;
    /// All quantities, the derived ones too.
    [[nodiscard]] Values quantitiesAt(const double* state, double time) const;

    ModelSetup setup;
    System system;
    bool preview; ///< Orbits have fewer digits, and the search for new equilibria is short.
    std::vector<Trajectory> orbits;
    std::vector<Trajectory> pasts; ///< By orbit; without steps where the past was not asked for.
    Equilibria equilibria;
    Reproduction reproduction;
    std::vector<Thresholds> thresholds; ///< Empty unless they are quick. Otherwise they are a slow analysis.
};

Text equilibriumLabel(int number);
/// With no value for a counter, which never comes to rest.
Vector withoutCounters(const Model& model, Vector state);
/// Whether every infected variable is zero.
bool isDiseaseFree(const Model& model, const Vector& state);

} // namespace epiphase
