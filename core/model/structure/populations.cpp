#include "core/model/structure/populations.h"

#include "core/model/structure/digraph.h"
#include "core/model/structure/population_sizes.h"

#include <algorithm>

namespace epiphase {
namespace {

/// The flows between compartments, and the paths that a like gain and loss imply where only a share arrives.
Digraph pathsOf(const Model& model, const std::vector<ReadFlow>& flows) {
    const VariableSet infected = model.epidemiology.infectedSet();
    VariableSet withLoss;
    for (const ReadFlow& flow : flows)
        if (flow.from)
            withLoss.insert(*flow.from);
    Digraph paths(model.size());
    for (const ReadFlow& flow : flows) {
        if (flow.needsSource && flow.to)
            paths.add(*flow.from, *flow.to);
        if (flow.from)
            continue;
        for (const ReadFlow& loss : flows) {
            if (!loss.needsSource || loss.to || loss.likeness != flow.likeness)
                continue;
            const bool isRemoval = !(withLoss | infected).contains(*flow.to);
            if (infected.contains(*loss.from) ? isRemoval : flow.newInfection)
                paths.add(*loss.from, *flow.to);
        }
    }
    return paths;
}

/// The nearest of the wanted ones, going against the arrows.
std::optional<int> nearestUpstream(const Digraph& paths, int variable, VariableSet wanted) {
    for (VariableSet seen = VariableSet::of(variable), last; seen != last; seen |= paths.before(seen)) {
        if (seen.intersects(wanted))
            return (seen & wanted).first();
        last = seen;
    }
    return std::nullopt;
}

void findHomes(Model& model, const Digraph& paths, const Population& population) {
    Epidemiology& epidemiology = model.epidemiology;
    const VariableSet infected = population.members & epidemiology.infectedSet();
    // Those who can be infected again after recovery are not where everybody begins, unless nobody else is.
    VariableSet namedSo;
    for (const int variable : population.susceptible.members())
        if (model.symbols.quantities[variable].starts_with('S'))
            namedSo.insert(variable);
    VariableSet naive;
    for (const VariableSet choice : {~paths.reachedFrom(infected), namedSo & ~paths.after(infected), namedSo,
                                     ~paths.after(infected), population.susceptible})
        naive = !naive.empty() ? naive : choice & population.susceptible;
    const VariableSet downstream = paths.reachedFrom(infected | naive) & ~naive;
    epidemiology.downstream |= downstream;
    epidemiology.recovered |= paths.after(infected) & downstream & ~infected;
    if (naive.empty())
        return;
    for (const int variable : downstream.members())
        epidemiology.homes[variable] = nearestUpstream(paths, variable, naive).value_or(naive.first());
}

/// Those who cause infections, or shed what does.
VariableSet infectiousOf(const Model& model, ExactAlgebra& algebra, const std::vector<ReadFlow>& flows) {
    const VariableSet infected = model.epidemiology.infectedSet();
    VariableSet infectious;
    for (const ReadFlow& flow : flows) {
        const bool sheds = !flow.from && (infected & ~model.graph[flow.rate].variables).contains(*flow.to);
        for (const int variable :
             (flow.newInfection || sheds ? model.graph[flow.rate].variables & infected : VariableSet())
                 .members())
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

void findPopulations(Model& model, ExactAlgebra& algebra, const std::vector<ReadFlow>& flows) {
    Epidemiology& epidemiology = model.epidemiology;
    const Digraph paths = pathsOf(model, flows);
    Digraph neighbours(model.size());
    for (int from = 0; from < model.size(); ++from)
        for (const int to : paths.after(VariableSet::of(from)).members())
            neighbours.addBothWays(from, to);
    VariableSet catching;
    for (const ReadFlow& flow : flows)
        if (flow.newInfection)
            catching.insert(*flow.to);

    epidemiology.homes.resize(model.size());
    for (VariableSet left = epidemiology.infectedSet(); !left.empty();) {
        const VariableSet members = neighbours.reachedFrom(VariableSet::of(left.first()));
        const VariableSet susceptible = members & paths.before(catching) & ~epidemiology.infectedSet();
        findHomes(model, paths, epidemiology.populations.emplace_back(Population{members, susceptible}));
        left &= ~members;
    }
    // Hosts catch the infection, as a free virus does not, and recover, as vectors do not.
    std::ranges::stable_sort(epidemiology.populations, std::greater(), [&](const Population& population) {
        const bool recovers = !paths.after(population.members & epidemiology.infectedSet())
                                   .isSubsetOf(epidemiology.infectedSet());
        return std::pair(population.members.intersects(catching), recovers);
    });
    epidemiology.infectious = infectiousOf(model, algebra, flows);
    epidemiology.leading = leadingVariableOf(model);
    findPopulationSizes(model, flows);
}

} // namespace epiphase
