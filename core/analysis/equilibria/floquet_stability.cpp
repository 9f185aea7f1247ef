#include "core/analysis/equilibria/floquet_stability.h"

#include "core/analysis/equilibria/monodromy.h"
#include "core/language/expression/calculus.h"

namespace epiphase {
namespace {

Stability floquetStability(const System& system, const ForcingPeriod& forcing, const Vector& state) {
    // A smaller logarithm of the dominant multiplier is within the integration error of zero.
    constexpr double neutralGrowthTolerance = 1e-7;
    const Model& model = system.model();
    Graph graph = model.graph;
    // The Jacobian is scaled so that no variable is lost in another's integration error.
    std::vector<NodeId> entries = jacobianOf(graph, model.dynamics.rates, model.size());
    for (int k = 0; k < std::ssize(entries); ++k)
        entries[k] = graph.multiply(
            graph.constant(system.scale()[k / model.size()] / system.scale()[k % model.size()]), entries[k]);
    const PeriodicLinearSystem variational(
        graph, model.size(),
        {.entries = entries, .parameters = static_cast<int>(model.symbols.parameters.size())});
    auto monodromy = variational.over(forcing, system.parameters(), state);
    if (!monodromy)
        return Stability::Undetermined;
    monodromy->shape = system.reduced(system.scale().asDiagonal() * monodromy->shape *
                                      system.scale().cwiseInverse().asDiagonal());
    const double growth = monodromy->growth();
    if (!(std::abs(growth) > neutralGrowthTolerance))
        return Stability::Undetermined;
    return growth < 0 ? Stability::Stable : Stability::Unstable;
}

} // namespace

void classifyByFloquetMultipliers(System& system, const ForcingPeriod& forcing, Equilibria& equilibria) {
    const auto always = [&](const std::function<bool()>& holds) {
        return std::ranges::all_of(forcing.points, [&](const QuadraturePoint& point) {
            system.setTime(point.time);
            return holds();
        });
    };
    const auto isTimeDependent = [&](const Vector& state) {
        return !always([&] { return system.isRoot(state); });
    };
    std::erase_if(equilibria.isolated, [&](const Equilibrium& each) { return isTimeDependent(each.state); });
    std::erase_if(equilibria.continua, [&](const Continuum& curve) {
        return isTimeDependent(curve.states[curve.states.size() / 2]);
    });
    for (Continuum& curve : equilibria.continua)
        std::ranges::fill(curve.stability, Stability::Undetermined);
    equilibria.fillsSurface =
        equilibria.fillsSurface && system.model().epidemiology.hasInvariantDiseaseFreeSet;
    for (int number = 0; Equilibrium & each : equilibria.isolated) {
        each.number = number++;
        const Matrix jacobian = system.jacobian(each.state);
        if (!always([&] { return system.jacobian(each.state) == jacobian; }))
            static_cast<Spectrum&>(each) = {
                {}, EquilibriumKind::Forced, floquetStability(system, forcing, each.state)};
    }
}

} // namespace epiphase
