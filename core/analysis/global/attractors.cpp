#include "core/analysis/global/attractors.h"

#include "core/analysis/equilibria/equilibria.h"
#include "core/analysis/numerics/regions.h"
#include "core/solve/integrate.h"

namespace epiphase {
namespace {

/// Whether an orbit that leaves the equilibrium is still turning, and no less, long after it has left.
bool keepsSwinging(System& system, const Equilibrium& equilibrium, double span, const std::stop_token& stop) {
    constexpr double beside = 1e-2;
    constexpr double minSwing = 1e-2;
    const std::vector<Complex>& values = equilibrium.eigenvalues;
    if (values.size() < 2 || values[1].real() <= 0)
        return false;
    const Vector mode = system.lift().lazyProduct(
        eigenvectorOf(system.reduced(system.jacobian(equilibrium.state)), values[0]).real());
    const Vector sizes =
        (equilibrium.state.array() != 0).select(equilibrium.state.cwiseAbs(), system.scale());
    const double duration =
        std::max({span, 15 / values[1].real(), values[0].imag() != 0 ? 200 / std::abs(values[0].imag()) : 0});
    SolverOptions solverOptions{
        .tolerance = 1e-7, .maxSteps = 50'000, .escapeBounds = system.escapeBounds(1e3), .stop = stop};
    Values state = toValues(equilibrium.state + beside * mode / mode.cwiseQuotient(sizes).norm());
    Values swings;
    for (int stage = 0; stage < 3 && system.admits(toVector(state)); ++stage) {
        const Trajectory orbit = integrate(system.model().dynamics.ode, system.parameters(),
                                           OrbitRequest{state, 0, duration}, solverOptions);
        if (orbit.termination != Termination::Finished && orbit.termination != Termination::TooManySteps)
            return false;
        state = orbit.endState();
        double swing = 0;
        for (const int i : system.freeVariables()) {
            // What it falls and what it rises, whichever is less, so that a drift is no swing.
            std::array<double, 2> ways{};
            for (int knot = 0; knot < orbit.steps(); ++knot) {
                const double change = orbit.state(knot + 1)[i] - orbit.state(knot)[i];
                ways.at(change > 0 ? 1 : 0) += std::abs(change) / sizes[i];
            }
            swing = std::max(swing, std::ranges::min(ways));
        }
        swings.push_back(swing);
    }
    return swings.size() == 3 && swings[2] > std::max(swings[1] / 2, minSwing);
}

} // namespace

Text nameOf(Attractor attractor) {
    switch (attractor) {
    case Attractor::DiesOut: return Text::tr("dies out");
    case Attractor::Endemic: return Text::tr("endemic");
    case Attractor::Equilibrium: return Text::tr("one stable state");
    case Attractor::Multistable: return Text::tr("bistable");
    case Attractor::Oscillation: break;
    }
    return Text::tr("oscillates");
}

std::optional<Attractor> attractorOf(System system, double span, const std::stop_token& stop) {
    const Equilibria equilibria = findEquilibria(system, {.stop = stop});
    if (!equilibria.continua.empty() || equilibria.fillsSurface)
        return std::nullopt;
    std::vector<Attractor> attractors;
    for (const Equilibrium& each : equilibria.isolated) {
        if (each.stability == Stability::Undetermined)
            return std::nullopt;
        if (each.stability == Stability::Unstable)
            continue;
        const Attractor withInfection =
            infectionIn(system.model(), each.state) > 0 ? Attractor::Endemic : Attractor::DiesOut;
        attractors.push_back(!system.model().epidemiology.declaresInfected ? Attractor::Equilibrium
                                                                           : withInfection);
    }
    if (std::ranges::any_of(equilibria.isolated,
                            [&](const Equilibrium& each) { return keepsSwinging(system, each, span, stop); }))
        attractors.push_back(Attractor::Oscillation);
    if (attractors.empty())
        return std::nullopt;
    return attractors.size() > 1 ? Attractor::Multistable : attractors.front();
}

std::vector<NamedRegion> nameRegions(const ParameterChartInput& input, const BifurcationCurves& curves,
                                     const TaskControl& control) {
    constexpr double roomForAWord = 0.07;
    std::vector<Path> paths;
    for (const BifurcationCurves::Curve& curve : curves.curves)
        paths.push_back(curve.path);
    const std::vector<SquareRegion> regions = regionsBetween(paths);
    const ParameterPlane& plane = input.plane;
    System system(input.problem);
    std::vector<NamedRegion> names;
    for (std::size_t k = 0;
         k < regions.size() && control.reached(static_cast<double>(k) / static_cast<double>(regions.size()));
         ++k) {
        // A border that is not drawn, such as a saddle's loop, may run through it.
        std::map<std::optional<Attractor>, Point> found;
        for (const Point sample : regions[k].samples) {
            plane.move(system, sample);
            const bool isAllowed =
                Region(system.model().dynamics.limits, system.parameters()).contains(nullptr);
            found.emplace(isAllowed
                              ? attractorOf(system, input.endTime - input.problem.model->dynamics.startTime,
                                            control.stop)
                              : std::nullopt,
                          sample);
        }
        for (const auto& [attractor, sample] : found)
            if (attractor)
                names.push_back({*attractor, sample, found.size() == 1 && regions[k].room >= roomForAWord});
    }
    return names;
}

ParameterChart chartParameterPlane(const ParameterChartInput& input, const TaskControl& control) {
    constexpr double curvesShare = 0.8;
    ParameterChart chart{input.plane,
                         findBifurcationCurves(input.problem, input.plane, control.part({0, curvesShare}))};
    chart.regions = nameRegions(input, chart.curves, control.part({curvesShare, 1}));
    return chart;
}

} // namespace epiphase
