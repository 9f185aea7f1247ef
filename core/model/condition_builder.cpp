#include "core/model/condition_builder.h"

#include "core/base/capacity.h"
#include "core/language/expression/calculus.h"
#include "core/language/expression/printer.h"
#include "core/model/defaults.h"
#include "core/model/region.h"
#include "core/model/structure/random_probing.h"
#include "core/model/structure/terms.h"

namespace epiphase {

void ConditionBuilder::addCondition(const Syntax& lesser, const Syntax& greater, bool strict, bool assumed) {
    const NodeId low = resolver_.resolveBeforeEvents(lesser);
    const NodeId margin = graph_.subtract(resolver_.resolveBeforeEvents(greater), low);
    if (graph_[margin].usesTime)
        throw InputError(Text::tr("A condition cannot use t. For the time span write t in [0, 100]."),
                         lesser.at);
    const bool onState = !graph_[margin].variables.empty();
    const Text wording = typeset(Inequality{lesser, greater, strict, !lesser.hasNames()});
    Conditions& conditions = onState ? model_.dynamics.region : model_.dynamics.limits;
    std::vector<NodeId>& margins = onState ? regionMargins_ : limitMargins_;
    // The region is closed, because the disease-free state lies on its boundary.
    conditions.list.push_back({wording, strict && !onState, isAffine(graph_, margin), assumed, lesser.at});
    margins.push_back(margin);
    if (std::ssize(regionMargins_) + std::ssize(limitMargins_) > capacity::conditions)
        throw InputError(Text::tr("A model can have at most %1 conditions.").arg(capacity::conditions),
                         lesser.at);
}

void ConditionBuilder::constrainDelays() {
    for (const auto& [delay, time] : resolver_.delays()) {
        if (!(typicalValue(model_, delay) >= 0))
            throw InputError(
                Text::tr("This time is in the future. A formula can use only the present and the past."),
                time.at);
        if (!graph_[delay].usesParameters)
            continue;
        model_.dynamics.limits.list.push_back(
            {.wording = typeset(Inequality{time, Syntax::named("t")}), .at = time.at});
        limitMargins_.push_back(delay);
    }
}

void ConditionBuilder::resolve() {
    for (const Inequality& inequality : declared_.inequalities)
        addCondition(inequality.lesser, inequality.greater, inequality.strict);
    for (const Interval& interval : declared_.intervals) {
        const Node subject = graph_[resolver_.resolveBeforeEvents(interval.subject)];
        intervals_.push_back({&interval, subject, resolver_.resolveBeforeEvents(interval.low),
                              resolver_.resolveBeforeEvents(interval.high)});
        if (subject.op != Op::Parameter && subject.op != Op::Time) {
            addCondition(interval.low, interval.subject, false);
            addCondition(interval.subject, interval.high, false);
        }
    }
}

std::optional<ParameterRange> ConditionBuilder::parameterRangeOf(const ResolvedInterval& resolved) const {
    if (graph_[resolved.low].varies() || graph_[resolved.high].varies())
        return std::nullopt;
    const Values ends = defaultValuesOf(model_, {resolved.low, resolved.high});
    const ParameterRange parameterRange{{ends[0], ends[1]}, resolved.interval->logarithmic};
    if (!parameterRange.range.isUsable() || (parameterRange.logarithmic && ends[0] <= 0))
        throw InputError(
            Text::tr("A range goes from a smaller number to a larger one, both positive if it is “log”."),
            resolved.interval->low.at);
    return parameterRange;
}

void ConditionBuilder::resolveSpan() {
    for (const ResolvedInterval& resolved : intervals_) {
        const std::optional<ParameterRange> parameterRange =
            resolved.subject.op == Op::Time ? parameterRangeOf(resolved) : std::nullopt;
        if (!parameterRange)
            continue;
        const auto [low, high] = parameterRange->range;
        model_.dynamics.startTime = declared_.initialValues.empty() ? low : model_.dynamics.startTime;
        const double startTime = model_.dynamics.startTime;
        model_.dynamics.endTime = high > startTime ? std::optional(high) : std::nullopt;
        model_.dynamics.past =
            low < startTime ? std::optional(Range{low, std::min(high, startTime)}) : std::nullopt;
        if (model_.dynamics.past && !model_.dynamics.isFlow())
            throw InputError(Text::tr("A map or a delay equation cannot be solved backward in time. Begin "
                                      "the span at the initial time, $t$ = %1.")
                                 .arg(startTime, 10),
                             resolved.interval->low.at);
        if (model_.dynamics.past && !declared_.events.empty())
            throw InputError(Text::tr("Events cannot be integrated backward in time. Begin the span at the "
                                      "initial time, $t$ = %1.")
                                 .arg(startTime, 10),
                             resolved.interval->low.at);
    }
}

/// If no region is stated, the variables are taken as populations only if the model has infected variables or
/// a product of different variables. x' = x − x³ also preserves signs, but its negative equilibrium is of
/// interest.
bool ConditionBuilder::looksLikePopulations(const Values& initialValues) const {
    const bool interacts = std::ranges::any_of(graph_.partsOf(model_.dynamics.rates), [&](NodeId id) {
        const Node node = graph_[id];
        return node.op == Op::Multiply && !graph_[node.a].variables.empty() &&
               !graph_[node.b].variables.empty() && graph_[node.a].variables != graph_[node.b].variables;
    });
    return (interacts || !model_.epidemiology.infected.empty()) &&
           std::ranges::none_of(initialValues, [](double value) { return value < 0; });
}

std::vector<Range> ConditionBuilder::compileRegion() {
    model_.dynamics.region.margins = Program(graph_, regionMargins_, model_.size());
    model_.dynamics.region.gradients =
        Program(graph_, jacobianOf(graph_, regionMargins_, model_.size()), model_.size());
    return Region(model_.dynamics.region, model_.defaultValues()).bounds();
}

void ConditionBuilder::compile(const Values& initialValues) {
    const bool staysNonNegative = preservesPositivity(model_);
    std::vector<Range> bounds = compileRegion();
    const bool isPopulationModel = looksLikePopulations(initialValues);
    const bool allNonNegative = staysNonNegative && !model_.epidemiology.flows.empty() && isPopulationModel;
    VariableSet compartments = model_.epidemiology.declaredInfectedSet();
    for (const Population& population : model_.epidemiology.populations)
        if (isPopulationModel)
            compartments |= population.members;
    for (int i = 0; i < model_.size(); ++i)
        if (std::isinf(bounds[i].low) && (allNonNegative || compartments.contains(i)))
            addCondition(Syntax::number(0), Syntax::named(model_.symbols.quantities[i]), false, true);
    bounds = compileRegion();
    for (int i = 0; i < model_.size(); ++i) {
        const bool canVanish = std::ranges::any_of(model_.dynamics.ode.faces,
                                                   [&](VariableSet face) { return face.contains(i); });
        if (staysNonNegative || (canVanish && bounds[i].low == 0))
            model_.dynamics.ode.populations.insert(i);
    }
    model_.dynamics.limits.margins = Program(graph_, limitMargins_, 0);
    if (const auto* violation = Region(model_.dynamics.limits, model_.defaultValues()).violated(nullptr))
        throw InputError(
            Text::tr("The model's own values violate its constraint %1. Change one or the other.")
                .arg(violation->wording),
            violation->at);
}

void ConditionBuilder::chooseParameterRanges() {
    for (int k = 0; k < std::ssize(model_.symbols.parameters); ++k)
        model_.symbols.parameters[k].parameterRange = defaultParameterRange(model_, k);
    for (const ResolvedInterval& resolved : intervals_) {
        const std::optional<ParameterRange> parameterRange = parameterRangeOf(resolved);
        if (parameterRange && resolved.subject.op == Op::Parameter) {
            Parameter& parameter = model_.symbols.parameters[resolved.subject.a];
            parameter.parameterRange = *parameterRange;
            parameter.parameterRange.widen(parameter.value);
        }
    }
}

} // namespace epiphase
