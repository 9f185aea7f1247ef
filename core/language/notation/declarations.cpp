#include "core/language/notation/declarations.h"

#include <algorithm>

namespace epiphase {

int FlowDeclaration::changeOf(const std::string& compartment) const {
    int change = 0;
    for (const Participant& reactant : reactants)
        change -= reactant.compartment.name == compartment ? reactant.count : 0;
    for (const Participant& product : products)
        change += product.compartment.name == compartment ? product.count : 0;
    return change;
}

void Declarations::visitFormulas(const std::function<void(const Syntax&)>& visitor) const {
    const auto visitOptional = [&](const std::optional<Syntax>& formula) {
        if (formula)
            formula->visit(visitor);
    };
    const auto visitSides = [&](const std::optional<Inequality>& inequality) {
        if (!inequality)
            return;
        inequality->lesser.visit(visitor);
        inequality->greater.visit(visitor);
    };
    for (const Equation& equation : equations) {
        equation.left.visit(visitor);
        equation.right.visit(visitor);
    }
    for (const auto* list : {&definitions, &history, &newInfections, &lyapunov})
        for (const Definition& definition : *list)
            definition.formula.visit(visitor);
    for (const InitialValue& initialValue : initialValues)
        initialValue.value.visit(visitor);
    for (const EventDeclaration& event : events) {
        visitOptional(event.first);
        visitOptional(event.period);
        visitSides(event.condition);
        for (const EventDeclaration::Assignment& assignment : event.assignments)
            assignment.value.visit(visitor);
    }
    for (const Interval& control : controls)
        control.subject.visit(visitor);
    for (const auto* costs : {&runningCosts, &terminalCosts})
        for (const Syntax& cost : *costs)
            cost.visit(visitor);
    for (const Interval& interval : intervals) {
        interval.low.visit(visitor);
        interval.high.visit(visitor);
    }
    std::ranges::for_each(inequalities, visitSides);
    visitOptional(dulac);
    visitSides(compound);
}

const Definition* Declarations::definitionOf(const std::string& name) const {
    const auto found = std::ranges::find(definitions, name, &Definition::name);
    return found == definitions.end() ? nullptr : &*found;
}

std::set<std::string> Declarations::namesUsedBy(const Syntax& formula) const {
    std::set<std::string> names;
    for (std::vector<const Syntax*> pending{&formula}; !pending.empty();) {
        const Syntax* next = pending.back();
        pending.pop_back();
        next->visit([&](const Syntax& part) {
            const bool isNew = !part.name.empty() && names.insert(part.name).second;
            if (const Definition* definition = isNew ? definitionOf(part.name) : nullptr)
                pending.push_back(&definition->formula);
        });
    }
    return names;
}

bool Declarations::isVariable(const std::string& name) const {
    return std::ranges::find(equations, name, &Equation::variable) != equations.end();
}

} // namespace epiphase
