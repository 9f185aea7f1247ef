#pragma once

#include "core/model/resolver.h"

namespace epiphase {

/// Turns a model's inequalities and ranges into its region, its limits, its time span and its sliders'
/// tracks.
class ConditionBuilder {
public:
    ConditionBuilder(const Declarations& declarations, Model& model, Resolver& resolver)
        : declared_(declarations), model_(model), graph_(model.graph), resolver_(resolver) {}

    void resolve();
    void resolveSpan();
    /// Once the structure is known. It takes populations to be positive, unless the start is not.
    void compile(const Values& start);
    void chooseParameterRanges();

private:
    struct Ranged {
        const Interval* interval;
        Node subject;
        NodeId low;
        NodeId high;
    };

    void addCondition(const Syntax& lesser, const Syntax& greater, bool strict, bool assumed = false);
    /// Nothing if its ends move with the state.
    [[nodiscard]] std::optional<ParameterRange> parameterRangeOf(const Ranged& ranged) const;
    [[nodiscard]] bool looksLikePopulations(const Values& start) const;
    std::vector<Range> compileRegion();

    const Declarations& declared_;
    Model& model_;
    Graph& graph_;
    Resolver& resolver_;
    std::vector<NodeId> regionMargins_;
    std::vector<NodeId> limitMargins_;
    std::vector<Ranged> ranged_;
};

} // namespace epiphase
