#include "core/analysis/stochastic/conserving_reactions.h"

#include "core/analysis/stochastic/generic_rates.h"
#include "core/language/expression/calculus.h"

namespace epiphase {
namespace {

/// A weighted sum within this of an integer, or of zero, is taken as that.
constexpr double stoichiometryTolerance = 1e-9;
/// The most individuals that meet in one reaction found from equations.
constexpr int maxMolecularity = 3;

bool isOpenEnded(const Reaction& reaction) {
    return reaction.reactants.empty() || reaction.products.empty();
}

bool breaksALaw(const Model& model, const Reaction& reaction) {
    return std::ranges::any_of(model.dynamics.conservationLaws,
                               [&](const ConservationLaw& law) { return changeOf(law, reaction) != 0; });
}

bool hasOrder(Graph& graph, NodeId propensity, Reaction::Amount reactant) {
    for (int order = 1; order < reactant.count; ++order) {
        propensity = differentiate(graph, propensity, graph.variable(reactant.variable));
        if (!graph.is(withZeros(graph, std::array{propensity}, VariableSet::of(reactant.variable)).front(),
                      0))
            return false;
    }
    return true;
}

/// The reaction that has these net changes, if they are integers.
std::optional<Reaction> withChanges(const std::map<int, double>& changes, NodeId propensity) {
    Reaction reaction{.propensity = propensity};
    for (const auto& [variable, change] : changes) {
        const double count = std::round(change);
        if (std::abs(change - count) > stoichiometryTolerance || std::abs(count) > capacity::stoichiometry)
            return std::nullopt;
        if (count != 0)
            (count < 0 ? reaction.reactants : reaction.products)
                .push_back({variable, static_cast<int>(std::abs(count))});
    }
    return reaction;
}

/// One reaction with the mean effect of a group whose propensities are proportional.
std::optional<Reaction> joined(const Model& model, Graph& graph, GenericRates& rates,
                               const std::vector<Reaction>& group) {
    const NodeId unit = std::ranges::min(group, {}, [&](const Reaction& each) {
                            return rates.ratio(each.propensity, group.front().propensity);
                        }).propensity;
    for (int multiple = 1; multiple <= maxMolecularity; ++multiple) {
        std::map<int, double> changes;
        for (const Reaction& part : group)
            for (const auto& [variable, count] : part.changes())
                changes[variable] += multiple * count * rates.ratio(part.propensity, unit).value_or(0);
        const bool countsCases = changes.erase(model.size()) > 0;
        auto reaction = withChanges(changes, graph.divide(unit, graph.constant(multiple)));
        if (!reaction)
            continue;
        if (countsCases)
            reaction->counted.insert(model.size());
        const bool isMassAction = std::ranges::all_of(reaction->reactants, [&](Reaction::Amount reactant) {
            return reactant.count <= maxMolecularity && hasOrder(graph, unit, reactant);
        });
        return isMassAction && !breaksALaw(model, *reaction) ? reaction : std::nullopt;
    }
    return std::nullopt;
}

} // namespace

double changeOf(const ConservationLaw& law, const Reaction& reaction) {
    double sum = 0;
    for (const auto& [variable, count] : reaction.changes())
        sum += variable < std::ssize(law.weights) ? law.weights[variable] * count : 0;
    return std::abs(sum) > stoichiometryTolerance ? sum : 0;
}

void joinToConserve(const Model& model, Graph& graph, std::vector<Reaction>& reactions) {
    GenericRates rates(model, graph);
    for (std::size_t k = 0; k < reactions.size(); ++k) {
        if (!isOpenEnded(reactions[k]) || !breaksALaw(model, reactions[k]))
            continue;
        const auto belongs = [&, unit = reactions[k].propensity](const Reaction& each) {
            return rates.ratio(each.propensity, unit) > 0 && breaksALaw(model, each);
        };
        std::vector<Reaction> group;
        std::ranges::copy_if(reactions, std::back_inserter(group), belongs);
        const auto whole = joined(model, graph, rates, group);
        if (!whole)
            continue;
        std::erase_if(reactions, belongs);
        if (!whole->changes().empty())
            reactions.push_back(*whole);
        return joinToConserve(model, graph, reactions);
    }
}

std::vector<ConservationLaw> lawsKeptOnAverage(const Model& model, const std::vector<Reaction>& reactions) {
    std::vector<ConservationLaw> laws = model.dynamics.conservationLaws;
    std::erase_if(laws, [&](const ConservationLaw& law) {
        return std::ranges::none_of(
            reactions, [&](const Reaction& each) { return isOpenEnded(each) && changeOf(law, each) != 0; });
    });
    return laws;
}

} // namespace epiphase
