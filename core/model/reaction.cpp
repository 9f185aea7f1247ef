#include "core/model/reaction.h"

namespace epiphase {

std::vector<Reaction::Amount> Reaction::changes() const {
    std::map<int, int> net;
    for (const Amount& reactant : reactants)
        net[reactant.variable] -= reactant.count;
    for (const Amount& product : products)
        net[product.variable] += product.count;
    for (const int counter : counted.members())
        ++net[counter];
    std::vector<Amount> result;
    for (const auto& [variable, count] : net)
        if (count != 0)
            result.push_back({variable, count});
    return result;
}

VariableSet Reaction::losses() const {
    VariableSet set;
    for (const Amount& change : changes())
        if (change.count < 0)
            set.insert(change.variable);
    return set;
}

VariableSet Reaction::gains() const {
    VariableSet set;
    for (const Amount& change : changes())
        if (change.count > 0)
            set.insert(change.variable);
    return set;
}

} // namespace epiphase
