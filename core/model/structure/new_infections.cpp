#include "core/model/structure/new_infections.h"

#include "core/language/expression/calculus.h"

#include <algorithm>

namespace epiphase {
namespace {

/// A gain that no loss matches exactly may still be the infected moving on, or what they shed.
bool comesFromTheInfected(const Model& model, const std::vector<ReadFlow>& flows, const ReadFlow& gain) {
    const VariableSet infected = model.epidemiology.infectedSet();
    const auto leaves = [&](VariableSet sources) {
        return std::ranges::any_of(flows, [&](const ReadFlow& loss) {
            return loss.needsSource && sources.contains(*loss.from) && loss.likeness == gain.likeness;
        });
    };
    const VariableSet variables = model.graph[gain.rate].variables;
    const VariableSet others = infected & ~VariableSet::of(*gain.to);
    const bool oneProducer = variables.isSingleton() && variables.intersects(others);
    return !leaves(~infected) && (oneProducer || leaves(others));
}

void markOurChoice(const Model& model, std::vector<ReadFlow>& flows) {
    const VariableSet infected = model.epidemiology.infectedSet();
    enum class Evidence { Clear, Nonlinear, Linear, None };
    const auto evidenceFor = [&](const ReadFlow& flow) {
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
    // Shedding and vertical transmission count only where nothing else would.
    Evidence best = Evidence::Linear;
    for (const ReadFlow& flow : flows)
        best = std::min(best, evidenceFor(flow));
    for (ReadFlow& flow : flows)
        flow.newInfection = evidenceFor(flow) == best;
}

void markStated(Model& model, ExactAlgebra& algebra, std::vector<ReadFlow>& flows, int variable,
                NodeId stated) {
    for (const Term& term : termsOf(model, stated, variable)) {
        const ReadFlow named = flowOf(model, algebra, std::nullopt, variable, term);
        for (ReadFlow& flow : flows)
            flow.newInfection |= flow.to == variable && flow.likeness == named.likeness;
    }
}

} // namespace

InfectionTerms findNewInfections(Model& model, ExactAlgebra& algebra, std::vector<ReadFlow>& flows,
                                 const std::map<int, NodeId>& stated) {
    InfectionTerms result{.stated = !stated.empty()};
    for (const auto& [variable, node] : stated) {
        markStated(model, algebra, flows, variable, node);
        result.rows.push_back(variable);
        result.terms.push_back(node);
    }
    if (stated.empty())
        markOurChoice(model, flows);
    for (const ReadFlow& flow : flows) {
        if (flow.newInfection && stated.empty()) {
            result.rows.push_back(*flow.to);
            result.terms.push_back(flow.rate);
        }
    }
    result.values = Program(model.graph, result.terms, model.size());
    result.gradients =
        Program(model.graph, jacobianOf(model.graph, result.terms, model.size()), model.size());
    return result;
}

} // namespace epiphase
