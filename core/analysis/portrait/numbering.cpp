#include "core/analysis/portrait/numbering.h"

#include "core/analysis/equilibria/roots.h"

#include <set>

namespace epiphase {
namespace {

/// Compares each variable with its own size, since two endemic states may both be tiny beside the whole.
double remoteness(const Equilibrium& a, const Equilibrium& b, const System& system) {
    const Vector sizes = a.state.cwiseAbs() + b.state.cwiseAbs() + sliver * system.scale();
    // The two that meet at a fold are as near as can be, but only one of them is a saddle.
    constexpr double otherStability = 0.3;
    return (a.state - b.state).cwiseQuotient(sizes).norm() +
           (a.stability == b.stability ? 0 : otherStability);
}

} // namespace

void keepNumbers(std::vector<Equilibrium>& equilibria, const std::vector<Equilibrium>& earlier,
                 const System& system) {
    struct Pair {
        double remoteness;
        std::size_t now;
        int number;
    };
    std::vector<Pair> pairs;
    for (std::size_t k = 0; k < equilibria.size(); ++k)
        for (const Equilibrium& before : earlier)
            if (faceOf(system.model(), before.state) == faceOf(system.model(), equilibria[k].state))
                pairs.push_back({remoteness(equilibria[k], before, system), k, before.number});
    std::ranges::stable_sort(pairs, {}, &Pair::remoteness);

    std::vector<bool> numbered(equilibria.size());
    std::set<int> taken;
    for (const Pair& pair : pairs) {
        if (numbered[pair.now] || !taken.insert(pair.number).second)
            continue;
        equilibria[pair.now].number = pair.number;
        numbered[pair.now] = true;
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
