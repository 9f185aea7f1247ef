#include "core/model/structure/infected_set.h"

#include "core/language/expression/calculus.h"

#include <algorithm>

namespace epiphase {
namespace {

class Completer {
public:
    Completer(const Model& model, ExactAlgebra& algebra, const std::vector<ReadFlow>& flows)
        : graph_(model.graph), algebra_(algebra), flows_(flows) {
        for (const ReadFlow& flow : flows) {
            if (flow.to && !flow.from && graph_[flow.rate].variables.empty())
                unlikely_.insert(*flow.to);
            if (isMeeting(flow) && flow.to)
                unlikely_.insert(*flow.from);
        }
    }

    /// Whether it takes from its source at a rate that some other variable is needed for.
    [[nodiscard]] bool isMeeting(const ReadFlow& flow) const {
        const VariableSet others =
            flow.from ? graph_[flow.rate].variables & ~VariableSet::of(*flow.from) : VariableSet();
        return flow.needsSource && !others.empty() && algebra_.vanishes(flow.rate, others);
    }

    /// The fewest further variables whose zeros stop the flow. In β S V it is V, and not the S that it takes
    /// from.
    [[nodiscard]] std::optional<VariableSet> stoppers(const ReadFlow& flow, VariableSet zeros) const {
        const VariableSet all = graph_[flow.rate].variables & ~zeros;
        const VariableSet source = flow.from ? VariableSet::of(*flow.from) & all : VariableSet();
        // Rates such as β S I/N have no value with every variable at zero, so single ones are tried too.
        std::vector<VariableSet> trials{all & ~unlikely_ & ~source, all & ~source};
        for (const VariableSet group : {all & ~unlikely_ & ~source, source, all & unlikely_})
            for (const int variable : group.members())
                trials.push_back(VariableSet::of(variable));
        trials.push_back(all);
        for (VariableSet chosen : trials) {
            if (!algebra_.vanishes(flow.rate, zeros | chosen))
                continue;
            for (const VariableSet group : {unlikely_, ~unlikely_})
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
            for (const ReadFlow& flow : flows_) {
                if (!flow.to || !set.contains(*flow.to) ||
                    algebra_.vanishes(model.dynamics.rates[*flow.to], set))
                    continue;
                if (!algebra_.vanishes(flow.rate, set))
                    set |= stoppers(flow, set).value_or(VariableSet());
            }
        }
        const bool invariant = staysZero(model, algebra_, set);
        // A constant force of infection stops only when there are no susceptibles either.
        const auto infectsInto = [&](VariableSet infected) {
            return std::ranges::any_of(flows_, [&](const ReadFlow& flow) {
                return isMeeting(flow) && flow.to && infected.contains(*flow.to) &&
                       !infected.contains(*flow.from);
            });
        };
        return infectsInto(set) || (invariant && !infectsInto(stated)) ? std::optional(set) : std::nullopt;
    }

private:
    const Graph& graph_;
    ExactAlgebra& algebra_;
    const std::vector<ReadFlow>& flows_;
    VariableSet unlikely_; ///< To be infected: they are born, or something takes from them on meeting.
};

} // namespace

bool staysZero(const Model& model, ExactAlgebra& algebra, VariableSet set) {
    return !set.empty() && std::ranges::all_of(set.members(), [&](int i) {
        return algebra.vanishes(model.dynamics.rates[i], set);
    });
}

std::optional<VariableSet> completeInfectedSet(const Model& model, ExactAlgebra& algebra,
                                               const std::vector<ReadFlow>& flows, VariableSet stated) {
    return Completer(model, algebra, flows).complete(model, stated);
}

VariableSet offerInfectedSet(const Model& model, ExactAlgebra& algebra, const std::vector<ReadFlow>& flows) {
    const Completer completer(model, algebra, flows);
    VariableSet offered;
    for (const ReadFlow& flow : flows) {
        if (!flow.to || offered.contains(*flow.to) || isAffine(model.graph, flow.rate))
            continue;
        // Without a compartment of susceptibles, β I (1 − I) is logistic growth unless its name says
        // otherwise.
        const char initial = model.symbols.quantities[*flow.to].front();
        if (flow.from ? !completer.isMeeting(flow) : initial != 'I' && initial != 'E')
            continue;
        // It is an infection if those whom it makes go on to cause more of it.
        const auto causes = completer.stoppers(flow, {});
        const auto set = causes ? completer.complete(model, *causes) : std::nullopt;
        if (set && staysZero(model, algebra, *set) && (*set).contains(*flow.to) &&
            !(flow.from && (*set).contains(*flow.from)))
            offered |= *set;
    }
    return offered;
}

} // namespace epiphase
