#include "core/model/structure/flow_matching.h"

#include "core/base/capacity.h"
#include "core/language/expression/calculus.h"

#include <algorithm>

namespace epiphase {
namespace {

using Flows = std::vector<AnalysedFlow>;

/// Every term begins as a flow from or to the outside, and leaves those lists when it is matched.
class Matcher {
public:
    Matcher(Model& model, ExactAlgebra& algebra) : model_(model), graph_(model.graph), algebra_(algebra) {}

    Flows match() && {
        for (const Reaction& reaction : model_.dynamics.reactions)
            addTyped(reaction);
        const VariableSet typed = model_.dynamics.reactionVariables();
        VariableSet needed;
        for (int i = 0; i < model_.size(); ++i) {
            needed |= graph_[model_.dynamics.rates[i]].variables;
            if (typed.contains(i))
                continue;
            for (const Term& term : termsOf(model_, model_.dynamics.rates[i], i))
                add(i, term);
        }
        // A counter such as C' = β S I repeats the gain of I, so its gains are matched last.
        std::stable_partition(gains_.begin(), gains_.end(),
                              [&](const AnalysedFlow& gain) { return needed.contains(*gain.to); });
        if (gains_.size() + losses_.size() <= capacity::matchedTerms) {
            joinComplements();
            matchAll();
            expandTermsThatMatch();
            matchAll();
        }
        for (const Flows* rest : {&gains_, &losses_})
            matched_.insert(matched_.end(), rest->begin(), rest->end());
        return std::move(matched_);
    }

private:
    AnalysedFlow unmatched(int variable, const Term& term) {
        return term.negative ? flowOf(model_, algebra_, variable, std::nullopt, term)
                             : flowOf(model_, algebra_, std::nullopt, variable, term);
    }

    void add(int variable, const Term& term) {
        Flows& list = term.negative ? losses_ : gains_;
        list.push_back(unmatched(variable, term));
    }

    /// The parts of a typed rate. A difference such as (γ − u) I stays whole, unless the part subtracted
    /// takes from the target and so is a flow in the opposite direction.
    std::vector<Term> partsOfRate(const Reaction& reaction) {
        const VariableSet targets = reaction.gains();
        const int variable = (targets.empty() ? reaction.losses() : targets).first();
        std::vector<Term> forward;
        std::vector<Term> parts;
        for (const Term& term : termsOf(model_, reaction.propensity, variable)) {
            const bool returns =
                term.negative && !targets.empty() && algebra_.vanishes(productOf(graph_, term), targets);
            (returns ? parts : forward).push_back(term);
        }
        const auto firstLoss = std::stable_partition(forward.begin(), forward.end(),
                                                     [](const Term& term) { return !term.negative; });
        if (firstLoss != forward.begin() && firstLoss != forward.end())
            forward = {factoredSum(graph_, forward)};
        parts.insert(parts.begin(), forward.begin(), forward.end());
        return parts;
    }

    /// A typed transfer of one individual needs no matching.
    void addTyped(const Reaction& reaction) {
        const std::vector<Reaction::Amount> changes = reaction.changes();
        const bool isTransfer = changes.size() == 2 && changes[0].count * changes[1].count == -1;
        for (const Term& part : partsOfRate(reaction)) {
            if (isTransfer) {
                const bool firstLoses = (changes[0].count < 0) != part.negative;
                matched_.push_back(flowOf(model_, algebra_, changes[firstLoses ? 0 : 1].variable,
                                          changes[firstLoses ? 1 : 0].variable, part));
                continue;
            }
            for (const auto& [variable, count] : changes) {
                Term term = part;
                term.negative ^= count < 0;
                if (std::abs(count) > 1)
                    term.factors.insert(term.factors.begin(), graph_.constant(std::abs(count)));
                add(variable, term);
            }
        }
    }

    /// R' = γ I − p γ I has the single gain (1 − p) γ I, since an outflow from R must depend on R.
    void joinComplements() {
        std::erase_if(losses_, [&](const AnalysedFlow& loss) {
            const auto gain = std::ranges::find_if(gains_, [&](const AnalysedFlow& each) {
                return each.to == loss.from && each.varyingForm == loss.varyingForm;
            });
            if (loss.needsSource || gain == gains_.end() || loss.isDelayed || gain->isDelayed ||
                typicalValue(model_, gain->rate, 1) < typicalValue(model_, loss.rate, 1))
                return false;
            Term taken = loss.term;
            taken.negative = true;
            *gain = unmatched(*gain->to, factoredSum(graph_, {gain->term, taken}));
            return true;
        });
    }

    /// Ranks the losses that equal a gain. If k T V is lost by both target cells and virus, the flow to
    /// infected cells comes from the target cells.
    [[nodiscard]] auto matchPenalty(const AnalysedFlow& loss, int target) const {
        const bool madeByTarget = std::ranges::any_of(gains_, [&](const AnalysedFlow& gain) {
            return gain.to == loss.from && graph_[gain.rate].variables == VariableSet::of(target);
        });
        return std::tuple(!loss.needsSource, model_.epidemiology.declaredInfectedSet().contains(*loss.from),
                          madeByTarget);
    }

    void matchEquals() {
        for (std::size_t k = 0; k < gains_.size();) {
            const int target = *gains_[k].to;
            auto best = losses_.end();
            for (auto loss = losses_.begin(); loss != losses_.end(); ++loss) {
                const bool fits =
                    loss->from != target && algebra_.formOf(loss->rate) == algebra_.formOf(gains_[k].rate);
                if (fits &&
                    (best == losses_.end() || matchPenalty(*loss, target) < matchPenalty(*best, target)))
                    best = loss;
            }
            if (best == losses_.end()) {
                ++k;
                continue;
            }
            matched_.push_back(flowOf(model_, algebra_, best->from, target, gains_[k].term));
            losses_.erase(best);
            gains_.erase(gains_.begin() + static_cast<std::ptrdiff_t>(k));
        }
    }

    /// Finds like terms in `pieces` that sum to `whole`, as p f and (1 − p) f sum to f, and moves them to the
    /// matched flows.
    bool matchSplit(const AnalysedFlow& whole, Flows& pieces) {
        constexpr std::size_t maxPieces = 8;
        std::vector<int> likeTerms;
        for (int k = 0; k < std::ssize(pieces) && likeTerms.size() < maxPieces; ++k) {
            const bool elsewhere = whole.from ? pieces[k].to != whole.from : pieces[k].from != whole.to;
            if (elsewhere && pieces[k].varyingForm == whole.varyingForm)
                likeTerms.push_back(k);
        }
        for (unsigned subset = 1; subset < 1U << likeTerms.size(); ++subset) {
            std::vector<int> chosen;
            for (int k = 0; k < std::ssize(likeTerms); ++k)
                if ((subset >> k & 1U) != 0)
                    chosen.push_back(k);
            std::vector<NodeId> rates;
            for (const int k : chosen)
                rates.push_back(pieces[likeTerms[k]].rate);
            if (rates.size() < 2 || !algebra_.isSumOf(whole.rate, rates))
                continue;
            for (const int k : chosen) {
                const AnalysedFlow& piece = pieces[likeTerms[k]];
                matched_.push_back(flowOf(model_, algebra_, whole.from ? whole.from : piece.from,
                                          whole.to ? whole.to : piece.to, piece.term));
            }
            for (; !chosen.empty(); chosen.pop_back())
                pieces.erase(pieces.begin() + likeTerms[chosen.back()]);
            return true;
        }
        return false;
    }

    void matchAll() {
        matchEquals();
        std::erase_if(losses_, [&](const AnalysedFlow& loss) { return matchSplit(loss, gains_); });
        std::erase_if(gains_, [&](const AnalysedFlow& gain) { return matchSplit(gain, losses_); });
    }

    /// Expands a term if one of its parts then has a match. With k = γ + μ, the loss k I is expanded because
    /// γ I is a gain of R.
    void expandTermsThatMatch() {
        struct Candidate {
            AnalysedFlow whole;
            Flows pieces;
        };
        std::vector<Candidate> candidates;
        Flows everything;
        for (Flows* list : {&gains_, &losses_}) {
            for (const AnalysedFlow& whole : std::exchange(*list, {})) {
                const int variable = whole.from ? *whole.from : *whole.to;
                Candidate& candidate = candidates.emplace_back(Candidate{whole, {}});
                for (Term term : termsOf(model_, whole.rate, variable, Expansion::Thorough)) {
                    term.negative ^= whole.from.has_value();
                    candidate.pieces.push_back(unmatched(variable, term));
                }
                everything.insert(everything.end(), candidate.pieces.begin(), candidate.pieces.end());
            }
        }
        for (const auto& [whole, pieces] : candidates) {
            // The linear part b I of b I (1 − V) is not a flow, even if another equation loses b I.
            const bool linear = isAffine(graph_, whole.rate);
            const auto hasMatch = [&](const AnalysedFlow& piece) {
                return (linear || !isAffine(graph_, piece.rate)) &&
                       std::ranges::any_of(everything, [&](const AnalysedFlow& other) {
                           const bool opposite = piece.from ? other.to && other.to != piece.from
                                                            : other.from && other.from != piece.to;
                           return opposite && algebra_.formOf(other.rate) == algebra_.formOf(piece.rate);
                       });
            };
            for (const AnalysedFlow& flow : std::ranges::any_of(pieces, hasMatch) ? pieces : Flows{whole}) {
                Flows& list = flow.from ? losses_ : gains_;
                list.push_back(flow);
            }
        }
    }

    Model& model_;
    Graph& graph_;
    ExactAlgebra& algebra_;
    Flows gains_;
    Flows losses_;
    Flows matched_;
};

/// The ratio of the loss to the gain, if it is a fraction such as I/N or p.
std::optional<Term> fractionLost(Model& model, const Term& gain, Term loss) {
    Graph& graph = model.graph;
    Term numbers;
    Term named = gain;
    for (const auto list : {&Term::factors, &Term::divisors}) {
        std::erase_if(named.*list, [&](NodeId id) { return graph[id].op == Op::Constant; });
        numbers.*list = gain.*list;
        takeOut(numbers.*list, named.*list);
        if (!takeOut(loss.*list, named.*list))
            return std::nullopt;
    }
    for (const NodeId number : numbers.factors)
        if (!takeOut(loss.factors, {number}))
            loss.divisors.push_back(number);
    for (const NodeId number : numbers.divisors)
        if (!takeOut(loss.divisors, {number}))
            loss.factors.push_back(number);
    const NodeId fraction = productOf(graph, loss);
    // Numerical coefficients alone are no evidence that the two terms belong together. But if the fraction
    // involves only infected variables, R0 is the same either way.
    const bool sharesAParameter = graph[productOf(graph, named)].usesParameters;
    const bool harmless = graph[fraction].variables.isSubsetOf(model.epidemiology.infectedSet()) ||
                          graph[fraction].op == Op::Variable;
    loss.negative = true;
    const bool belongs = graph[fraction].variables.empty()
                             ? sharesAParameter && graph[fraction].usesParameters
                             : sharesAParameter || harmless;
    return belongs ? std::optional(loss) : std::nullopt;
}

/// The losses that are fractions of `common`, which is part of the gain's term. Marks them as absorbed. Only
/// losses to the outside, or back to the gain's own source, are considered.
std::vector<Term> absorbLosses(Model& model, const AnalysedFlow& gain, const Term& common,
                               const std::vector<AnalysedFlow>& flows, std::vector<bool>& absorbed) {
    std::map<std::size_t, Term> fractions;
    bool hasOtherLoss = false;
    for (std::size_t k = 0; k < flows.size(); ++k) {
        if (absorbed[k] || flows[k].from != gain.to)
            continue;
        const auto fraction =
            flows[k].to == gain.from ? fractionLost(model, common, flows[k].term) : std::nullopt;
        if (fraction)
            fractions[k] = *fraction;
        else
            hasOtherLoss = true;
    }
    std::vector<Term> bracket;
    for (const auto& [k, fraction] : fractions) {
        const bool isConstant = model.graph[productOf(model.graph, fraction)].variables.empty();
        // In r I − r d I, with no other loss, the second term is recovery. A return flow that depends on the
        // state is a process of its own.
        if (isConstant ? !hasOtherLoss : gain.from.has_value())
            continue;
        bracket.push_back(fraction);
        absorbed[k] = true;
    }
    return bracket;
}

/// The factors of a gain that a loss may be the remainder of: each bracket, and the unwritten factor 1.
std::vector<Term> bracketsOf(const Graph& graph, const Term& gain) {
    std::vector<Term> brackets{Term{}};
    for (const NodeId factor : gain.factors)
        if (const Op op = graph[factor].op; op == Op::Add || op == Op::Subtract || op == Op::Negate)
            brackets.push_back({.factors = {factor}});
    return brackets;
}

} // namespace

AnalysedFlow flowOf(Model& model, ExactAlgebra& algebra, std::optional<int> from, std::optional<int> to,
                    const Term& term) {
    Graph& graph = model.graph;
    AnalysedFlow flow{{from, to, productOf(graph, term)}, term};
    flow.term.negative = false;
    const NodeId varyingPart = productOf(graph, varyingPartOf(graph, term));
    flow.isDelayed = model.dynamics.time == TimeKind::Delay && hasDelay(graph, varyingPart);
    flow.varyingForm = algebra.formOf(flow.isDelayed ? withoutDelays(graph, varyingPart) : varyingPart);
    flow.needsSource = from && graph[flow.rate].variables.contains(*from) &&
                       algebra.vanishes(flow.rate, VariableSet::of(*from));
    return flow;
}

std::vector<AnalysedFlow> matchFlows(Model& model, ExactAlgebra& algebra) {
    return Matcher(model, algebra).match();
}

void refactorInfections(Model& model, ExactAlgebra& algebra, std::vector<AnalysedFlow>& flows) {
    Graph& graph = model.graph;
    const VariableSet infected = model.epidemiology.infectedSet();
    std::vector<bool> absorbed(flows.size());
    for (AnalysedFlow& gain : flows) {
        const bool isInfection =
            gain.to && infected.contains(*gain.to) && !(gain.from && infected.contains(*gain.from));
        if (!isInfection || graph[gain.rate].variables.empty())
            continue;
        for (const Term& bracket : bracketsOf(graph, gain.term)) {
            Term common = gain.term;
            takeOut(common.factors, bracket.factors);
            std::vector<Term> sum = absorbLosses(model, gain, common, flows, absorbed);
            if (sum.empty())
                continue;
            sum.insert(sum.begin(), bracket);
            common.factors.push_back(productOf(graph, factoredSum(graph, sum)));
            gain = flowOf(model, algebra, gain.from, gain.to, common);
        }
    }
    std::vector<AnalysedFlow> kept;
    for (std::size_t k = 0; k < flows.size(); ++k)
        if (!absorbed[k])
            kept.push_back(flows[k]);
    flows = std::move(kept);
}

} // namespace epiphase
