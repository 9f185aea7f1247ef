#include "core/analysis/global/monotone.h"

namespace epiphase {
namespace {

/// Finds the diagonal of H by two-colouring the signed interaction graph, so that every edge gets the wanted
/// sign. None if the graph has an inconsistent cycle or an edge of both signs.
std::optional<std::vector<int>> orthantSignsFor(const std::vector<Signs>& pattern, int n, int wanted) {
    std::vector<int> orthant(n);
    for (int root = 0; root < n; ++root) {
        if (orthant[root] != 0)
            continue;
        orthant[root] = 1;
        for (std::vector<int> stack{root}; !stack.empty();) {
            const int i = stack.back();
            stack.pop_back();
            for (int entry = 0; entry < 2 * n; ++entry) {
                const int j = entry / 2;
                const Signs edge = pattern[entry % 2 == 0 ? i + j * n : j + i * n];
                const int needed = orthant[i] * edge.sole() * wanted;
                if (i != j && (edge.isMixed() || needed * orthant[j] < 0))
                    return std::nullopt;
                if (needed != 0 && orthant[j] == 0) {
                    orthant[j] = needed;
                    stack.push_back(j);
                }
            }
        }
    }
    return orthant;
}

} // namespace

Monotone findMonotone(System& system) {
    const int n = system.size();
    Monotone result{.pattern = surveySigns(system, system.model().dynamics.ode.jacobian, system.box())};
    result.pattern.resize(static_cast<std::size_t>(n) * n);
    const auto cooperative = orthantSignsFor(result.pattern, n, 1);
    const auto competitive = orthantSignsFor(result.pattern, n, -1);
    const std::vector<int> identity(n, 1);
    if (cooperative && (cooperative == identity || competitive != identity))
        return {Monotone::Type::Cooperative, *cooperative, result.pattern};
    return competitive ? Monotone{Monotone::Type::Competitive, *competitive, result.pattern} : result;
}

} // namespace epiphase
