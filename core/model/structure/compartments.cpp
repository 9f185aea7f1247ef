#include "core/model/structure/compartments.h"

#include "core/language/expression/calculus.h"
#include "core/language/expression/printer.h"
#include "core/model/structure/box_layout.h"
#include "core/model/structure/flow_list.h"
#include "core/model/structure/terms.h"
#include <algorithm>

namespace epiphase {
namespace {

/// Sums that agree to this share are the same but for rounding.
constexpr double agreement = 1e-9;

/// The parameter μ, if all whom the remainder completes die at that rate. With one of them, only its name
/// tells.
std::optional<NodeId> deathRateOf(Model& model, const std::vector<Flow>& flows, const Remainder& rest) {
    for (int k = 0; k < std::ssize(model.symbols.parameters); ++k) {
        const NodeId rate = model.graph.parameter(k);
        const auto diesSo = [&](int variable) {
            const NodeId deaths = model.graph.multiply(rate, model.graph.variable(variable));
            return std::ranges::any_of(flows, [&](const Flow& flow) {
                return flow.from == variable && !flow.to && flow.rate == deaths;
            });
        };
        if (std::ranges::all_of(rest.others.members(), diesSo) &&
            (!rest.others.isSingleton() || model.symbols.constants[k].starts_with("mu")))
            return rate;
    }
    return std::nullopt;
}

/// Whoever leaves the others enters the remainder, and the other way round. Births and deaths that balance
/// are told apart from that, and the remainder then has its own.
void connectRemainder(Model& model, std::vector<Flow>& flows, const Remainder& rest) {
    Graph& graph = model.graph;
    const NodeId total = withZeros(graph, {&rest.formula, 1}, rest.others).front();
    const std::optional<NodeId> mortality = deathRateOf(model, flows, rest);
    const auto isBirth = [&](const Flow& flow) {
        return !flow.from && flow.to < model.size() && rest.others.contains(*flow.to) &&
               !graph[flow.rate].varies();
    };
    const NodeId turnover = graph.multiply(mortality.value_or(graph.constant(0)), total);
    double births = 0;
    for (const Flow& flow : flows)
        births += isBirth(flow) ? typicalValue(model, flow.rate) : 0;
    const bool bornThere = births == 0 && rest.susceptible;
    const bool balances =
        mortality && (bornThere || std::abs(births - typicalValue(model, turnover)) <= agreement * births);
    for (Flow& flow : flows) {
        const int end = flow.from.value_or(flow.to.value_or(0));
        if ((flow.from && flow.to) || end >= model.size() || !rest.others.contains(end))
            continue;
        if (balances &&
            (isBirth(flow) || (flow.from && flow.rate == graph.multiply(*mortality, graph.variable(end)))))
            continue;
        std::optional<int>& open = flow.from ? flow.to : flow.from;
        open = rest.quantity;
    }
    if (!balances)
        return;
    flows.push_back({rest.quantity, std::nullopt, graph.multiply(*mortality, rest.formula)});
    if (bornThere)
        flows.push_back({std::nullopt, rest.quantity, turnover});
}

/// Terms such as those that keep fractions summing to 1 would be drawn as people who move, and nobody does.
bool takesOnlyWhoIsThere(Model& model, const std::vector<Flow>& flows, const Remainder& rest) {
    const double total = typicalValue(model, rest.formula);
    const double shared = total / rest.others.size();
    return std::ranges::all_of(flows, [&](const Flow& flow) {
        const double usual = std::abs(typicalValue(model, flow.rate, shared / 2));
        if (flow.from == rest.quantity)
            return std::abs(typicalValue(model, flow.rate, shared)) <= agreement * usual;
        return flow.to != rest.quantity || !flow.from || *flow.from >= model.size() ||
               model.graph[flow.rate].variables.contains(*flow.from);
    });
}

std::vector<Flow> flowsWithRemainders(Model& model) {
    std::vector<Flow> flows = model.epidemiology.flows;
    std::erase_if(flows, [&](const Flow& flow) { return !flow.from && model.isCounter(*flow.to); });
    VariableSet completed;
    for (const Remainder& rest : model.epidemiology.remainders) {
        if (rest.others.intersects(completed))
            continue;
        std::vector<Flow> connected = flows;
        connectRemainder(model, connected, rest);
        if (!takesOnlyWhoIsThere(model, connected, rest))
            continue;
        completed |= rest.others;
        model.epidemiology.names[rest.formula] = model.symbols.quantities[rest.quantity];
        flows = std::move(connected);
    }
    return flows;
}

/// Those of the infected whose first few would start the flow. One who only adds to a total N does not.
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
        const NodeId slope = differentiate(graph, arc.formula, graph.variable(variable));
        if (!graph.is(withZeros(graph, {&slope, 1}, infected).front(), 0))
            causes.push_back(variable);
    }
    return causes.empty() ? (candidates & model.epidemiology.infectious).members() : causes;
}

/// The hosts first, and in each population those who have never been infected.
std::vector<int> inOrderOfInfection(const Model& model, const std::vector<Arc>& arcs) {
    const Epidemiology& epidemiology = model.epidemiology;
    std::vector<int> quantities;
    for (int k = 0; k < std::ssize(model.symbols.quantities); ++k)
        if (std::ranges::any_of(arcs, [&](const Arc& arc) { return arc.from == k || arc.to == k; }))
            quantities.push_back(k);
    std::ranges::stable_sort(quantities, {}, [&](int k) {
        const auto rest = std::ranges::find(epidemiology.remainders, k, &Remainder::quantity);
        const bool derived = rest != epidemiology.remainders.end();
        const VariableSet own = derived ? rest->others : VariableSet::of(k);
        const auto population = std::ranges::find_if(
            epidemiology.populations, [&](const Population& each) { return each.members.intersects(own); });
        const bool naive = derived ? rest->susceptible
                                   : !own.intersects(epidemiology.downstream | epidemiology.infectedSet());
        return std::pair(population - epidemiology.populations.begin(), std::pair(!naive, derived != naive));
    });
    return quantities;
}

} // namespace

Compartments compartmentsOf(Model model) {
    const std::vector<Arc> arcs = mergeFlows(model, flowsWithRemainders(model));
    if (model.epidemiology.infected.empty() &&
        std::ranges::none_of(arcs, [](const Arc& arc) { return arc.from && arc.to; }))
        return {};
    const std::vector<int> quantities = inOrderOfInfection(model, arcs);
    const auto boxOf = [&](std::optional<int> quantity) {
        return quantity ? std::optional(
                              static_cast<int>(std::ranges::find(quantities, *quantity) - quantities.begin()))
                        : std::nullopt;
    };
    Compartments result;
    for (const int quantity : quantities)
        result.boxes.push_back({quantity});
    std::vector<NodeId> rates;
    for (const Arc& arc : arcs) {
        Compartments::Arrow& arrow = result.arrows.emplace_back(Compartments::Arrow{
            boxOf(arc.from), boxOf(arc.to), arc.rate ? display(*arc.rate) : Text{}, arc.newInfection});
        for (const int cause : causesOf(model, arc))
            if (const int box = boxOf(cause).value_or(0); box < std::ssize(quantities))
                arrow.causes.push_back(box);
        arrow.parameters = model.parametersIn(arc.formula);
        rates.push_back(arc.formula);
    }
    result.rates = Program(model.graph, rates, model.size());
    placeBoxes(result);
    return result;
}

} // namespace epiphase
