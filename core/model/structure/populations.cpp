#include "core/model/structure/populations.h"

#include "core/model/structure/digraph.h"
#include "core/model/structure/population_sizes.h"

#include <algorithm>

namespace epiphase {
namespace {

/// The flows between compartments, and the paths that a like gain and loss imply where only a share arrives.
Digraph pathsOf(const Model& model, const std::vector<ReadFlow>& flows) {
    const VariableSet infected = model.structure.infected;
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
    Structure& structure = model.structure;
    const VariableSet infected = population.members & structure.infected;
    // Those who can be infected again after recovery are not where everybody begins, unless nobody else is.
    VariableSet namedSo;
    for (const int variable : population.susceptible.members())
        if (model.quantities[variable].starts_with('S'))
            namedSo.insert(variable);
    VariableSet naive;
    for (const VariableSet choice : {~paths.reachedFrom(infected), namedSo & ~paths.after(infected), namedSo,
                                     ~paths.after(infected), population.susceptible})
        naive = !naive.empty() ? naive : choice & population.susceptible;
    const VariableSet downstream = paths.reachedFrom(infected | naive) & ~naive;
    structure.downstream |= downstream;
    structure.recovered |= paths.after(infected) & downstream & ~infected;
    if (naive.empty())
        return;
    for (const int variable : downstream.members())
        structure.homes[variable] = nearestUpstream(paths, variable, naive).value_or(naive.first());
}

/// Those who cause infections, or shed what does.
VariableSet infectiousOf(const Model& model, ExactAlgebra& algebra, const std::vector<ReadFlow>& flows) {
    const VariableSet infected = model.structure.infected;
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
    const Structure& structure = model.structure;
    const VariableSet infected = structure.populations.front().members & structure.infected;
    const std::vector<int> candidates =
        (infected.intersects(structure.infectious) ? infected & structure.infectious : infected).members();
    const auto named =
        std::ranges::find_if(candidates, [&](int i) { return model.quantities[i].starts_with('I'); });
    return named == candidates.end() ? candidates.front() : *named;
}

} // namespace

void findPopulations(Model& model, ExactAlgebra& algebra, const std::vector<ReadFlow>& flows) {
    Structure& structure = model.structure;
    const Digraph paths = pathsOf(model, flows);
    Digraph neighbours(model.size());
    for (int from = 0; from < model.size(); ++from)
        for (const int to : paths.after(VariableSet::of(from)).members())
            neighbours.addBothWays(from, to);
    VariableSet catching;
    for (const ReadFlow& flow : flows)
        if (flow.newInfection)
            catching.insert(*flow.to);

    structure.homes.resize(model.size());
    for (VariableSet left = structure.infected; !left.empty();) {
        const VariableSet members = neighbours.reachedFrom(VariableSet::of(left.first()));
        const VariableSet susceptible = members & paths.before(catching) & ~structure.infected;
        findHomes(model, paths, structure.populations.emplace_back(Population{members, susceptible}));
        left &= ~members;
    }
    // Hosts catch the infection, as a free virus does not, and recover, as vectors do not.
    std::ranges::stable_sort(structure.populations, std::greater(), [&](const Population& population) {
        const bool recovers =
            !paths.after(population.members & structure.infected).isSubsetOf(structure.infected);
        return std::pair(population.members.intersects(catching), recovers);
    });
    structure.infectious = infectiousOf(model, algebra, flows);
    structure.leading = leadingVariableOf(model);
    findPopulationSizes(model, flows);
}

} // namespace epiphase
