#include "core/language/expression/syntax_value.h"

#include "core/base/range.h"

namespace epiphase {

double valueOf(const Syntax& formula, const NamedNumbers& names) {
    if (formula.kind == Syntax::Kind::Number)
        return formula.value;
    if (formula.kind == Syntax::Kind::Logic) {
        std::vector<double> operands;
        for (const Syntax& operand : formula.operands)
            operands.push_back(valueOf(operand, names));
        return applyLogic(formula.logic, operands);
    }
    if (formula.kind != Syntax::Kind::Operation) {
        const auto found = names.find(formula.name);
        return found == names.end() ? notANumber : found->second;
    }
    const double first = valueOf(formula.operands.front(), names);
    return apply(formula.op, first,
                 formula.operands.size() > 1 ? valueOf(formula.operands.back(), names) : first);
}

int lengthOf(const Syntax& formula) {
    int length = 0;
    formula.visit([&](const Syntax& part) { length += part.operands.empty() ? 1 : 0; });
    return length;
}

Syntax withDefinitionsExpanded(const Syntax& formula, const std::map<std::string, Syntax>& definitions) {
    if (formula.kind != Syntax::Kind::Operation) {
        const auto found = definitions.find(formula.name);
        return found == definitions.end() ? formula : found->second;
    }
    std::vector<Syntax> operands;
    for (const Syntax& operand : formula.operands)
        operands.push_back(withDefinitionsExpanded(operand, definitions));
    return Syntax::operation(formula.op, std::move(operands), formula.at);
}

} // namespace epiphase
