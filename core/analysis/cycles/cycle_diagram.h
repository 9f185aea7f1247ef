#pragma once

#include "core/analysis/equilibria/classification.h"
#include "core/base/linear_algebra.h"
#include "core/base/range.h"

namespace epiphase {

struct CyclePoint {
    double value = 0;
    double period = 0;
    Stability stability = Stability::Undetermined; ///< Of the segment of the branch that ends here.
    std::vector<Range> range{};
    /// Under periodic forcing, the state at the start of each forcing period. For a map, the cycle's points.
    std::vector<Vector> stroboscopicStates{};
};

using CycleBranch = std::vector<CyclePoint>;

struct CycleEvent {
    enum class Type { Fold, PeriodDoubling, Torus, Homoclinic };

    Type type = Type::Fold;
    CyclePoint at{};            ///< At a homoclinic end, the last cycle that was found.
    bool showsInOrbits = false; ///< An attractor or a basin boundary changes there.
};

constexpr Spellings<CycleEvent::Type, 4> cycleEventTypes{{"fold", "period-doubling", "torus", "homoclinic"}};

/// The periodic solutions along one parameter.
struct CycleDiagram {
    int parameter = 0;
    std::vector<CycleBranch> branches{};
    std::vector<CycleEvent> events{}; ///< Sorted by parameter value.
    bool isSimulated = false; ///< The branches are envelopes of oscillations, which have no known period.
};

Text nameOf(CycleEvent::Type type);
/// Whether the cycle matches, in period and ranges, the interpolant between two points of a branch.
bool liesBetween(const CyclePoint& cycle, const CyclePoint& from, const CyclePoint& to);

} // namespace epiphase
