#pragma once

#include "core/analysis/equilibria/monodromy.h"
#include "core/model/disease_free.h"

namespace epiphase {

/// A small infection in a population that follows the seasons. Its R0 is the r for which F(t)/r − V(t)
/// neither grows nor fades over a period (Bacaër and Guernaoui 2006; Wang and Zhao 2008).
class SeasonalInvasion {
public:
    explicit SeasonalInvasion(const Model& model) : model_(model) {}

    /// `healthy` is the state of the averaged rates, and `gains` tells which infection terms are new
    /// infections. False if the uninfected do not settle into the seasons.
    bool meet(const Season& season, const Values& parameters, const DiseaseFree& healthy,
              const std::vector<bool>& gains);
    /// For each unit of time, with the new infections multiplied by `factor`. NaN if it cannot be found.
    [[nodiscard]] double growthRate(double factor) const;
    /// `pace` is a rate at which the infected leave. NaN if it cannot be found.
    [[nodiscard]] double radiusNear(double guess, double pace) const;

private:
    void compile();
    bool settleIntoSeason();

    const Model& model_;
    Season season_;
    Values parameters_;
    Vector state_;
    double dilution_ = 0;
    VariableSet moving_ = 0;
    std::vector<bool> gains_;
    std::optional<LinearFlow> flow_;
    OdeSystem healthy_;
};

} // namespace epiphase
