#include "core/model/structure/population_sizes.h"

#include "core/base/names.h"
#include "core/base/unicode.h"
#include "core/language/expression/calculus.h"

#include <algorithm>

namespace epiphase {
namespace {

/// A smaller number under β S I is as likely a duration.
constexpr double minUnnamedSize = 50;

bool couldBeASize(const Model& model, NodeId id) {
    const Node node = model.graph[id];
    if (node.varies())
        return false;
    const bool namedN = node.op == Op::Parameter && model.symbols.constants[node.a].starts_with('N');
    return typicalValue(model, id) >= minUnnamedSize || (namedN && typicalValue(model, id) > 0);
}

/// Where an affine bracket such as 1 − I/N is zero with only that variable filled.
std::optional<NodeId> capacityIn(Model& model, NodeId bracket, int variable) {
    Graph& graph = model.graph;
    if (!graph[bracket].variables.contains(variable) || !isAffine(graph, bracket))
        return std::nullopt;
    const double full = -typicalValue(model, bracket) /
                        typicalValue(model, differentiate(graph, bracket, graph.variable(variable)));
    return full > 0 && std::isfinite(full) ? std::optional(graph.constant(full)) : std::nullopt;
}

/// In μ N − μ S the births have the factors of the deaths, with N in place of S.
std::optional<NodeId> sizeFromBirths(Model& model, const std::vector<ReadFlow>& flows,
                                     const Population& population) {
    for (const ReadFlow& birth : flows) {
        if (birth.from || !population.susceptible.contains(*birth.to))
            continue;
        for (const ReadFlow& death : flows) {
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

/// The N under a contact belongs to one of the two who meet: the one that is there every time, the hosts if
/// both are.
void sizeFromContacts(Model& model, const std::vector<ReadFlow>& flows) {
    std::vector<Population>& populations = model.epidemiology.populations;
    std::map<NodeId, VariableSet> possibleOwners;
    for (const ReadFlow& flow : flows) {
        VariableSet meeting;
        for (const Population& population : populations)
            if (population.members.intersects(model.graph[flow.rate].variables))
                meeting |= population.members;
        for (const NodeId divisor : flow.term.divisors)
            if (flow.newInfection && flow.from && couldBeASize(model, divisor))
                possibleOwners.try_emplace(divisor, meeting).first->second &= meeting;
    }
    for (const auto& [size, owners] : possibleOwners) {
        if (std::ranges::count(populations, size, &Population::size) > 0)
            continue;
        // N_m goes with S_m.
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

void findPopulationSizes(Model& model, const std::vector<ReadFlow>& flows) {
    std::vector<Population>& populations = model.epidemiology.populations;
    for (Population& population : populations) {
        population.size = sizeFromBirths(model, flows, population);
        for (const ReadFlow& flow : flows)
            for (const NodeId factor : flow.term.factors)
                if (!population.size && population.susceptible.empty() && flow.newInfection &&
                    population.members.contains(*flow.to))
                    population.size = capacityIn(model, factor, *flow.to);
    }
    sizeFromContacts(model, flows);
    // N = 1000 beside equations that do not use it can mean nothing else.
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
        // Where the vaccinated can be infected too, only its name tells.
        const bool susceptible = !others.intersects(epidemiology.susceptible()) ||
                                 lowerCase(model.symbols.quantities[k]).starts_with('s');
        if (!others.empty() && std::ranges::all_of(others.members(), isTakenOnce))
            remainders.push_back({k, others, susceptible, quantities[k]});
    }
    return remainders;
}

} // namespace epiphase
