#pragma once

#include "core/analysis/equilibria/monodromy.h"
#include "core/model/disease_free.h"

namespace epiphase {

/// R0 in a periodic environment: the r for which y′ = (F(t)/r − V(t)) y has a dominant Floquet multiplier of
/// 1 (Bacaër and Guernaoui 2006; Wang and Zhao 2008).
class PeriodicR0 {
public:
    explicit PeriodicR0(const Model& model) : model_(model) {}

    /// Linearises about the periodic disease-free solution. `diseaseFree` is the equilibrium of the
    /// time-averaged system, and `isNewInfection` tells which infection terms belong to F. False if no stable
    /// periodic disease-free solution is found.
    bool linearize(const ForcingPeriod& forcing, const Values& parameters, const DiseaseFree& diseaseFree,
                   const std::vector<bool>& isNewInfection);
    /// The dominant Floquet exponent of factor·F(t) − V(t). NaN if it cannot be computed.
    [[nodiscard]] double growthRate(double factor) const;
    /// R0, by iteration from a guess. `removalRate`, a rate at which the infected leave, estimates the
    /// exponent's first slope. NaN if the iteration fails.
    [[nodiscard]] double radiusNear(double guess, double removalRate) const;

private:
    void compile();
    bool findPeriodicDiseaseFree();

    const Model& model_;
    ForcingPeriod forcing_;
    Values parameters_;
    Vector state_;
    double dilution_ = 0;
    VariableSet moving_{};
    std::vector<bool> isNewInfection_;
    std::optional<PeriodicLinearSystem> linearization_;
    OdeSystem diseaseFree_;
};

} // namespace epiphase
