#include "core/view/frames/banner.h"

#include "core/view/report/labels.h"
#include "core/view/report/reports.h"

namespace epiphase {
namespace {

using Outcome = Banner::Outcome;

/// Within this distance above R0 = 1, the endemic equilibrium may be too near the disease-free one to be
/// found.
constexpr double barelySupercritical = 1e-9;

struct StabilityCount {
    int stable = 0;
    int endemic = 0;
    int stableEndemic = 0;
    bool stableCycle = false;
};

StabilityCount countStable(const PhasePortrait& portrait, bool hasStableCycle) {
    const Model& model = *portrait.setup.model;
    StabilityCount counts{.stableCycle = hasStableCycle};
    for (const Equilibrium& equilibrium : portrait.equilibria.isolated) {
        const bool stable = equilibrium.stability == Stability::Stable;
        const bool endemic = !isDiseaseFree(model, equilibrium.state);
        counts.stable += stable ? 1 : 0;
        counts.endemic += endemic ? 1 : 0;
        counts.stableEndemic += stable && endemic ? 1 : 0;
    }
    return counts;
}

bool liesOnStableBranch(const FrameInputs& inputs) {
    const CycleDiagram* cycles = inputs.cycleDiagram.stale ? nullptr : inputs.cycleDiagram.value.get();
    if (!cycles)
        return false;
    const double value = inputs.scene.runSettings.parameters[cycles->parameter];
    for (const CycleBranch& branch : cycles->branches)
        for (std::size_t k = 1; k < branch.size(); ++k)
            if (branch[k].stability == Stability::Stable &&
                (branch[k - 1].value < value) != (branch[k].value < value))
                return true;
    return false;
}

using Verdict = std::pair<Outcome, Text>;

/// Whether the effective reproduction number exceeds 1 later on the selected orbit, as it may once vectors
/// have bred or precautions have waned.
bool spreadsLater(const PhasePortrait& portrait) {
    constexpr int samples = 24;
    const Trajectory* orbit = portrait.selectedOrbit();
    System system = portrait.system;
    ReproductionFinder finder(system);
    for (int k = 1; orbit && k <= samples; ++k) {
        const int knot = k * orbit->steps() / samples;
        system.setTime(orbit->time(knot));
        if (finder.effectiveAt(Eigen::Map<const Vector>(orbit->state(knot), system.size())) > 1)
            return true;
    }
    return false;
}

/// In a closed epidemic the susceptibles are not replenished, so the initial effective reproduction number
/// decides.
Verdict verdictOnClosedEpidemic(const PhasePortrait& portrait, double r0, double effective) {
    const Side side = sideOfThreshold(effective);
    if (side == Side::At)
        return {Outcome::AtThreshold, Text::tr("At the threshold")};
    if (side == Side::Above)
        return {Outcome::Persists, Text::tr("Epidemic: the infection can spread")};
    if (spreadsLater(portrait))
        return {Outcome::Depends, Text::tr("The infection falls at first, and spreads later")};
    return {Outcome::DiesOut,
            r0 > 1 ? Text::tr("No outbreak: too few are susceptible") : Text::tr("The infection dies out")};
}

Verdict verdictOnChangingPopulation(const DiseaseFree& diseaseFree, Side side) {
    if (side == Side::Below && diseaseFree.inFractions)
        return {Outcome::DiesOut, Text::tr("A small infected fraction falls")};
    if (side == Side::Below)
        return {Outcome::Depends, Text::tr("Below the threshold, at the initial population size")};
    return {Outcome::Persists, diseaseFree.inFractions
                                   ? Text::tr("A small infected fraction rises")
                                   : Text::tr("Above the threshold, at the initial population size")};
}

/// R0 describes only small outbreaks, so the verdict also takes the endemic equilibria and the cycles into
/// account.
Verdict verdictOnInfection(const PhasePortrait& portrait, const StabilityCount& counts, double r0) {
    const Model& model = *portrait.setup.model;
    const Reproduction& reproduction = portrait.reproduction;
    const Side side = sideOfThreshold(r0);
    if (reproduction.contradiction)
        return {Outcome::Neutral, Text::tr("Inconclusive: $R_0$ and the eigenvalues disagree")};
    if (reproduction.effectiveAtStart && counts.stableEndemic == 0)
        return verdictOnClosedEpidemic(portrait, r0, *reproduction.effectiveAtStart);
    if (side == Side::At)
        return {Outcome::AtThreshold, counts.stableEndemic > 0
                                          ? Text::tr("At the threshold, and a large outbreak persists")
                                          : Text::tr("At the threshold")};
    if (side == Side::Below && (counts.stableEndemic > 0 || counts.stableCycle ||
                                (!model.epidemiology.declaresInfected && counts.stable > 1)))
        return {Outcome::Depends, Text::tr("Bistable: a large outbreak can persist")};
    if (!reproduction.diseaseFree)
        return side == Side::Below ? Verdict(Outcome::DiesOut, Text::tr("Below the threshold"))
                                   : Verdict(Outcome::Persists, Text::tr("Above the threshold"));
    if (reproduction.diseaseFree->growth != 0)
        return verdictOnChangingPopulation(*reproduction.diseaseFree, side);
    // With periodic forcing, no search has ruled out that a large outbreak persists.
    if (model.dynamics.seasonal)
        return side == Side::Below ? Verdict(Outcome::DiesOut, Text::tr("A small outbreak dies out"))
                                   : Verdict(Outcome::Persists, Text::tr("Endemic: the infection persists"));
    if (side == Side::Below)
        return counts.endemic > 0
                   ? Verdict(Outcome::Depends,
                             Text::tr("Small outbreaks die out; endemic equilibria are unstable"))
                   : Verdict(Outcome::DiesOut, Text::tr("The infection dies out"));
    const bool barelyAbove = r0 < 1 + barelySupercritical && !portrait.equilibria.isolated.empty();
    return {Outcome::Persists, counts.endemic > 0 || barelyAbove
                                   ? Text::tr("Endemic: the infection persists")
                                   : Text::tr("Epidemic: the infection can spread")};
}

/// The centre nearest to the initial state, or null.
const Equilibrium* nearestCentre(const PhasePortrait& portrait) {
    const Equilibrium* nearest = nullptr;
    const auto distanceTo = [&](const Equilibrium& each) {
        return portrait.system.distance(each.state, portrait.system.start());
    };
    for (const Equilibrium& each : portrait.equilibria.isolated)
        if (each.kind == EquilibriumKind::Centre && (!nearest || distanceTo(each) < distanceTo(*nearest)))
            nearest = &each;
    return nearest;
}

Banner bannerOnStability(const PhasePortrait& portrait, const StabilityCount& counts, bool hasClosedOrbits) {
    const Equilibria& all = portrait.equilibria;
    const auto count = static_cast<int>(all.isolated.size());
    if (!portrait.setup.model->dynamics.ode.autonomous)
        return {.headline = Text::tr("Non-autonomous system"),
                .detail = noteOnTime(*portrait.setup.model, portrait.setup.runSettings.parameters)};
    Banner banner{counts.stable > 1 ? Outcome::Depends : Outcome::Neutral};
    const auto only = std::ranges::find_if(all.isolated, [&](const Equilibrium& each) {
        return count == 1 || each.stability == Stability::Stable;
    });
    const auto describe = [](const Equilibrium& each) {
        return Text::pattern("%1: %2")
            .arg(equilibriumLabel(each.number))
            .arg(nameOf(each.kind, each.stability));
    };
    const Equilibrium* centre = counts.stable == 0 ? nearestCentre(portrait) : nullptr;
    if (counts.stable > 1)
        banner.headline = Text::tr("%1 stable equilibria: the initial condition decides").arg(counts.stable);
    else if (centre && hasClosedOrbits)
        banner.headline =
            Text::tr("%1: centre, with closed orbits around it").arg(equilibriumLabel(centre->number));
    else if (centre || only != all.isolated.end())
        banner.headline = describe(centre ? *centre : *only);
    else if (count > 0)
        banner.headline = Text::tr("No stable equilibrium was found");
    else
        banner.headline = all.continua.empty() && !all.fillsSurface ? Text::tr("No equilibrium in the region")
                                                                    : Text::tr("A continuum of equilibria");
    if (count > 1)
        banner.detail = Text::tr("%1 equilibria in the region.").arg(count);
    else if (count == 1 && !only->eigenvalues.empty())
        banner.detail =
            (only->time == TimeKind::Delay ? Text::tr("Rightmost roots: %1.") : Text::tr("Eigenvalues: %1."))
                .arg(listOfEigenvalues(*only));
    return banner;
}

Text nextGenerationNote(const Reproduction& reproduction, double r0) {
    if (!reproduction.nextGeneration)
        return {};
    const double radius = reproduction.nextGeneration->radius;
    if (std::abs(radius - r0) <= sameR0Tolerance * r0)
        return {};
    const bool isRoot = std::abs(radius * radius - r0) <= sameR0Tolerance * r0;
    if (!isRoot)
        return Text::tr("Next-generation number: %1.").arg(r0Value(radius));
    return Text::tr("Next-generation number %1.")
        .arg(Text::pattern("√$R_0$\u00a0=\u00a0%1").arg(r0Value(radius)));
}

/// The verdict is about the model. An orbit that starts without a strain or a reservoir may behave
/// differently, and this note says so.
Text noteOnMissingInfection(const PhasePortrait& portrait) {
    const Model& model = *portrait.setup.model;
    const auto isMissing = [&](VariableSet face) {
        return face.isSubsetOf(model.epidemiology.infectedSet()) &&
               portrait.system.start()(face.members()).isZero(0);
    };
    const auto face = std::ranges::find_if(model.dynamics.ode.faces, isMissing);
    if (face == model.dynamics.ode.faces.end() || !model.dynamics.events.empty())
        return {};
    std::vector<Text> names;
    for (const int variable : (*face).members())
        names.push_back(Text::symbol(model.symbols.quantities[variable]));
    return Text::tr("This orbit starts with %1 = 0, which stays zero.").arg(Text::join(names, ", "));
}

bool nobodyRecovers(const Epidemiology& epidemiology) {
    return std::ranges::none_of(epidemiology.flows, [&](const Flow& flow) {
        return flow.from && epidemiology.infectedSet().contains(*flow.from);
    });
}

Text noteOnPins(const Scene& scene, std::span<const Run> runs) {
    constexpr int maxListed = 2;
    std::vector<Text> values;
    for (const Run& run : runs)
        if (const auto r0 = run.analysis->reproduction.r0; r0 && (!run.isCurrent || runs.size() == 1))
            values.push_back(r0Value(*r0));
    if (values.empty())
        return {};
    // The table of scenarios gives each one's R0.
    return std::ssize(values) > maxListed || scene.hasScenarios()
               ? Text::tr("%1 runs compared").arg(static_cast<int>(runs.size()))
               : Text::tr("pinned: $R_0$ = %1").arg(Text::join(values, "; "));
}

} // namespace

Banner bannerOf(const FrameInputs& inputs, bool hasStableCycle) {
    const PhasePortrait& portrait = inputs.analysis;
    // Under periodic forcing a periodic solution is expected, and may be disease-free, so it is not reported.
    const StabilityCount counts = countStable(portrait, !portrait.setup.model->dynamics.seasonal &&
                                                            (hasStableCycle || liesOnStableBranch(inputs)));
    Banner banner = bannerOnStability(portrait, counts, inputs.results.hasClosedOrbits);
    if (const auto r0 = portrait.reproduction.r0) {
        std::tie(banner.outcome, banner.headline) = verdictOnInfection(portrait, counts, *r0);
        banner.value = Text::pattern("$R_0$ = %1").arg(r0Value(*r0));
        banner.detail = nextGenerationNote(portrait.reproduction, *r0);
        if (const auto averaged = portrait.reproduction.averaged)
            banner.detail = Text::join(
                {Text::tr("With time-averaged rates: %1.").arg(r0Value(*averaged)), banner.detail}, "  ");
    }
    if (const auto effective = portrait.reproduction.effectiveAtStart)
        banner.detail = Text::join(
            {Text::tr("Initial effective $R$: %1.").arg(r0Value(*effective)), banner.detail}, "  ");
    if (const Text warning = r0Warning(portrait.reproduction);
        !warning.empty() &&
        (portrait.setup.model->dynamics.ode.autonomous || portrait.setup.model->dynamics.seasonal))
        banner.detail = warning;
    if (const Model& model = *portrait.setup.model;
        !portrait.reproduction.r0 && counts.stableEndemic > 0 && model.epidemiology.declaresInfected) {
        banner.outcome = counts.stable > 1 ? Outcome::Depends : Outcome::Persists;
        banner.headline = counts.stable > 1 ? Text::tr("Bistable: a large outbreak can persist")
                                            : Text::tr("Endemic: the infection persists");
        if (nobodyRecovers(model.epidemiology))
            banner.detail = Text::tr("Nobody recovers, so there is no threshold and no $R_0$.");
    }
    if (banner.outcome == Outcome::Persists)
        banner.detail = Text::join({noteOnMissingInfection(portrait), banner.detail}, "  ");
    if (!inputs.diagram.failure.empty())
        banner.detail = Text::tr("Bifurcations are not marked. %1").arg(inputs.diagram.failure);
    const bool isSimulated = portrait.setup.model->dynamics.time == TimeKind::Delay;
    if (counts.stableCycle)
        banner.detail = Text::join(
            {isSimulated ? Text::tr("An oscillation persists.") : Text::tr("There is a stable cycle."),
             banner.detail},
            "  ");
    if (!portrait.setup.model->dynamics.events.empty())
        banner.headline = Text::tr("%1 (without the events)").arg(banner.headline);
    banner.pinned = noteOnPins(inputs.scene, inputs.runs);
    return banner;
}

std::vector<SliderMarks> sliderMarksOf(const FrameInputs& inputs) {
    std::vector<SliderMarks> sliders;
    for (const Thresholds& thresholds : inputs.thresholds) {
        const Range range = inputs.scene.parameterRanges[sliders.size()].range;
        SliderMarks& slider = sliders.emplace_back();
        if (thresholds.sideAtLow)
            slider.stretches.push_back({range, thresholds.sideAtLow == Side::Above});
        for (const Thresholds::Crossing& crossing : thresholds.crossings) {
            slider.marks.push_back(
                {crossing.value, thresholdLabel(inputs.analysis.reproduction), true, crossing.rising});
            slider.stretches.back().values.high = crossing.value;
            slider.stretches.push_back({{crossing.value, range.high}, crossing.rising});
        }
    }
    if (const Diagram* diagram = inputs.diagram.stale ? nullptr : inputs.diagram.value.get()) {
        std::vector<SliderMarks::Mark>& marks = sliders[diagram->parameter].marks;
        for (const Bifurcation& event : diagram->events) {
            const auto same = std::ranges::find_if(
                marks, [&](const SliderMarks::Mark& mark) { return event.isAt(mark.value); });
            if (same == marks.end())
                marks.push_back({event.value, nameOf(event)});
            else if (same->isThreshold)
                same->bifurcation = nameOf(event);
        }
    }
    const CycleDiagram* cycles = inputs.cycleDiagram.stale ? nullptr : inputs.cycleDiagram.value.get();
    for (const CycleEvent& event : cycles ? std::span(cycles->events) : std::span<const CycleEvent>())
        if (event.showsInOrbits)
            sliders[cycles->parameter].marks.push_back(
                {.value = event.at.value, .label = nameOf(event.type), .ofCycles = true});
    return sliders;
}

} // namespace epiphase
