#include "core/analysis/continuation/continuation.h"

#include "core/analysis/continuation/branch_tracer.h"
#include "core/analysis/continuation/centre_manifold.h"
#include "core/analysis/continuation/eigenvalue_loci.h"
#include "core/analysis/continuation/nonsmooth_folds.h"
#include "core/analysis/equilibria/equilibria.h"

namespace epiphase {
namespace {

struct DiagramOptions {
    /// Seeds are sought at both ends of the range and once in each of this many intervals.
    int seedIntervals = 16;
    /// Shifts the inner seeds, in intervals, away from round values, which are often degenerate.
    double seedOffset = 0.4871;
    /// Where a rate is zero the equilibria are seldom isolated, so that seed moves toward the middle by this
    /// fraction.
    double zeroOffset = 2e-3;
    std::size_t maxBranches = 60;
    /// A variable's scale is at most this multiple of its median over the seeds.
    double maxScaleOverMedian = 10;
    /// It is at least this fraction of the system's scale.
    double minRelativeScale = 1e-9;
};
constexpr DiagramOptions diagramOptions;

struct Seed {
    double fraction;
    Vector state;
    bool isSingular = false; ///< No branch can be followed from it.
};

/// Equilibria at evenly spread values, so that a branch is found even if it touches no other.
std::vector<Seed> findSeeds(const System& system, int parameter, const ParameterRange& parameterRange,
                            const TaskControl& control) {
    std::vector<Seed> seeds;
    EquilibriumSearch search{.effort = 0.6, .traceContinua = false, .stop = control.stop};
    for (int index = 0; index <= diagramOptions.seedIntervals + 1 &&
                        control.reached(0.5 * index / diagramOptions.seedIntervals);
         ++index) {
        double fraction =
            std::clamp((index - diagramOptions.seedOffset) / diagramOptions.seedIntervals, 0.0, 1.0);
        if (parameterRange.at(fraction) == 0)
            fraction = std::lerp(fraction, 0.5, diagramOptions.zeroOffset);
        System atValue = system;
        atValue.setParameter(parameter, parameterRange.at(fraction));
        const Equilibria found = findEquilibria(atValue, search);
        search.hints.clear();
        for (const Equilibrium& equilibrium : found.isolated) {
            search.hints.push_back(equilibrium.state);
            if (!equilibrium.eigenvalues.empty())
                seeds.push_back({fraction, equilibrium.state, equilibrium.isSingular()});
        }
    }
    // Branches on an invariant face are traced first, because branch points are located exactly there.
    std::ranges::stable_sort(seeds, std::greater(),
                             [&](const Seed& seed) { return !faceOf(system.model(), seed.state).empty(); });
    return seeds;
}

/// Each variable's scale. The median limits it, because a branch that diverges would dominate the maximum.
Vector typicalSizes(const System& system, const std::vector<Seed>& seeds) {
    Vector scale = system.scale();
    for (int i = 0; i < system.size(); ++i) {
        Values sizes;
        for (const Seed& seed : seeds)
            if (seed.state[i] != 0)
                sizes.push_back(std::abs(seed.state[i]));
        std::ranges::sort(sizes);
        if (!sizes.empty())
            scale[i] =
                std::max(std::min(sizes.back(), diagramOptions.maxScaleOverMedian * sizes[sizes.size() / 2]),
                         diagramOptions.minRelativeScale * scale[i]);
    }
    return scale;
}

} // namespace

std::vector<Vector> Diagram::statesAt(double value) const {
    std::vector<Vector> states;
    for (const Branch& branch : branches) {
        for (std::size_t k = 1; k < branch.size(); ++k) {
            const PointOnBranch& from = branch[k - 1];
            const PointOnBranch& to = branch[k];
            if (const double share = Range{from.value, to.value}.fractionOf(value);
                to.inside && Range{}.contains(share))
                states.emplace_back(from.state + share * (to.state - from.state));
        }
    }
    return states;
}

Text Diagram::warning() const {
    return omitsSingularBranch ? Text::tr("An equilibrium is non-hyperbolic all along the range, so its "
                                          "branch and its bifurcations are not shown.")
                               : Text();
}

Diagram continueEquilibria(const DiagramInput& input, const TaskControl& control) {
    const auto& [parameter, parameterRange] = input.sweep;
    const System system(input.problem);
    std::vector<Seed> seeds = findSeeds(system, parameter, parameterRange, control);
    const auto singular =
        static_cast<int>(std::erase_if(seeds, [](const Seed& seed) { return seed.isSingular; }));
    Diagram diagram{
        .parameter = parameter, .parameterRange = parameterRange, .scale = typicalSizes(system, seeds)};
    diagram.omitsSingularBranch = singular > diagramOptions.seedIntervals / 2;
    BranchTracer tracer(system, diagram, control);
    double done = 0;
    for (const Seed& seed : seeds)
        if (control.reached(0.5 + 0.5 * done++ / static_cast<double>(seeds.size())) &&
            diagram.branches.size() < diagramOptions.maxBranches)
            tracer.traceThrough(seed.state, seed.fraction);
    for (std::size_t k = 0; k < diagram.events.size() && diagram.branches.size() < diagramOptions.maxBranches;
         ++k)
        tracer.traceOtherBranchAt(Bifurcation{diagram.events[k]});
    std::ranges::move(findNonsmoothFolds(system.model(), diagram), std::back_inserter(diagram.events));
    std::ranges::sort(diagram.events, {}, &Bifurcation::value);
    // The second derivatives of a large model can outgrow the limit on its size.
    for (Bifurcation& event : diagram.events)
        failureOf([&] { event.coefficients = centreManifoldAt(system, diagram.parameter, event); });
    diagram.eigenvalueLoci = eigenvalueLoci(system.model(), diagram);
    return diagram;
}

} // namespace epiphase
