#pragma once

#include "core/analysis/global/sign_survey.h"

namespace epiphase {

struct Monotone {
    enum class Type { Competitive, Cooperative, Neither };

    Type type = Type::Neither;
    std::vector<int> signs{};     ///< The diagonal of H, starting with +1; empty for neither.
    std::vector<Signs> pattern{}; ///< The Jacobian's signs over the region, column by column.
};
constexpr Spellings<Monotone::Type, 3> monotoneTypes{{"competitive", "cooperative", "neither"}};

/// Tests whether the system is monotone with respect to an orthant (Smith 1995). It looks for a diagonal
/// matrix of signs H such that the off-diagonal entries of H·J·H have one sign. H = I is preferred, and then
/// a cooperative system.
Monotone findMonotone(System& system);

} // namespace epiphase
