#pragma once

#include "core/model/model.h"
#include "core/solve/integrate.h"

namespace epiphase {

/// A solution of the second additive compound system y' = J^[2](x(t))·y (Muldowney 1990). Its decay means
/// that small areas shrink along the orbit.
struct CompoundDecay {
    Values times{};
    Values norm{};  ///< Relative to its first value. It is the model's own norm, or else the Euclidean one.
    Values bound{}; ///< The model's bound on the norm, if it states one.
    Text failure{};
};

/// For 2 to capacity::compoundVariables variables. It begins where the norm first has a finite value.
CompoundDecay followCompound(const Model& model, const Values& parameters, const Trajectory& orbit,
                             const std::stop_token& stop = {});

} // namespace epiphase
