#include "core/model/structure/new_infections.h"

#include "core/language/expression/calculus.h"

#include <algorithm>

namespace epiphase {
namespace {

/// An unmatched gain may still be progression between infected compartments, or shedding.
bool comesFromTheInfected(const Model& model, const std::vector<AnalysedFlow>& flows,
                          const AnalysedFlow& gain) {
    const VariableSet infected = model.epidemiology.infectedSet();
    const auto leaves = [&](VariableSet sources) {
        return std::ranges::any_of(flows, [&](const AnalysedFlow& loss) {
            return loss.needsSource && sources.contains(*loss.from) && loss.varyingForm == gain.varyingForm;
        });
    };
    const VariableSet variables = model.graph[gain.rate].variables;
    const VariableSet others = infected & ~VariableSet::of(*gain.to);
    const bool oneProducer = variables.isSingleton() && variables.intersects(others);
    return !leaves(~infected) && (oneProducer || leaves(others));
}

void markByHeuristic(const Model& model, std::vector<AnalysedFlow>& flows) {
    const VariableSet infected = model.epidemiology.infectedSet();
    enum class Evidence { Clear, Nonlinear, Linear, None };
    const auto evidenceFor = [&](const AnalysedFlow& flow) {
        if (!flow.to || !infected.contains(*flow.to) ||
            !model.graph[flow.rate].variables.intersects(infected))
            return Evidence::None;
        if (flow.from && infected.contains(*flow.from))
            return Evidence::None;
        if (flow.needsSource)
            return Evidence::Clear;
        if (isAffine(model.graph, flow.rate))
            return Evidence::Linear;
        return comesFromTheInfected(model, flows, flow) ? Evidence::Nonlinear : Evidence::Clear;
    };
    // Shedding and vertical transmission count only if no other term qualifies.
    Evidence best = Evidence::Linear;
    for (const AnalysedFlow& flow : flows)
        best = std::min(best, evidenceFor(flow));
    for (AnalysedFlow& flow : flows)
        flow.newInfection = evidenceFor(flow) == best;
}

void markStated(Model& model, ExactAlgebra& algebra, std::vector<AnalysedFlow>& flows, int variable,
                NodeId stated) {
    for (const Term& term : termsOf(model, stated, variable)) {
        const AnalysedFlow named = flowOf(model, algebra, std::nullopt, variable, term);
        for (AnalysedFlow& flow : flows)
            flow.newInfection |= flow.to == variable && flow.varyingForm == named.varyingForm;
    }
}

/// Those who leave a compartment a fixed time after their infection are new infections that it has lost, and
/// that the next has gained. As a transition they would put the transmission rate into V.
void addDelayedInfections(Model& model, const std::vector<AnalysedFlow>& flows, InfectionTerms& terms) {
    const VariableSet infected = model.epidemiology.infectedSet();
    for (const AnalysedFlow& flow : flows) {
        const auto isRepeated = [&](const AnalysedFlow& other) {
            return other.newInfection && other.varyingForm == flow.varyingForm;
        };
        if (!flow.isDelayed || !flow.from || !infected.contains(*flow.from) ||
            std::ranges::none_of(flows, isRepeated))
            continue;
        // In β I − γ I(t − τ) the loss has the form of the infection only because both are linear.
        if (flow.needsSource && isAffine(model.graph, flow.rate))
            continue;
        terms.rows.push_back(*flow.from);
        terms.terms.push_back(model.graph.negate(flow.rate));
        if (flow.to && infected.contains(*flow.to)) {
            terms.rows.push_back(*flow.to);
            terms.terms.push_back(flow.rate);
        }
    }
}

} // namespace

InfectionTerms findNewInfections(Model& model, ExactAlgebra& algebra, std::vector<AnalysedFlow>& flows,
                                 const std::map<int, NodeId>& stated) {
    InfectionTerms result{.stated = !stated.empty()};
    for (const auto& [variable, node] : stated) {
        markStated(model, algebra, flows, variable, node);
        result.rows.push_back(variable);
        result.terms.push_back(node);
    }
    if (stated.empty())
        markByHeuristic(model, flows);
    for (const AnalysedFlow& flow : flows) {
        if (flow.newInfection && stated.empty()) {
            result.rows.push_back(*flow.to);
            result.terms.push_back(flow.rate);
        }
    }
    result.incidenceTerms = static_cast<int>(result.terms.size());
    if (stated.empty())
        addDelayedInfections(model, flows, result);
    result.values = Program(model.graph, result.terms, model.size());
    result.gradients =
        Program(model.graph, jacobianOf(model.graph, result.terms, model.size()), model.size());
    return result;
}

} // namespace epiphase
