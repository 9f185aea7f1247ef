#include "core/view/report/solution_warnings.h"

#include "core/analysis/numerics/bracketing.h"
#include "core/solve/event_locator.h"

namespace epiphase {

namespace {

/// The variables that stand for numbers of individuals.
VariableSet compartmentsOf(const Epidemiology& epidemiology) {
    VariableSet compartments;
    for (const Population& population : epidemiology.populations)
        compartments |= population.members;
    return compartments;
}

/// When a variable that starts at or above zero first falls below it by more than the solver's error.
std::optional<double> timeOfTurningNegative(const Trajectory& orbit, int variable) {
    constexpr double solverErrorBound = 1e-4;
    double peak = 0;
    int lastNonNegative = -1;
    for (int knot = 0; knot <= orbit.steps(); ++knot)
        peak = std::max(peak, std::abs(orbit.state(knot)[variable]));
    for (int knot = 0; knot <= orbit.steps(); ++knot) {
        const double value = orbit.state(knot)[variable];
        if (value >= 0)
            lastNonNegative = knot;
        if (lastNonNegative >= 0 && value < -solverErrorBound * peak)
            return bracketedRoot([&](double time) { return orbit.stateAt(time)[variable]; },
                                 orbit.time(lastNonNegative), orbit.time(lastNonNegative + 1));
    }
    return std::nullopt;
}

Text negativeAmountWarning(TimeKind time) {
    if (time == TimeKind::Discrete)
        return Text::tr("%1 turns negative at $t$ = %2: in one step it loses more than it holds.");
    if (time == TimeKind::Delay)
        return Text::tr("%1 turns negative at $t$ = %2. Those who leave it after the delay must first be in "
                        "it: check its initial value against the history.");
    return Text::tr("%1 turns negative at $t$ = %2: a loss goes on after the compartment is empty.");
}

} // namespace

std::vector<Text> warningsAbout(const Model& model, const Values& parameters, const Trajectory& orbit) {
    std::vector<Text> warnings;
    std::optional<std::pair<double, int>> first;
    for (const int variable : compartmentsOf(model.epidemiology).members())
        if (const auto time = timeOfTurningNegative(orbit, variable);
            time && (!first || *time < first->first))
            first = {*time, variable};
    if (first)
        warnings.push_back(negativeAmountWarning(model.dynamics.time)
                               .arg(Text::symbol(model.symbols.quantities[first->second]))
                               .arg(first->first));

    const std::vector<Event>& events = model.dynamics.events;
    for (std::size_t k = 0; k < events.size(); ++k)
        if (events[k].kind == Event::Kind::Conditional &&
            EventLocator(events[k], parameters).holds(orbit.state(0), orbit.startTime()))
            warnings.push_back(Text::tr("The condition of “%1” already holds at the start. The event happens "
                                        "only when it turns from false to true.")
                                   .arg(events[k].wording));
    return warnings;
}

} // namespace epiphase
