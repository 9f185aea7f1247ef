#pragma once

#include "core/model/resolver.h"

namespace epiphase {

/// Compiles a model's inequalities and intervals into its feasible region, its parameter constraints, its
/// time span and its parameter ranges.
class ConditionBuilder {
public:
    ConditionBuilder(const Declarations& declarations, Model& model, Resolver& resolver)
        : declared_(declarations), model_(model), graph_(model.graph), resolver_(resolver) {}

    void resolve();
    void resolveSpan();
    /// Call this once every formula is resolved.
    void constrainDelays();
    /// Call this after readStructure(). Populations are assumed to be non-negative, unless an initial value
    /// is negative.
    void compile(const Values& initialValues);
    void chooseParameterRanges();

private:
    struct ResolvedInterval {
        const Interval* interval;
        Node subject;
        NodeId low;
        NodeId high;
    };

    void addCondition(const Syntax& lesser, const Syntax& greater, bool strict, bool assumed = false);
    /// Empty if an end of the interval depends on the state or on time.
    [[nodiscard]] std::optional<ParameterRange> parameterRangeOf(const ResolvedInterval& resolved) const;
    [[nodiscard]] bool looksLikePopulations(const Values& initialValues) const;
    std::vector<Range> compileRegion();

    const Declarations& declared_;
    Model& model_;
    Graph& graph_;
    Resolver& resolver_;
    std::vector<NodeId> regionMargins_;
    std::vector<NodeId> limitMargins_;
    std::vector<ResolvedInterval> intervals_;
};

} // namespace epiphase
