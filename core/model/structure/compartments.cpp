#include "core/model/structure/compartments.h"

#include "core/language/expression/calculus.h"
#include "core/language/expression/printer.h"
#include "core/model/structure/box_layout.h"
#include "core/model/structure/flow_list.h"
#include "core/model/structure/indexed_arcs.h"
#include "core/model/structure/terms.h"
#include <algorithm>

namespace epiphase {
namespace {

/// Two flow rates are equal if their relative difference is at most this.
constexpr double flowBalanceTolerance = 1e-9;

/// The per-capita death rate, if one parameter is that for all the remainder's other compartments. If there
/// is only one such compartment, the parameter's name must also begin with "mu".
std::optional<NodeId> deathRateOf(Model& model, const std::vector<Flow>& flows, const Remainder& remainder) {
    for (int k = 0; k < std::ssize(model.symbols.parameters); ++k) {
        const NodeId rate = model.graph.parameter(k);
        const auto diesAtThisRate = [&](int variable) {
            const NodeId deaths = model.graph.multiply(rate, model.graph.variable(variable));
            return std::ranges::any_of(flows, [&](const Flow& flow) {
                return flow.from == variable && !flow.to && flow.rate == deaths;
            });
        };
        if (std::ranges::all_of(remainder.others.members(), diesAtThisRate) &&
            (!remainder.others.isSingleton() || model.symbols.constants[k].starts_with("mu")))
            return rate;
    }
    return std::nullopt;
}

/// Redirects the other compartments' external flows to and from the remainder. Births and deaths that balance
/// stay external, and the remainder then gets its own.
void connectRemainder(Model& model, std::vector<Flow>& flows, const Remainder& remainder) {
    Graph& graph = model.graph;
    const NodeId populationSize = withZeros(graph, {&remainder.formula, 1}, remainder.others).front();
    const std::optional<NodeId> mortality = deathRateOf(model, flows, remainder);
    const auto isBirth = [&](const Flow& flow) {
        return !flow.from && flow.to < model.size() && remainder.others.contains(*flow.to) &&
               !graph[flow.rate].varies();
    };
    const NodeId turnover = graph.multiply(mortality.value_or(graph.constant(0)), populationSize);
    double births = 0;
    for (const Flow& flow : flows)
        births += isBirth(flow) ? typicalValue(model, flow.rate) : 0;
    const bool bornIntoRemainder = births == 0 && remainder.susceptible;
    const bool balances =
        mortality && (bornIntoRemainder ||
                      std::abs(births - typicalValue(model, turnover)) <= flowBalanceTolerance * births);
    for (Flow& flow : flows) {
        const int end = flow.from.value_or(flow.to.value_or(0));
        if ((flow.from && flow.to) || end >= model.size() || !remainder.others.contains(end))
            continue;
        if (balances &&
            (isBirth(flow) || (flow.from && flow.rate == graph.multiply(*mortality, graph.variable(end)))))
            continue;
        std::optional<int>& open = flow.from ? flow.to : flow.from;
        open = remainder.quantity;
    }
    if (!balances)
        return;
    flows.push_back({remainder.quantity, std::nullopt, graph.multiply(*mortality, remainder.formula)});
    if (bornIntoRemainder)
        flows.push_back({std::nullopt, remainder.quantity, turnover});
}

/// Whether the remainder's flows stop when their source is empty. Terms that only keep fractions summing to 1
/// do not, and must not be drawn as flows of individuals.
bool outflowsVanishWhenEmpty(Model& model, const std::vector<Flow>& flows, const Remainder& remainder) {
    const double populationSize = typicalValue(model, remainder.formula);
    const double equalShare = populationSize / remainder.others.size();
    return std::ranges::all_of(flows, [&](const Flow& flow) {
        const double usual = std::abs(typicalValue(model, flow.rate, equalShare / 2));
        if (flow.from == remainder.quantity)
            return std::abs(typicalValue(model, flow.rate, equalShare)) <= flowBalanceTolerance * usual;
        return flow.to != remainder.quantity || !flow.from || *flow.from >= model.size() ||
               model.graph[flow.rate].variables.contains(*flow.from);
    });
}

std::vector<Flow> flowsWithRemainders(Model& model) {
    std::vector<Flow> flows = model.epidemiology.flows;
    std::erase_if(flows, [&](const Flow& flow) { return !flow.from && model.isCounter(*flow.to); });
    VariableSet completed;
    for (const Remainder& remainder : model.epidemiology.remainders) {
        if (remainder.others.intersects(completed))
            continue;
        std::vector<Flow> connected = flows;
        connectRemainder(model, connected, remainder);
        if (!outflowsVanishWhenEmpty(model, connected, remainder))
            continue;
        completed |= remainder.others;
        model.epidemiology.names[remainder.formula] = model.symbols.quantities[remainder.quantity];
        flows = std::move(connected);
    }
    return flows;
}

/// The infected variables in which the flow is of first order at the disease-free state. This excludes one
/// that appears only in a population size N.
std::vector<int> causesOf(Model& model, const Arc& arc) {
    Graph& graph = model.graph;
    const VariableSet infected = model.epidemiology.infectedSet();
    const bool sheds = !arc.from && arc.to < model.size() && infected.contains(*arc.to);
    VariableSet candidates =
        arc.newInfection || sheds ? graph[arc.formula].variables & infected : VariableSet();
    if (!arc.newInfection && sheds)
        candidates.erase(*arc.to);
    std::vector<int> causes;
    for (const int variable : candidates.members()) {
        if (std::ranges::count(causes, model.symbols.firstEntryOf(variable)) > 0)
            continue;
        const NodeId slope = differentiate(graph, arc.formula, graph.variable(variable));
        if (!graph.is(withZeros(graph, {&slope, 1}, infected).front(), 0))
            causes.push_back(variable);
    }
    return causes.empty() ? (candidates & model.epidemiology.infectious).members() : causes;
}

/// Orders the boxes with the hosts first, and within each population the never-infected compartments first.
std::vector<int> inOrderOfInfection(const Model& model, const std::vector<Arc>& arcs) {
    const Epidemiology& epidemiology = model.epidemiology;
    std::vector<int> quantities;
    for (int k = 0; k < std::ssize(model.symbols.quantities); ++k)
        if (std::ranges::any_of(arcs, [&](const Arc& arc) { return arc.from == k || arc.to == k; }))
            quantities.push_back(k);
    std::ranges::stable_sort(quantities, {}, [&](int k) {
        const auto remainder = std::ranges::find(epidemiology.remainders, k, &Remainder::quantity);
        const bool derived = remainder != epidemiology.remainders.end();
        const VariableSet own = derived ? remainder->others : VariableSet::of(k);
        const auto population = std::ranges::find_if(
            epidemiology.populations, [&](const Population& each) { return each.members.intersects(own); });
        const bool naive = derived ? remainder->susceptible
                                   : !own.intersects(epidemiology.downstream | epidemiology.infectedSet());
        return std::pair(population - epidemiology.populations.begin(), std::pair(!naive, derived != naive));
    });
    return quantities;
}

} // namespace

Compartments compartmentsOf(Model model, const Declarations* indexedCopy) {
    const Symbols& symbols = model.symbols;
    std::vector<Arc> arcs = mergeFlows(model, flowsWithRemainders(model));
    Compartments result{.omitsFlowsBetweenGroups = std::ranges::any_of(arcs, [&](const Arc& arc) {
                            return arc.from && arc.to &&
                                   symbols.firstEntryOf(*arc.from) == symbols.firstEntryOf(*arc.to);
                        })};
    if (!symbols.indexedQuantities.empty())
        arcs = oneCopyOf(model, arcs, indexedCopy);
    if (model.epidemiology.infected.empty() &&
        std::ranges::none_of(arcs, [](const Arc& arc) { return arc.from && arc.to; }))
        return {};
    const std::vector<int> quantities = inOrderOfInfection(model, arcs);
    const auto boxOf = [&](std::optional<int> quantity) {
        return quantity ? std::optional(
                              static_cast<int>(std::ranges::find(quantities, *quantity) - quantities.begin()))
                        : std::nullopt;
    };
    for (const int quantity : quantities)
        result.boxes.push_back(
            {.quantity = symbols.totalOf(quantity), .label = Text::symbol(nameInCopy(model, quantity))});
    std::vector<NodeId> rates;
    for (const Arc& arc : arcs) {
        Compartments::Arrow& arrow = result.arrows.emplace_back(Compartments::Arrow{
            boxOf(arc.from), boxOf(arc.to), arc.rate ? display(*arc.rate) : Text{}, arc.newInfection});
        for (const int cause : causesOf(model, arc))
            if (const int box = boxOf(symbols.firstEntryOf(cause)).value_or(0);
                box < std::ssize(quantities) && std::ranges::count(arrow.causes, box) == 0)
                arrow.causes.push_back(box);
        arrow.parameters = model.parametersIn(arc.formula);
        rates.push_back(arc.formula);
    }
    result.rates = Program(model.graph, rates, model.size());
    placeBoxes(result);
    return result;
}

} // namespace epiphase
