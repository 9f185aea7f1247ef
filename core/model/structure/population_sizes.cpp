#include "core/model/structure/population_sizes.h"

#include "core/base/names.h"
#include "core/base/unicode.h"
#include "core/language/expression/calculus.h"

#include <algorithm>

namespace epiphase {
namespace {

/// A smaller divisor of β S I could as well be a duration, so it is a size only if its name begins with N.
constexpr double minUnnamedSize = 50;

bool couldBeASize(const Model& model, NodeId id) {
    const Node node = model.graph[id];
    if (node.varies())
        return false;
    const bool namedN = node.op == Op::Parameter && model.symbols.constants[node.a].starts_with('N');
    return typicalValue(model, id) >= minUnnamedSize || (namedN && typicalValue(model, id) > 0);
}

/// The value of the variable at which an affine factor such as 1 − I/N vanishes, with the other variables at
/// zero.
std::optional<NodeId> capacityIn(Model& model, NodeId bracket, int variable) {
    Graph& graph = model.graph;
    if (!graph[bracket].variables.contains(variable) || !isAffine(graph, bracket))
        return std::nullopt;
    const double root = -typicalValue(model, bracket) /
                        typicalValue(model, differentiate(graph, bracket, graph.variable(variable)));
    return root > 0 && std::isfinite(root) ? std::optional(graph.constant(root)) : std::nullopt;
}

/// In μ N − μ S the births have the factors of the deaths, with N in place of S.
std::optional<NodeId> sizeFromBirths(Model& model, const std::vector<AnalysedFlow>& flows,
                                     const Population& population) {
    for (const AnalysedFlow& birth : flows) {
        if (birth.from || !population.susceptible.contains(*birth.to))
            continue;
        for (const AnalysedFlow& death : flows) {
            std::vector<NodeId> perCapita = death.term.factors;
            std::vector<NodeId> rest = birth.term.factors;
            const bool fits = death.from == birth.to && !death.to &&
                              takeOut(perCapita, {model.graph.variable(*birth.to)}) &&
                              takeOut(rest, perCapita);
            if (fits && rest.size() == 1 && birth.term.divisors == death.term.divisors &&
                couldBeASize(model, rest[0]))
                return rest[0];
        }
    }
    return std::nullopt;
}

/// A divisor N of contact terms is the size of the population that takes part in all of them. The hosts are
/// preferred if several do.
void sizeFromContacts(Model& model, const std::vector<AnalysedFlow>& flows) {
    std::vector<Population>& populations = model.epidemiology.populations;
    std::map<NodeId, VariableSet> possibleOwners;
    for (const AnalysedFlow& flow : flows) {
        VariableSet inContact;
        for (const Population& population : populations)
            if (population.members.intersects(model.graph[flow.rate].variables))
                inContact |= population.members;
        for (const NodeId divisor : flow.term.divisors)
            if (flow.newInfection && flow.from && couldBeASize(model, divisor))
                possibleOwners.try_emplace(divisor, inContact).first->second &= inContact;
    }
    for (const auto& [size, owners] : possibleOwners) {
        if (std::ranges::count(populations, size, &Population::size) > 0)
            continue;
        // Prefer a matching subscript: N_m belongs with S_m.
        const Node node = model.graph[size];
        const std::string suffix = node.op == Op::Parameter ? model.symbols.constants[node.a].substr(1) : "";
        Population* owner = nullptr;
        for (Population& population : populations) {
            if (population.size || population.susceptible.empty() || !population.members.intersects(owners))
                continue;
            const std::string& name = model.symbols.quantities[population.susceptible.first()];
            if (!owner || (!suffix.empty() && name.substr(1) == suffix))
                owner = &population;
        }
        if (owner)
            owner->size = size;
    }
}

} // namespace

void findPopulationSizes(Model& model, const std::vector<AnalysedFlow>& flows) {
    std::vector<Population>& populations = model.epidemiology.populations;
    for (Population& population : populations) {
        population.size = sizeFromBirths(model, flows, population);
        for (const AnalysedFlow& flow : flows)
            for (const NodeId factor : flow.term.factors)
                if (!population.size && population.susceptible.empty() && flow.newInfection &&
                    population.members.contains(*flow.to))
                    population.size = capacityIn(model, factor, *flow.to);
    }
    sizeFromContacts(model, flows);
    // A parameter N that the equations do not use is taken as the number of hosts.
    if (const auto n = indexOf(model.parameterNames(), "N"); n && !populations.front().size) {
        const NodeId size = model.graph.parameter(*n);
        if (couldBeASize(model, size) &&
            !std::ranges::binary_search(model.graph.partsOf(model.dynamics.rates), size))
            populations.front().size = size;
    }
}

std::vector<Remainder> findRemainders(Model& model, std::span<const NodeId> quantities) {
    Graph& graph = model.graph;
    const Epidemiology& epidemiology = model.epidemiology;
    std::vector<Remainder> remainders;
    for (int k = model.size(); k < std::ssize(quantities); ++k) {
        const VariableSet others = graph[quantities[k]].variables;
        const auto isTakenOnce = [&](int i) {
            return graph.is(differentiate(graph, quantities[k], graph.variable(i)), -1);
        };
        // If another compartment, such as the vaccinated, is susceptible too, only the name identifies the
        // remainder as susceptible.
        const bool susceptible = !others.intersects(epidemiology.susceptible()) ||
                                 lowerCase(model.symbols.quantities[k]).starts_with('s');
        if (!others.empty() && std::ranges::all_of(others.members(), isTakenOnce))
            remainders.push_back({k, others, susceptible, quantities[k]});
    }
    return remainders;
}

} // namespace epiphase
