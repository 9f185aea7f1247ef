#pragma once

#include "core/analysis/equilibria/monodromy.h"
#include "core/model/disease_free.h"

namespace epiphase {

/// A small infection in a population that follows the seasons. Its R0 is the r for which F(t)/r − V(t)
/// neither grows nor fades over a period (Bacaër and Guernaoui 2006; Wang and Zhao 2008).
class PeriodicR0 {
public:
    explicit PeriodicR0(const Model& model) : model_(model) {}

    /// `diseaseFree` is the state of the averaged rates, and `gains` tells which infection terms are new
    /// infections. False if the uninfected do not settle into the seasons.
    bool linearize(const ForcingPeriod& season, const Values& parameters, const DiseaseFree& diseaseFree,
                   const std::vector<bool>& gains);
    /// For each unit of time, with the new infections multiplied by `factor`. NaN if it cannot be found.
    [[nodiscard]] double growthRate(double factor) const;
    /// `removalRate` is a rate at which the infected leave. NaN if it cannot be found.
    [[nodiscard]] double radiusNear(double guess, double removalRate) const;

private:
    void compile();
    bool findPeriodicDiseaseFree();

    const Model& model_;
    ForcingPeriod season_;
    Values parameters_;
    Vector state_;
    double dilution_ = 0;
    VariableSet moving_{};
    std::vector<bool> gains_;
    std::optional<PeriodicLinearSystem> flow_;
    OdeSystem diseaseFree_;
};

} // namespace epiphase
