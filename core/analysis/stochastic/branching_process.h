#pragma once

#include "core/analysis/stochastic/reaction_network.h"
#include "core/base/linear_algebra.h"

namespace epiphase {

/// While cases are few, each lives and infects by itself. Its kinds are the infected variables, in their
/// order.
class Lineages {
public:
    Lineages(const JumpSystem& system, const Values& parameters);

    /// Takes the rates that a case meets among these uninfected heads. False if one is negative or has no
    /// value.
    bool meet(const Values& heads, double time);
    [[nodiscard]] int kinds() const { return static_cast<int>(variables_.size()); }
    /// The greatest and the least rate at which anything happens to a case.
    [[nodiscard]] Range paces() const;
    /// How the expected numbers of cases change.
    [[nodiscard]] Vector growthOf(const Vector& cases) const;
    /// The backward equation: how the chances that a lineage dies out change, as its start moves into the
    /// past.
    [[nodiscard]] Vector driftOf(const Vector& chances) const;
    /// Those chances, if the rates stay as they are.
    [[nodiscard]] Vector extinction() const;
    /// The infected among all the heads.
    [[nodiscard]] Vector casesIn(const Values& heads) const { return toVector(heads)(variables_); }
    [[nodiscard]] int kindOf(int variable) const;

private:
    /// What can happen to a case: it infects or sheds and stays, or else it moves on.
    struct Fate {
        int kind = 0;
        bool stays = false;
        std::optional<int> child{};
        double rate = 0;
    };

    const JumpSystem& system_;
    std::vector<int> variables_;
    Evaluator perCase_;
    std::vector<Fate> fates_;
};

} // namespace epiphase
