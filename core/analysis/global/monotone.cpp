#include "core/analysis/global/monotone.h"

namespace epiphase {
namespace {

/// Two-colours the variables so that every link, after the flips, has the wanted sign.
std::optional<std::vector<int>> flipsFor(const std::vector<Signs>& pattern, int n, int wanted) {
    std::vector<int> flips(n);
    for (int root = 0; root < n; ++root) {
        if (flips[root] != 0)
            continue;
        flips[root] = 1;
        for (std::vector<int> waiting{root}; !waiting.empty();) {
            const int i = waiting.back();
            waiting.pop_back();
            for (int entry = 0; entry < 2 * n; ++entry) {
                const int j = entry / 2;
                const Signs link = pattern[entry % 2 == 0 ? i + j * n : j + i * n];
                const int needed = flips[i] * link.sole() * wanted;
                if (i != j && (link.isMixed() || needed * flips[j] < 0))
                    return std::nullopt;
                if (needed != 0 && flips[j] == 0) {
                    flips[j] = needed;
                    waiting.push_back(j);
                }
            }
        }
    }
    return flips;
}

} // namespace

Monotone findMonotone(System& system) {
    const int n = system.size();
    Monotone result{.pattern = surveySigns(system, system.model().dynamics.ode.jacobian, system.box())};
    result.pattern.resize(static_cast<std::size_t>(n) * n);
    const auto cooperative = flipsFor(result.pattern, n, 1);
    const auto competitive = flipsFor(result.pattern, n, -1);
    const std::vector<int> identity(n, 1);
    if (cooperative && (cooperative == identity || competitive != identity))
        return {Monotone::Type::Cooperative, *cooperative, result.pattern};
    return competitive ? Monotone{Monotone::Type::Competitive, *competitive, result.pattern} : result;
}

} // namespace epiphase
