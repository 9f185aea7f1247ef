#include "core/model/structure/infected_set.h"

#include "core/language/expression/calculus.h"

#include <algorithm>

namespace epiphase {
namespace {

class InfectedSetCompleter {
public:
    InfectedSetCompleter(const Model& model, ExactAlgebra& algebra, const std::vector<AnalysedFlow>& flows)
        : graph_(model.graph), algebra_(algebra), flows_(flows) {
        for (const auto& [variable, parameter] : model.dynamics.changedParameters)
            parameters_.insert(variable);
        for (const AnalysedFlow& flow : flows) {
            if (flow.to && !flow.from && graph_[flow.rate].variables.empty())
                likelyUninfected_.insert(*flow.to);
            if (isContact(flow) && flow.to)
                likelyUninfected_.insert(*flow.from);
        }
    }

    /// Whether the flow is a contact term: it vanishes when its source is zero, and also when its other
    /// variables are.
    [[nodiscard]] bool isContact(const AnalysedFlow& flow) const {
        const VariableSet others =
            flow.from ? graph_[flow.rate].variables & ~(VariableSet::of(*flow.from) | parameters_)
                      : VariableSet();
        return flow.needsSource && !others.empty() && algebra_.vanishes(flow.rate, others);
    }

    /// A minimal set of further variables that make the flow vanish when they are zero. For β S V it is V, in
    /// preference to the source S.
    [[nodiscard]] std::optional<VariableSet> zerosThatStop(const AnalysedFlow& flow,
                                                           VariableSet zeros) const {
        const VariableSet all = graph_[flow.rate].variables & ~(zeros | parameters_);
        const VariableSet source = flow.from ? VariableSet::of(*flow.from) & all : VariableSet();
        // Rates such as β S I/N have no value with every variable at zero, so single ones are tried too.
        std::vector<VariableSet> trials{all & ~likelyUninfected_ & ~source, all & ~source};
        for (const VariableSet& group : {all & ~likelyUninfected_ & ~source, source, all & likelyUninfected_})
            for (const int variable : group.members())
                trials.push_back(VariableSet::of(variable));
        trials.push_back(all);
        for (VariableSet chosen : trials) {
            if (!algebra_.vanishes(flow.rate, zeros | chosen))
                continue;
            for (const VariableSet& group : {likelyUninfected_, ~likelyUninfected_})
                for (const int variable : (chosen & group).members())
                    if (algebra_.vanishes(flow.rate, zeros | (chosen & ~VariableSet::of(variable))))
                        chosen.erase(variable);
            return chosen;
        }
        return std::nullopt;
    }

    [[nodiscard]] std::optional<VariableSet> complete(const Model& model, const VariableSet stated) const {
        VariableSet set = stated;
        for (VariableSet before; set != before;) {
            before = set;
            for (const AnalysedFlow& flow : flows_) {
                if (!flow.to || !set.contains(*flow.to) ||
                    algebra_.vanishes(model.dynamics.rates[*flow.to], set))
                    continue;
                if (!algebra_.vanishes(flow.rate, set) && !isImport(flow, set))
                    set |= zerosThatStop(flow, set).value_or(VariableSet());
            }
        }
        const bool invariant = staysZero(model, algebra_, set);
        // A constant force of infection stops only when there are no susceptibles either.
        const auto infectsInto = [&](VariableSet infected) {
            return std::ranges::any_of(flows_, [&](const AnalysedFlow& flow) {
                return isContact(flow) && flow.to && infected.contains(*flow.to) &&
                       !infected.contains(*flow.from);
            });
        };
        return infectsInto(set) || (invariant && !infectsInto(stated)) ? std::optional(set) : std::nullopt;
    }

    /// Whether the flow is a contact, caused by `infected`, in a population that they do not otherwise draw
    /// on.
    [[nodiscard]] bool isSpillover(const AnalysedFlow& flow, VariableSet infected) const {
        if (!flow.to || !isContact(flow) || infected.contains(*flow.to) || infected.contains(*flow.from))
            return false;
        return !isSusceptibleTo(infected, *flow.from) && algebra_.vanishes(flow.rate, infected);
    }

private:
    [[nodiscard]] bool isSusceptibleTo(VariableSet infected, int variable) const {
        return std::ranges::any_of(flows_, [&](const AnalysedFlow& flow) {
            return flow.from == variable && flow.to && infected.contains(*flow.to) && isContact(flow) &&
                   algebra_.vanishes(flow.rate, infected);
        });
    }

    /// Whether the flow takes susceptibles at a rate that no other variable affects, as visitors' infections
    /// do. They do not become infected variables for that.
    [[nodiscard]] bool isImport(const AnalysedFlow& flow, VariableSet infected) const {
        return flow.from && !isContact(flow) && isSusceptibleTo(infected, *flow.from);
    }

    const Graph& graph_;
    ExactAlgebra& algebra_;
    const std::vector<AnalysedFlow>& flows_;
    /// The variables that have a constant inflow or are the source of a contact term.
    VariableSet likelyUninfected_;
    VariableSet parameters_; ///< The variables that stand for parameters which events change.
};

/// Whether the variable has gains, and none without itself.
bool breeds(const Model& model, ExactAlgebra& algebra, const std::vector<AnalysedFlow>& flows, int variable) {
    return std::ranges::any_of(flows, [&](const AnalysedFlow& flow) { return flow.to == variable; }) &&
           staysZero(model, algebra, VariableSet::of(variable));
}

} // namespace

bool staysZero(const Model& model, ExactAlgebra& algebra, VariableSet set) {
    return !set.empty() && std::ranges::all_of(set.members(), [&](int i) {
        return algebra.vanishes(model.dynamics.rates[i], set);
    });
}

std::optional<VariableSet> completeInfectedSet(const Model& model, ExactAlgebra& algebra,
                                               const std::vector<AnalysedFlow>& flows, VariableSet stated) {
    return InfectedSetCompleter(model, algebra, flows).complete(model, stated);
}

VariableSet detectInfectedSet(const Model& model, ExactAlgebra& algebra,
                              const std::vector<AnalysedFlow>& flows) {
    const InfectedSetCompleter completer(model, algebra, flows);
    VariableSet detected;
    for (const AnalysedFlow& flow : flows) {
        if (!flow.to || detected.contains(*flow.to) || isAffine(model.graph, flow.rate))
            continue;
        // β I (1 − I) could be logistic growth, and a source that breeds could be prey. Then only the names
        // tell: the target's begins with I or E, or the source's with S.
        const char initial = model.symbols.quantities[*flow.to].front();
        const bool isNamedSo = initial == 'I' || initial == 'E' ||
                               (flow.from && model.symbols.quantities[*flow.from].front() == 'S');
        const bool couldBeEcology = !flow.from || breeds(model, algebra, flows, *flow.from);
        if ((flow.from && !completer.isContact(flow)) || (couldBeEcology && !isNamedSo))
            continue;
        // The flow is an infection if the individuals that it produces go on to cause more of it.
        const auto causes = completer.zerosThatStop(flow, {});
        const auto set = causes ? completer.complete(model, *causes) : std::nullopt;
        if (set && staysZero(model, algebra, *set) && (*set).contains(*flow.to) &&
            !(flow.from && (*set).contains(*flow.from)))
            detected |= *set;
    }
    // Dead-end hosts cause no further infection, so the search above misses them.
    for (const AnalysedFlow& flow : flows) {
        if (detected.empty() || !completer.isSpillover(flow, detected))
            continue;
        if (const VariableSet wider = detected | VariableSet::of(*flow.to); staysZero(model, algebra, wider))
            detected = wider;
    }
    return detected;
}

} // namespace epiphase
