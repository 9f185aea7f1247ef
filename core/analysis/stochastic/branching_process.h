#pragma once

#include "core/analysis/stochastic/reaction_network.h"
#include "core/base/linear_algebra.h"

namespace epiphase {

/// While cases are few, each lives and infects by itself. Its kinds are the infected variables, in their
/// order.
class BranchingProcess {
public:
    BranchingProcess(const ReactionNetwork& system, const Values& parameters);

    /// Takes the rates that a case meets among these uninfected heads. False if one is negative or has no
    /// value.
    bool linearizeAt(const Values& counts, double time);
    [[nodiscard]] int typeCount() const { return static_cast<int>(variables_.size()); }
    /// The greatest and the least rate at which anything happens to a case.
    [[nodiscard]] Range eventRateRange() const;
    /// How the expected numbers of cases change.
    [[nodiscard]] Vector growthOf(const Vector& cases) const;
    /// The backward equation: how the chances that a lineage dies out change, as its start moves into the
    /// past.
    [[nodiscard]] Vector backwardEquation(const Vector& probabilities) const;
    /// Those chances, if the rates stay as they are.
    [[nodiscard]] Vector extinctionProbabilities() const;
    /// The infected among all the heads.
    [[nodiscard]] Vector casesIn(const Values& counts) const { return toVector(counts)(variables_); }
    [[nodiscard]] int typeOf(int variable) const;

private:
    /// What can happen to a case: it infects or sheds and stays, or else it moves on.
    struct Transition {
        int type = 0;
        bool stays = false;
        std::optional<int> child{};
        double rate = 0;
    };

    const ReactionNetwork& system_;
    std::vector<int> variables_;
    Evaluator perCase_;
    std::vector<Transition> transitions_;
};

} // namespace epiphase
