#include "core/language/notation/named_initial_values.h"

#include "core/base/capacity.h"
#include <algorithm>

namespace epiphase {
namespace {

const Definition* namedInitialValueOf(const std::string& variable, const Declarations& declarations) {
    for (const char* ending : {"0", "_0"}) {
        const Definition* definition = declarations.definitionOf(variable + ending);
        if (!definition || !definition->arguments.empty())
            continue;
        const auto varies = [&](const std::string& name) {
            return name == "t" || declarations.isVariable(name.substr(0, name.find('\'')));
        };
        if (std::ranges::none_of(declarations.namesUsedBy(definition->formula), varies))
            return definition;
    }
    return nullptr;
}

const InitialValue* statedInitialValueOf(const std::string& variable, const Declarations& declarations) {
    const auto found = std::ranges::find(declarations.initialValues, variable, &InitialValue::variable);
    return found == declarations.initialValues.end() ? nullptr : &*found;
}

bool isInAnEquation(const std::string& name, const Declarations& declarations) {
    bool found = false;
    for (const Equation& equation : declarations.equations)
        equation.right.visit([&](const Syntax& part) { found = found || part.name == name; });
    return found;
}

/// R0 is taken as the reproduction number if it is a factor of a product, is defined as a ratio, or occurs in
/// an equation.
bool couldBeInitialValue(const Definition& r0, const Declarations& declarations) {
    bool scales = false;
    declarations.visitFormulas([&](const Syntax& part) {
        const bool isProduct = part.kind == Syntax::Kind::Operation && part.op == Op::Multiply;
        scales = scales || (isProduct && std::ranges::count(part.operands, r0.name, &Syntax::name) > 0);
    });
    bool isRatio = false;
    r0.formula.visit([&](const Syntax& part) {
        isRatio =
            isRatio || (part.kind == Syntax::Kind::Operation && part.op == Op::Divide && part.hasNames());
    });
    return !scales && !isRatio && !isInAnEquation(r0.name, declarations);
}

bool isZero(const Syntax& formula) {
    return formula.kind == Syntax::Kind::Number && formula.value == 0;
}

} // namespace

void readNamedInitialValues(Declarations& declarations) {
    std::vector<std::pair<std::string, const Definition*>> named;
    for (const Equation& equation : declarations.equations)
        if (const Definition* definition = named.size() < capacity::variables
                                               ? namedInitialValueOf(equation.variable, declarations)
                                               : nullptr)
            named.emplace_back(equation.variable, definition);
    // A script may call its last compartment anything, and still start it from R0.
    if (const Definition* r0 = namedInitialValueOf("R", declarations))
        declarations.r0IsInitialValue =
            std::ranges::any_of(declarations.initialValues, [&](const InitialValue& stated) {
                return stated.value.name == r0->name && couldBeInitialValue(*r0, declarations);
            });
    const double time = declarations.initialValues.empty() ? 0 : declarations.initialValues.front().time;
    for (const auto& [variable, definition] : named) {
        const InitialValue* stated = statedInitialValueOf(variable, declarations);
        // A single such name that an equation uses is a parameter, like the ambient temperature in T' = -k (T
        // - T0).
        bool isInitialValue =
            !stated && (named.size() > 1 || !isInAnEquation(definition->name, declarations));
        if (variable == "R") {
            isInitialValue = !stated && (named.size() > 1 || isZero(definition->formula)) &&
                             couldBeInitialValue(*definition, declarations);
            declarations.r0IsInitialValue =
                isInitialValue ||
                (stated && declarations.namesUsedBy(stated->value).contains(definition->name) &&
                 couldBeInitialValue(*definition, declarations));
        }
        if (!isInitialValue)
            continue;
        declarations.initialValues.push_back(
            {variable, time, Syntax::named(definition->name, definition->at), definition->at});
        if (variable == "R")
            declarations.notices.push_back(
                {Text::tr("%1 is read as the initial value of R, and not as the reproduction number.")
                     .arg(definition->name),
                 definition->at});
    }
}

} // namespace epiphase
