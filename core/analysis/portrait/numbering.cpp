#include "core/analysis/portrait/numbering.h"

#include "core/analysis/equilibria/roots.h"

#include <set>

namespace epiphase {
namespace {

/// A relative distance, variable by variable, since two endemic states may both be tiny compared with the
/// population.
double matchingCost(const Equilibrium& a, const Equilibrium& b, const System& system) {
    // This fraction of the scale keeps the divisor positive where a variable is zero in both states.
    constexpr double sizeFloor = 1e-9;
    const Vector sizes = a.state.cwiseAbs() + b.state.cwiseAbs() + sizeFloor * system.scale();
    // Two equilibria about to meet at a fold are arbitrarily close, but differ in stability.
    constexpr double stabilityPenalty = 0.3;
    return (a.state - b.state).cwiseQuotient(sizes).norm() +
           (a.stability == b.stability ? 0 : stabilityPenalty);
}

} // namespace

void keepNumbers(std::vector<Equilibrium>& equilibria, const std::vector<Equilibrium>& earlier,
                 const System& system) {
    struct Pair {
        double matchingCost;
        std::size_t index;
        int number;
    };
    std::vector<Pair> pairs;
    for (std::size_t k = 0; k < equilibria.size(); ++k)
        for (const Equilibrium& before : earlier)
            if (faceOf(system.model(), before.state) == faceOf(system.model(), equilibria[k].state))
                pairs.push_back({matchingCost(equilibria[k], before, system), k, before.number});
    std::ranges::stable_sort(pairs, {}, &Pair::matchingCost);

    std::vector<bool> numbered(equilibria.size());
    std::set<int> taken;
    for (const Pair& pair : pairs) {
        if (numbered[pair.index] || !taken.insert(pair.number).second)
            continue;
        equilibria[pair.index].number = pair.number;
        numbered[pair.index] = true;
    }
    int next = 0;
    for (std::size_t k = 0; k < equilibria.size(); ++k) {
        while (taken.contains(next))
            ++next;
        if (!numbered[k])
            equilibria[k].number = next++;
    }
}

} // namespace epiphase
