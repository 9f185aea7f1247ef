#include "core/model/events.h"

#include "core/base/capacity.h"
#include "core/model/shown_text.h"

namespace epiphase {
namespace {

NodeId fixedTime(const Model& model, Resolver& resolver, const Syntax& formula) {
    const NodeId time = resolver.resolveBeforeEvents(formula);
    if (model.graph[time].varies())
        throw InputError(Text::tr("The time of an event can use only numbers and parameters."), formula.at);
    return time;
}

std::vector<NodeId> scheduleOf(Model& model, Resolver& resolver, const EventDeclaration& declared) {
    Graph& graph = model.graph;
    const NodeId period = declared.period ? fixedTime(model, resolver, *declared.period) : graph.constant(0);
    if (declared.period && graph[period].op == Op::Constant && !(graph[period].value > 0))
        throw InputError(Text::tr("The time between events must be positive."), declared.period->at);
    const NodeId first = declared.first ? fixedTime(model, resolver, *declared.first)
                                        : graph.add(graph.constant(model.dynamics.startTime), period);
    return {first, period};
}

std::vector<NodeId> stateAfter(Model& model, Resolver& resolver, const EventDeclaration& declared) {
    std::vector<NodeId> state;
    for (int i = 0; i < model.size(); ++i)
        state.push_back(model.graph.variable(i));
    Resolver::Scope assigned;
    for (const auto& [target, value] : declared.assignments) {
        if (!declared.inSequence && assigned.contains(target.name))
            throw InputError(Text::tr("This event changes %1 twice. Remove one of the two.").arg(target.name),
                             target.at);
        const NodeId after =
            declared.inSequence ? resolver.resolve(value, assigned) : resolver.resolve(value);
        assigned[target.name] = state[resolver.targetNamed(target)] = after;
    }
    return state;
}

} // namespace

void addEvent(Model& model, Resolver& resolver, const EventDeclaration& declared) {
    if (std::ssize(model.dynamics.events) == capacity::events)
        throw InputError(Text::tr("A model can have at most %1 events.").arg(capacity::events), declared.at);
    Event event{.kind = declared.period ? Event::Kind::Periodic : Event::Kind::Once};
    if (const auto& condition = declared.condition) {
        const NodeId lesser = resolver.resolve(condition->lesser);
        const NodeId margin = model.graph.subtract(resolver.resolve(condition->greater), lesser);
        event.kind = Event::Kind::Conditional;
        event.margin = Program(model.graph, {&margin, 1}, model.size());
        event.marginNode = margin;
        event.holdsAtZero = !condition->strict;
    } else {
        event.scheduleNodes = scheduleOf(model, resolver, declared);
        event.schedule = Program(model.graph, event.scheduleNodes, 0);
    }
    event.stateNodes = stateAfter(model, resolver, declared);
    event.stateAfter = Program(model.graph, event.stateNodes, model.size());
    if (event.stateAfter.hasDelays || event.margin.hasDelays)
        throw InputError(Text::tr("An event cannot use a delayed value."), declared.at);
    event.wording = eventText(declared);
    model.dynamics.events.push_back(std::move(event));
}

} // namespace epiphase
