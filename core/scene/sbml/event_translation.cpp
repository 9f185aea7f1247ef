// The part of SbmlTranslation that writes events.
#include "core/language/expression/printer.h"
#include "core/scene/sbml/translation.h"

#include <set>

namespace epiphase {
namespace {

bool isInequality(const Syntax& condition) {
    return condition.logic <= Logic::GreaterEqual;
}

/// A continuous function that is positive where the condition holds, so that its zero can be located.
Syntax marginOf(const Syntax& condition) {
    const Syntax& a = condition.operands.front();
    const Syntax& b = condition.operands.back();
    if (isInequality(condition))
        return condition.logic <= Logic::LessEqual ? combined(Op::Subtract, b, a)
                                                   : combined(Op::Subtract, a, b);
    if (condition.logic == Logic::Not)
        return Syntax::unary(Op::Negate, marginOf(a));
    if (condition.logic == Logic::And || condition.logic == Logic::Or)
        return Syntax::binary(condition.logic == Logic::And ? Op::Min : Op::Max, marginOf(a), marginOf(b));
    return Syntax::logical(Logic::If, {condition, Syntax::number(1), Syntax::number(-1)}, {});
}

} // namespace

/// The c of a trigger such as t > c.
std::optional<Syntax> SbmlTranslation::timeOf(const Syntax& trigger) {
    const bool isTimeFirst = trigger.operands.front().name == "t";
    const Syntax& other = isTimeFirst ? trigger.operands.back() : trigger.operands.front();
    const bool rises = trigger.logic == Logic::Equal ||
                       (isInequality(trigger) && (trigger.logic >= Logic::Greater) == isTimeFirst);
    return rises && (isTimeFirst || trigger.operands.back().name == "t") && !varies(other)
               ? std::optional(other)
               : std::nullopt;
}

std::string SbmlTranslation::changesOf(const ::Event& event) {
    std::string changes;
    for (unsigned k = 0; k < event.getNumEventAssignments(); ++k) {
        const EventAssignment& assignment = *event.getEventAssignment(k);
        if (!assignment.isSetMath())
            continue;
        const Symbol& target = symbolWith(assignment.getVariable());
        const Syntax value = math_.number(assignment.getMath(), names_);
        const bool isAmount = !target.amountName.empty();
        const Species* species = model_.getSpecies(assignment.getVariable());
        if (isAmount && event.getEventAssignment(species->getCompartment()))
            refuseSbmlFeature(Text::tr("an event that sets both a concentration and its compartment's size"));
        changes += (changes.empty() ? "" : "; ") + (isAmount ? target.amountName : target.name) + " = " +
                   print(isAmount ? combined(Op::Multiply, value, target.volume.value()) : value);
    }
    return changes;
}

std::vector<std::string> SbmlTranslation::eventLines() {
    std::vector<std::string> lines;
    std::map<std::string, std::set<std::string>> changedAt;
    for (unsigned k = 0; k < model_.getNumEvents(); ++k) {
        const ::Event& event = *model_.getEvent(k);
        if (event.isSetPriority() && event.getPriority()->isSetMath() && model_.getNumEvents() > 1)
            refuseSbmlFeature(Text::tr("events with priorities"));
        if (const ASTNode* math = event.isSetDelay() ? event.getDelay()->getMath() : nullptr)
            if (const Syntax delay = math_.number(math, names_); varies(delay) || startingValue(delay) != 0)
                refuseSbmlFeature(Text::tr("an event with a delay"));
        const std::string changes = changesOf(event);
        if (changes.empty() || !event.isSetTrigger())
            continue;
        const Syntax trigger = math_.condition(event.getTrigger()->getMath(), names_);
        const std::optional<Syntax> time = timeOf(trigger);
        const bool holdsAtStart = startingValue(trigger) != 0;
        std::vector<std::string> heads;
        if (holdsAtStart && model_.getLevel() > 2 && !event.getTrigger()->getInitialValue())
            heads.emplace_back("at t = 0");
        if (time && !holdsAtStart)
            heads.push_back("at t = " + print(*time));
        else if (!time && varies(trigger))
            heads.push_back(
                "when " +
                print(isInequality(trigger)
                          ? trigger
                          : Syntax::logical(Logic::Greater, {marginOf(trigger), Syntax::number(0)}, {})));
        for (const std::string& head : heads) {
            // Our events of one moment take place in turn, and each sees what the earlier ones did.
            std::set<std::string>& changed =
                changedAt[time ? print(Syntax::number(startingValue(*time))) : head];
            for (unsigned j = 0; j < event.getNumEventAssignments() && event.getUseValuesFromTriggerTime();
                 ++j)
                if (const ASTNode* math = event.getEventAssignment(j)->getMath())
                    math_.number(math, names_).visit([&](const Syntax& part) {
                        if (changed.contains(part.name))
                            refuseSbmlFeature(
                                Text::tr("simultaneous events that use each other's values from before"));
                    });
            for (unsigned j = 0; j < event.getNumEventAssignments(); ++j)
                changed.insert(symbolWith(event.getEventAssignment(j)->getVariable()).name);
            lines.push_back(head + ": " += changes);
        }
    }
    return lines;
}

} // namespace epiphase
