#include "core/analysis/equilibria/floquet_stability.h"

#include "core/analysis/equilibria/monodromy.h"
#include "core/language/expression/calculus.h"

namespace epiphase {
namespace {

Stability floquetStability(const System& system, const ForcingPeriod& season, const Vector& state) {
    constexpr double solverError = 1e-7;
    const Model& model = system.model();
    Graph graph = model.graph;
    // In units of the scale, so that no variable is lost in another's error.
    std::vector<NodeId> entries = jacobianOf(graph, model.dynamics.rates, model.size());
    for (int k = 0; k < std::ssize(entries); ++k)
        entries[k] = graph.multiply(
            graph.constant(system.scale()[k / model.size()] / system.scale()[k % model.size()]), entries[k]);
    const PeriodicLinearSystem flow(
        graph, model.size(),
        {.entries = entries, .parameters = static_cast<int>(model.symbols.parameters.size())});
    auto monodromy = flow.over(season, system.parameters(), state);
    if (!monodromy)
        return Stability::Undetermined;
    monodromy->shape = system.reduced(system.scale().asDiagonal() * monodromy->shape *
                                      system.scale().cwiseInverse().asDiagonal());
    const double growth = monodromy->growth();
    if (!(std::abs(growth) > solverError))
        return Stability::Undetermined;
    return growth < 0 ? Stability::Stable : Stability::Unstable;
}

} // namespace

void classifyByFloquetMultipliers(System& system, const ForcingPeriod& season, Equilibria& equilibria) {
    const auto always = [&](const std::function<bool()>& holds) {
        return std::ranges::all_of(season.points, [&](const QuadraturePoint& point) {
            system.setTime(point.time);
            return holds();
        });
    };
    const auto moves = [&](const Vector& state) { return !always([&] { return system.isRoot(state); }); };
    std::erase_if(equilibria.isolated, [&](const Equilibrium& each) { return moves(each.state); });
    std::erase_if(equilibria.continua,
                  [&](const Continuum& curve) { return moves(curve.states[curve.states.size() / 2]); });
    for (Continuum& curve : equilibria.continua)
        std::ranges::fill(curve.stability, Stability::Undetermined);
    equilibria.fillsSurface =
        equilibria.fillsSurface && system.model().epidemiology.hasInvariantDiseaseFreeSet;
    for (int number = 0; Equilibrium & each : equilibria.isolated) {
        each.number = number++;
        const Matrix jacobian = system.jacobian(each.state);
        if (!always([&] { return system.jacobian(each.state) == jacobian; }))
            static_cast<Spectrum&>(each) = {
                {}, EquilibriumKind::Forced, floquetStability(system, season, each.state)};
    }
}

} // namespace epiphase
