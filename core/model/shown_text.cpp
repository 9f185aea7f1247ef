#include "core/model/shown_text.h"

#include "core/language/expression/printer.h"
#include "core/language/notation/map_notation.h"

#include <algorithm>

namespace epiphase {
namespace {

Text triggerText(const EventDeclaration& declared) {
    if (const auto& condition = declared.condition)
        return Text::tr("when %1").arg(typeset(*condition));
    if (!declared.period)
        return Text::tr("at $t$ = %1").arg(typeset(declared.first.value()));
    if (!declared.first)
        return Text::tr("every %1").arg(typeset(*declared.period));
    return Text::tr("every %1 from %2").arg(typeset(*declared.period)).arg(typeset(*declared.first));
}

Text equationText(const Syntax& left, const Syntax& right, const Declarations& declarations) {
    return Text::pattern("%1 = %2")
        .arg(display(withStepSubscripts(left, declarations)))
        .arg(display(withStepSubscripts(right, declarations)));
}

Text sideText(const std::vector<FlowDeclaration::Participant>& side) {
    std::vector<Text> parts;
    for (const auto& [compartment, count] : side)
        parts.push_back(
            Text::join({count == 1 ? Text{} : Text::number(count, 7), typeset(compartment)}, " "));
    return Text::join(parts, " + ");
}

/// The sum of the flows of one copy would be wrong where they join different groups, as S[i] -> S[j] does.
void addFlowsAndOtherEquations(const Declarations& copy, std::vector<Text>& lines) {
    for (const FlowDeclaration& flow : copy.flows)
        lines.push_back(Text::pattern("%1 → %2:  %3")
                            .arg(sideText(flow.reactants))
                            .arg(sideText(flow.products))
                            .arg(display(flow.rate)));
    for (const Equation& equation : copy.equations)
        if (std::ranges::none_of(copy.flows, [&](const FlowDeclaration& flow) {
                return flow.changeOf(equation.variable) != 0;
            }))
            lines.push_back(equationText(equation.left, equation.right, copy));
}

void addControlProblem(const Declarations& declarations, std::vector<Text>& lines) {
    std::vector<Text> costs;
    for (const Syntax& cost : declarations.runningCosts)
        costs.push_back(Text::pattern("$∫$(%1)\u200a$dt$").arg(typeset(cost)));
    for (const Syntax& cost : declarations.terminalCosts)
        costs.push_back(Text::tr("%1 at the end").arg(typeset(cost)));
    if (!costs.empty())
        lines.push_back(Text::tr("minimise %1").arg(Text::join(costs, " + ")));
    std::vector<Text> bounds;
    for (const Interval& control : declarations.controls)
        bounds.push_back(Text::pattern("%1\u00a0≤\u00a0%2($t$)\u00a0≤\u00a0%3")
                             .arg(typeset(control.low))
                             .arg(typeset(control.subject))
                             .arg(typeset(control.high)));
    if (!bounds.empty())
        lines.push_back(Text::join(bounds, ";   "));
}

void addDefinitions(const Declarations& declarations, ModelSource& source) {
    std::set<std::string> named;
    for (const Equation& equation : declarations.equations)
        equation.right.visit([&](const Syntax& part) { named.insert(part.name); });
    for (const Definition& definition : declarations.definitions) {
        if (definition.role == Definition::Role::Parameter)
            continue;
        Syntax left = Syntax::named(definition.name);
        if (!definition.arguments.empty())
            left.kind = Syntax::Kind::Call;
        for (const std::string& argument : definition.arguments)
            left.operands.push_back(Syntax::named(argument));
        source.shownDefinitions.push_back(equationText(left, definition.formula, declarations));
        if (named.contains(definition.name))
            source.usedDefinitions.push_back(source.shownDefinitions.back());
    }
}

} // namespace

Text eventText(const EventDeclaration& declared) {
    std::vector<Text> changes;
    for (const auto& [target, value] : declared.assignments)
        changes.push_back(Text::pattern("%1 = %2").arg(typeset(target)).arg(typeset(value)));
    return Text::pattern("%1:  %2").arg(triggerText(declared)).arg(Text::join(changes, ";  "));
}

void typesetSource(const Declarations& declarations, ModelSource& source) {
    const Declarations& shown = declarations.indexedCopy ? *declarations.indexedCopy : declarations;
    if (declarations.indexedCopy)
        addFlowsAndOtherEquations(shown, source.shownEquations);
    else
        for (const Equation& equation : shown.equations)
            source.shownEquations.push_back(equationText(equation.left, equation.right, shown));
    addDefinitions(shown, source);
    for (std::vector<Text>* lines : {&source.shownDefinitions, &source.usedDefinitions})
        lines->insert(lines->end(), declarations.shownRanges.begin(), declarations.shownRanges.end());
    for (const EventDeclaration& event : shown.events)
        source.shownEvents.push_back(eventText(event));
    addControlProblem(shown, source.shownEvents);
}

} // namespace epiphase
