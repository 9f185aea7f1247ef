#include "core/model/structure/populations.h"

#include "core/model/structure/digraph.h"
#include "core/model/structure/population_sizes.h"

#include <algorithm>

namespace epiphase {
namespace {

/// The flows between compartments, and the paths that a like gain and loss imply where only a share arrives.
Digraph pathsOf(const Model& model, const std::vector<ReadFlow>& flows) {
    const VariableSet infected = model.structure.infected;
    VariableSet withLoss = 0;
    for (const ReadFlow& flow : flows)
        withLoss |= flow.from ? only(*flow.from) : 0;
    Digraph paths(model.size());
    for (const ReadFlow& flow : flows) {
        if (flow.needsSource && flow.to)
            paths.add(*flow.from, *flow.to);
        if (flow.from)
            continue;
        for (const ReadFlow& loss : flows) {
            if (!loss.needsSource || loss.to || loss.likeness != flow.likeness)
                continue;
            const bool isRemoval = !contains(withLoss | infected, *flow.to);
            if (contains(infected, *loss.from) ? isRemoval : flow.newInfection)
                paths.add(*loss.from, *flow.to);
        }
    }
    return paths;
}

/// The nearest of the wanted ones, going against the arrows.
std::optional<int> nearestUpstream(const Digraph& paths, int variable, VariableSet wanted) {
    for (VariableSet seen = only(variable), last = 0; seen != last; seen |= paths.before(seen)) {
        if ((seen & wanted) != 0)
            return std::countr_zero(seen & wanted);
        last = seen;
    }
    return std::nullopt;
}

void findHomes(Model& model, const Digraph& paths, const Population& population) {
    Structure& structure = model.structure;
    const VariableSet infected = population.members & structure.infected;
    // Those who can be infected again after recovery are not where everybody begins, unless nobody else is.
    VariableSet namedSo = 0;
    for (const int variable : membersOf(population.susceptible))
        namedSo |= model.quantities[variable].starts_with('S') ? only(variable) : 0;
    VariableSet naive = 0;
    for (const VariableSet choice : {~paths.reachedFrom(infected), namedSo & ~paths.after(infected), namedSo,
                                     ~paths.after(infected), population.susceptible})
        naive = naive != 0 ? naive : choice & population.susceptible;
    const VariableSet downstream = paths.reachedFrom(infected | naive) & ~naive;
    structure.downstream |= downstream;
    structure.recovered |= paths.after(infected) & downstream & ~infected;
    for (const int variable : membersOf(naive != 0 ? downstream : 0))
        structure.homes[variable] = nearestUpstream(paths, variable, naive).value_or(std::countr_zero(naive));
}

/// Those who cause infections, or shed what does.
VariableSet infectiousOf(const Model& model, ExactAlgebra& algebra, const std::vector<ReadFlow>& flows) {
    const VariableSet infected = model.structure.infected;
    VariableSet infectious = 0;
    for (const ReadFlow& flow : flows) {
        const bool sheds = !flow.from && contains(infected & ~model.graph[flow.rate].variables, *flow.to);
        for (const int variable :
             membersOf(flow.newInfection || sheds ? model.graph[flow.rate].variables & infected : 0))
            if (!algebra.vanishes(flow.rate, infected & ~only(variable)))
                infectious |= only(variable);
    }
    return infectious;
}

int leadingVariableOf(const Model& model) {
    const Structure& structure = model.structure;
    const VariableSet infected = structure.populations.front().members & structure.infected;
    const std::vector<int> candidates =
        membersOf((infected & structure.infectious) != 0 ? infected & structure.infectious : infected);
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
        for (const int to : membersOf(paths.after(only(from))))
            neighbours.addBothWays(from, to);
    VariableSet catching = 0;
    for (const ReadFlow& flow : flows)
        catching |= flow.newInfection ? only(*flow.to) : 0;

    structure.homes.resize(model.size());
    for (VariableSet left = structure.infected; left != 0;) {
        const VariableSet members = neighbours.reachedFrom(only(std::countr_zero(left)));
        const VariableSet susceptible = members & paths.before(catching) & ~structure.infected;
        findHomes(model, paths, structure.populations.emplace_back(Population{members, susceptible}));
        left &= ~members;
    }
    // Hosts catch the infection, as a free virus does not, and recover, as vectors do not.
    std::ranges::stable_sort(structure.populations, std::greater(), [&](const Population& population) {
        const bool recovers =
            (paths.after(population.members & structure.infected) & ~structure.infected) != 0;
        return std::pair((population.members & catching) != 0, recovers);
    });
    structure.infectious = infectiousOf(model, algebra, flows);
    structure.leading = leadingVariableOf(model);
    findPopulationSizes(model, flows);
}

} // namespace epiphase
