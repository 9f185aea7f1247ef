#include "core/analysis/global/attractors.h"

#include "core/analysis/equilibria/equilibria.h"
#include "core/analysis/numerics/regions.h"
#include "core/solve/integrate.h"

namespace epiphase {
namespace {

/// Amplitudes and distances are relative to the size of each variable at the equilibrium.
struct OscillationTestOptions {
    /// The orbit starts this far from the equilibrium, along the leading eigenvector.
    double displacement = 1e-2;
    /// A stage lasts at least this many time constants of the second unstable mode, for the orbit to leave.
    double timeConstants = 15;
    /// It also lasts at least this many radians of the leading mode's rotation, or about 30 periods.
    double radians = 200;
    /// The oscillation is sustained if its variation in the last stage exceeds this, and half of that in the
    /// stage before.
    double minVariation = 1e-2;
    double solverTolerance = 1e-7;
    int maxSteps = 50'000;
    /// An orbit has diverged once it is this many widths outside the search box.
    double escapePadding = 1e3;
};
constexpr OscillationTestOptions oscillationTest;

/// Whether an orbit that leaves the equilibrium still oscillates, without decaying, after three long stages.
bool hasSustainedOscillation(System& system, const Equilibrium& equilibrium, double span,
                             const std::stop_token& stop) {
    const std::vector<Complex>& eigenvalues = equilibrium.eigenvalues;
    if (eigenvalues.size() < 2 || eigenvalues[1].real() <= 0)
        return false;
    const Vector mode = system.lift().lazyProduct(
        eigenvectorOf(system.reduced(system.jacobian(equilibrium.state)), eigenvalues[0]).real());
    const Vector sizes =
        (equilibrium.state.array() != 0).select(equilibrium.state.cwiseAbs(), system.scale());
    const double escapeTime = oscillationTest.timeConstants / eigenvalues[1].real();
    const double rotationTime =
        eigenvalues[0].imag() != 0 ? oscillationTest.radians / std::abs(eigenvalues[0].imag()) : 0;
    const double duration = std::max({span, escapeTime, rotationTime});
    SolverOptions solverOptions{.tolerance = oscillationTest.solverTolerance,
                                .maxSteps = oscillationTest.maxSteps,
                                .escapeBounds = system.escapeBounds(oscillationTest.escapePadding),
                                .stop = stop};
    Values state =
        toValues(equilibrium.state + oscillationTest.displacement * mode / mode.cwiseQuotient(sizes).norm());
    Values variations;
    for (int stage = 0; stage < 3 && system.admits(toVector(state)); ++stage) {
        const Trajectory orbit = integrate(system.model().dynamics.ode, system.parameters(),
                                           OrbitRequest{state, 0, duration}, solverOptions);
        if (orbit.termination != Termination::Finished && orbit.termination != Termination::TooManySteps)
            return false;
        state = orbit.endState();
        double variation = 0;
        for (const int i : system.freeVariables()) {
            // The smaller of the total fall and the total rise, so that a monotone drift does not count.
            std::array<double, 2> fallAndRise{};
            for (int knot = 0; knot < orbit.steps(); ++knot) {
                const double change = orbit.state(knot + 1)[i] - orbit.state(knot)[i];
                fallAndRise.at(change > 0 ? 1 : 0) += std::abs(change) / sizes[i];
            }
            variation = std::max(variation, std::ranges::min(fallAndRise));
        }
        variations.push_back(variation);
    }
    return variations.size() == 3 &&
           variations[2] > std::max(variations[1] / 2, oscillationTest.minVariation);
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
    if (std::ranges::any_of(equilibria.isolated, [&](const Equilibrium& each) {
            return hasSustainedOscillation(system, each, span, stop);
        }))
        attractors.push_back(Attractor::Oscillation);
    if (attractors.empty())
        return std::nullopt;
    return attractors.size() > 1 ? Attractor::Multistable : attractors.front();
}

std::vector<NamedRegion> nameRegions(const ParameterChartInput& input, const BifurcationCurves& curves,
                                     const TaskControl& control) {
    constexpr double minLabelClearance = 0.07;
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
        // An undrawn bifurcation curve, such as a homoclinic one, may cross the region.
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
                names.push_back(
                    {*attractor, sample, found.size() == 1 && regions[k].clearance >= minLabelClearance});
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
