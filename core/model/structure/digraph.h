#pragma once

#include "core/language/expression/graph.h"

namespace epiphase {

/// Arrows between variables, for asking who can get where.
class Digraph {
public:
    explicit Digraph(int size) : targets_(size) {}

    void add(int from, int to) { targets_[from] |= only(to); }
    void addBothWays(int a, int b) {
        add(a, b);
        add(b, a);
    }

    [[nodiscard]] VariableSet after(VariableSet set) const {
        VariableSet next = 0;
        for (const int variable : membersOf(set))
            next |= targets_[variable];
        return next;
    }

    [[nodiscard]] VariableSet before(VariableSet set) const {
        VariableSet previous = 0;
        for (int variable = 0; variable < std::ssize(targets_); ++variable)
            previous |= (targets_[variable] & set) != 0 ? only(variable) : 0;
        return previous;
    }

    /// The set itself, and all that any number of arrows lead to.
    [[nodiscard]] VariableSet reachedFrom(VariableSet set) const {
        while ((after(set) & ~set) != 0)
            set |= after(set);
        return set;
    }

private:
    std::vector<VariableSet> targets_;
};

} // namespace epiphase
