#include "core/model/structure/populations.h"

#include "core/model/structure/digraph.h"
#include "core/model/structure/population_sizes.h"

#include <algorithm>

namespace epiphase {
namespace {

/// Those who leave E a fixed time after their infection came from S, which matters if E is not listed as
/// infected.
int sourceOf(const AnalysedFlow& flow, const std::vector<AnalysedFlow>& flows) {
    const auto earlier = std::ranges::find_if(flows, [&](const AnalysedFlow& other) {
        return flow.isDelayed && flow.newInfection && other.needsSource && other.to == flow.from &&
               other.varyingForm == flow.varyingForm;
    });
    return (earlier == flows.end() ? flow : *earlier).from.value();
}

/// The graph of transitions: the flows between compartments, and those implied by a loss and a proportional
/// gain, where only a fraction of the loss arrives.
Digraph pathsOf(const Model& model, const std::vector<AnalysedFlow>& flows) {
    const VariableSet infected = model.epidemiology.infectedSet();
    VariableSet withLoss;
    for (const AnalysedFlow& flow : flows)
        if (flow.from)
            withLoss.insert(*flow.from);
    Digraph paths(model.size());
    for (const AnalysedFlow& flow : flows) {
        if ((flow.needsSource || flow.isDelayed) && flow.from && flow.to)
            paths.add(sourceOf(flow, flows), *flow.to);
        if (flow.from)
            continue;
        for (const AnalysedFlow& loss : flows) {
            if (!loss.needsSource || loss.to || loss.varyingForm != flow.varyingForm)
                continue;
            const bool isRemoval = !(withLoss | infected).contains(*flow.to);
            if (infected.contains(*loss.from) ? isRemoval : flow.newInfection)
                paths.add(*loss.from, *flow.to);
        }
    }
    return paths;
}

/// The nearest member of `wanted`, by breadth-first search against the edges.
std::optional<int> nearestUpstream(const Digraph& paths, int variable, VariableSet wanted) {
    for (VariableSet seen = VariableSet::of(variable), last; seen != last; seen |= paths.before(seen)) {
        if (seen.intersects(wanted))
            return (seen & wanted).first();
        last = seen;
    }
    return std::nullopt;
}

void findDownstreamCompartments(Model& model, const Digraph& paths, const Population& population) {
    Epidemiology& epidemiology = model.epidemiology;
    const VariableSet infected = population.members & epidemiology.infectedSet();
    // A compartment that is susceptible after recovery is not taken as naive, unless there is no other.
    VariableSet namedS;
    for (const int variable : population.susceptible.members())
        if (model.symbols.quantities[variable].starts_with('S'))
            namedS.insert(variable);
    VariableSet naive;
    for (const VariableSet& choice : {~paths.reachedFrom(infected), namedS & ~paths.after(infected), namedS,
                                      ~paths.after(infected), population.susceptible})
        naive = !naive.empty() ? naive : choice & population.susceptible;
    const VariableSet downstream = paths.reachedFrom(infected | naive) & ~naive;
    epidemiology.downstream |= downstream;
    epidemiology.recovered |= paths.after(infected) & downstream & ~infected;
    if (naive.empty())
        return;
    for (const int variable : downstream.members())
        epidemiology.susceptibleOrigins[variable] =
            nearestUpstream(paths, variable, naive).value_or(naive.first());
}

/// The infected variables that cause new infections or shed the pathogen.
VariableSet infectiousOf(const Model& model, ExactAlgebra& algebra, const std::vector<AnalysedFlow>& flows) {
    const VariableSet infected = model.epidemiology.infectedSet();
    VariableSet infectious;
    for (const AnalysedFlow& flow : flows) {
        const bool sheds = !flow.from && (infected & ~model.graph[flow.rate].variables).contains(*flow.to);
        const VariableSet candidates =
            flow.newInfection || sheds ? model.graph[flow.rate].variables & infected : VariableSet();
        for (const int variable : candidates.members())
            if (!algebra.vanishes(flow.rate, infected & ~VariableSet::of(variable)))
                infectious.insert(variable);
    }
    return infectious;
}

int leadingVariableOf(const Model& model) {
    const Epidemiology& epidemiology = model.epidemiology;
    const VariableSet infected = epidemiology.populations.front().members & epidemiology.infectedSet();
    const std::vector<int> candidates =
        (infected.intersects(epidemiology.infectious) ? infected & epidemiology.infectious : infected)
            .members();
    const auto named =
        std::ranges::find_if(candidates, [&](int i) { return model.symbols.quantities[i].starts_with('I'); });
    return named == candidates.end() ? candidates.front() : *named;
}

} // namespace

void findPopulations(Model& model, ExactAlgebra& algebra, const std::vector<AnalysedFlow>& flows) {
    Epidemiology& epidemiology = model.epidemiology;
    const Digraph paths = pathsOf(model, flows);
    Digraph neighbours(model.size());
    for (int from = 0; from < model.size(); ++from)
        for (const int to : paths.after(VariableSet::of(from)).members())
            neighbours.addBothWays(from, to);
    VariableSet newlyInfected;
    for (const AnalysedFlow& flow : flows)
        if (flow.newInfection)
            newlyInfected.insert(*flow.to);

    epidemiology.susceptibleOrigins.resize(model.size());
    for (VariableSet unassigned = epidemiology.infectedSet(); !unassigned.empty();) {
        const VariableSet members = neighbours.reachedFrom(VariableSet::of(unassigned.first()));
        const VariableSet susceptible = members & paths.before(newlyInfected) & ~epidemiology.infectedSet();
        findDownstreamCompartments(model, paths,
                                   epidemiology.populations.emplace_back(Population{members, susceptible}));
        unassigned &= ~members;
    }
    // Put the hosts first. Unlike free virus they become infected, and unlike vectors they recover.
    std::ranges::stable_sort(epidemiology.populations, std::greater(), [&](const Population& population) {
        const bool recovers = !paths.after(population.members & epidemiology.infectedSet())
                                   .isSubsetOf(epidemiology.infectedSet());
        return std::pair(population.members.intersects(newlyInfected), recovers);
    });
    epidemiology.infectious = infectiousOf(model, algebra, flows);
    epidemiology.leading = leadingVariableOf(model);
    findPopulationSizes(model, flows);
}

} // namespace epiphase
