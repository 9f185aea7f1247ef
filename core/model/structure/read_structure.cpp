#include "core/model/structure/read_structure.h"

#include "core/base/capacity.h"
#include "core/base/names.h"
#include "core/language/expression/calculus.h"
#include "core/model/structure/infected_set.h"
#include "core/model/structure/mismatched_flows.h"
#include "core/model/structure/new_infections.h"
#include "core/model/structure/past_integrals.h"
#include "core/model/structure/populations.h"
#include "core/model/structure/random_probing.h"

#include <algorithm>

namespace epiphase {
namespace {

Text infectedLine(const Model& model, VariableSet set) {
    std::vector<Text> names;
    for (const int variable : set.members()) {
        const IndexedQuantity* indexed =
            model.source.hasIndices ? model.symbols.indexedQuantityOf(variable) : nullptr;
        const bool isWhole =
            indexed && !indexOf(model.symbols.quantities, indexed->name) &&
            std::ranges::all_of(indexed->entries, [&](int entry) { return set.contains(entry); });
        if (!isWhole || variable == indexed->entries.front())
            names.push_back(Text::literal(isWhole ? indexed->name : model.symbols.quantities[variable]));
    }
    return Text::pattern("infected: %1").arg(Text::join(names, ", "));
}

void findInfected(Model& model, ExactAlgebra& algebra, const std::vector<AnalysedFlow>& flows) {
    Epidemiology& epidemiology = model.epidemiology;
    if (!epidemiology.declaresInfected) {
        const VariableSet detected = model.source.dialect == Dialect::Epiphase
                                         ? detectInfectedSet(model, algebra, flows)
                                         : VariableSet();
        epidemiology.infected = detected.members();
        epidemiology.hasInvariantDiseaseFreeSet = staysZero(model, algebra, detected);
        if (!detected.empty())
            model.source.notices.push_back(
                {Text::tr(
                     "This looks like an epidemic model. For $R_0$ from its equations, add the line “%1”.")
                     .arg(infectedLine(model, detected)),
                 {},
                 {FixIt::adding(infectedLine(model, detected).render())}});
        return;
    }
    const VariableSet declared = epidemiology.infectedSet();
    const auto completed = completeInfectedSet(model, algebra, flows, declared);
    epidemiology.hasInvariantDiseaseFreeSet = completed && staysZero(model, algebra, *completed);
    if (!completed || *completed == declared)
        return;
    epidemiology.infected = completed->members();
    model.source.notices.push_back(
        {Text::tr("More variables carry the infection than are listed, so the line is read as “%1”.")
             .arg(infectedLine(model, *completed))});
}

/// Each conservation law eliminates its last uninfected variable, which in SIR is R. An infected variable
/// recovered by subtraction would lose its precision when it is tiny.
std::vector<ConservationLaw> findConservationLaws(Model& model, ExactAlgebra& algebra) {
    std::vector<int> order = VariableSet::firstN(model.size()).members();
    std::ranges::reverse(order);
    std::stable_partition(order.begin(), order.end(),
                          [&](int i) { return !model.epidemiology.infectedSet().contains(i); });
    const auto lawsOf = [&](std::span<const NodeId> rates) {
        std::vector<ConservationLaw> laws;
        for (ExactAlgebra::Relation& relation : algebra.relationsAmong(rates, order))
            laws.push_back({std::move(relation.weights), relation.pivot});
        return laws;
    };
    std::vector<ConservationLaw> conservationLaws = lawsOf(model.dynamics.rates);
    if (model.dynamics.time == TimeKind::Delay) {
        std::vector<NodeId> steadyRates;
        for (const NodeId rate : model.dynamics.rates)
            steadyRates.push_back(withoutDelays(model.graph, rate));
        return withPastIntegrals(model, algebra, lawsOf(steadyRates)).value_or(conservationLaws);
    }
    return conservationLaws;
}

VariableSet findCounters(const Model& model, const std::vector<AnalysedFlow>& flows) {
    const VariableSet all = VariableSet::firstN(model.size());
    VariableSet counters = all & ~model.epidemiology.infectedSet();
    for (const ConservationLaw& law : model.dynamics.conservationLaws)
        for (int i = 0; i < model.size(); ++i)
            counters &= law.weights[i] != 0 ? ~VariableSet::of(i) : all;
    for (const AnalysedFlow& flow : flows)
        counters &= flow.from ? ~VariableSet::of(*flow.from) : all;
    // One counter may integrate another.
    for (VariableSet before; counters != before;) {
        before = counters;
        for (int i = 0; i < model.size(); ++i)
            counters &= ~(model.graph[model.dynamics.rates[i]].variables &
                          (counters.contains(i) ? VariableSet::of(i) : all));
    }
    return counters == all ? VariableSet() : counters;
}

} // namespace

void readStructure(Model& model, const std::map<int, NodeId>& newInfections) {
    Epidemiology& epidemiology = model.epidemiology;
    ExactAlgebra algebra(model.graph, model.defaultValues());
    const bool firstOrder =
        std::ranges::none_of(model.variables(), [](const std::string& name) { return name.ends_with('\''); });
    std::vector<AnalysedFlow> flows;
    if (firstOrder || model.epidemiology.declaresInfected) {
        flows = matchFlows(model, algebra);
        findInfected(model, algebra, flows);
    }
    model.dynamics.conservationLaws = findConservationLaws(model, algebra);
    if (algebra.isIncomplete() || flows.size() > capacity::matchedTerms) {
        model.dynamics.conservationLaws = probeConservationLaws(model);
        model.source.notices.push_back(
            {Text::tr("The model is too large for symbolic algebra. Its conservation laws were found "
                      "numerically, and some flows may not be matched.")});
    }
    if (!epidemiology.infected.empty() && flows.size() <= capacity::matchedTerms)
        std::ranges::move(findMismatchedFlows(model, flows), std::back_inserter(model.source.notices));
    if (!epidemiology.infected.empty()) {
        refactorInfections(model, algebra, flows);
        model.epidemiology.infectionTerms = findNewInfections(model, algebra, flows, newInfections);
        findPopulations(model, algebra, flows);
    }
    if (!epidemiology.infected.empty() || !model.dynamics.conservationLaws.empty())
        for (NodeId& rate : model.dynamics.rates)
            rate = algebra.withoutCancellation(rate);
    // A model with a loss that continues when its compartment is empty is not compartmental, whatever the
    // loss's current sign. A term in time alone, as in 20 − 10 cos t, is exempt: it is the seasonal part of a
    // gain.
    const bool takesFromEmpty = std::ranges::any_of(flows, [&](const AnalysedFlow& flow) {
        const Node rate = model.graph[flow.rate];
        return flow.from && !flow.needsSource && !(rate.usesTime && rate.variables.empty());
    });
    if (epidemiology.infected.empty() && (!firstOrder || takesFromEmpty || !preservesPositivity(model)))
        return;
    if (!epidemiology.infected.empty()) {
        const std::vector<NodeId> diseaseFree =
            withZeros(model.graph, model.dynamics.rates, epidemiology.infectedSet());
        epidemiology.diseaseFreeField = Program(model.graph, diseaseFree, model.size());
        epidemiology.diseaseFreeJacobian =
            Program(model.graph, jacobianOf(model.graph, diseaseFree, model.size()), model.size());
    }
    epidemiology.counters = findCounters(model, flows);
    std::vector<NodeId> rates;
    for (const AnalysedFlow& flow : flows) {
        epidemiology.flows.push_back({flow.from, flow.to, flow.rate, flow.newInfection});
        rates.push_back(flow.rate);
    }
    epidemiology.flowRates = Program(model.graph, rates, model.size());
}

} // namespace epiphase
