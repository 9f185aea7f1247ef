#pragma once

#include "core/language/expression/graph.h"

namespace epiphase {

/// A directed graph on the variables, for reachability queries.
class Digraph {
public:
    explicit Digraph(int size) : targets_(size) {}

    void add(int from, int to) { targets_[from] |= VariableSet::of(to); }
    void addBothWays(int a, int b) {
        add(a, b);
        add(b, a);
    }

    [[nodiscard]] VariableSet after(VariableSet set) const {
        VariableSet next{};
        for (const int variable : set.members())
            next |= targets_[variable];
        return next;
    }

    [[nodiscard]] VariableSet before(VariableSet set) const {
        VariableSet previous{};
        for (int variable = 0; variable < std::ssize(targets_); ++variable)
            if (targets_[variable].intersects(set))
                previous.insert(variable);
        return previous;
    }

    /// The vertices reachable from the set, including the set itself.
    [[nodiscard]] VariableSet reachedFrom(VariableSet set) const {
        while (!after(set).isSubsetOf(set))
            set |= after(set);
        return set;
    }

private:
    std::vector<VariableSet> targets_;
};

} // namespace epiphase
