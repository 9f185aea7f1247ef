#include "core/model/resolver.h"

#include "core/base/capacity.h"
#include "core/base/names.h"
#include "core/language/expression/calculus.h"
#include "core/language/expression/parser.h"

#include "core/language/notation/misspelled_names.h"
#include <numbers>

namespace epiphase {
namespace {

[[noreturn]] void refuseCircularDefinition(const std::string& name, Position at) {
    throw InputError(
        Text::tr("%1 has a circular definition. Give one of the names involved a value of its own.")
            .arg(name),
        at);
}

/// The τ of t − τ, if it is constant.
std::optional<NodeId> timeBeforeNow(Graph& graph, NodeId time) {
    const Node node = graph[time];
    if (node.op == Op::Time)
        return graph.constant(0);
    if ((node.op != Op::Add && node.op != Op::Subtract) || graph[node.b].varies())
        return std::nullopt;
    const std::optional<NodeId> rest = timeBeforeNow(graph, node.a);
    return rest ? std::optional(graph.make(node.op == Op::Add ? Op::Subtract : Op::Add, *rest, node.b))
                : std::nullopt;
}

} // namespace

Resolver::Resolver(const Declarations& declarations, Model& model)
    : declarations_(declarations), model_(model) {
    const auto noteUse = [&](const Syntax& node) { used_.insert(node.name); };
    for (const Equation& equation : declarations.equations) {
        for (int order = 0; order < equation.order; ++order) {
            const std::string name = equation.variable + std::string(order, '\'');
            addVariable(name, &equation, equation.at);
        }
        equation.right.visit(noteUse);
    }
    for (const Definition& definition : declarations.definitions) {
        if (definition.role == Definition::Role::Output)
            continue;
        declare(definition.name, definition.at);
        definition.formula.visit(noteUse);
        if (definition.role != Definition::Role::Parameter) {
            definitions_[definition.name] = &definition;
            continue;
        }
        addParameter(definition.name, constantValue(definition.formula), definition.at);
        model_.symbols.parameters.back().stated = true;
        model_.symbols.parameters.back().valueAt = definition.valueAt;
        model_.symbols.parameters.back().sharesValue = definition.sharesValue;
    }
    for (const Interval& control : declarations.controls)
        if (declared_.insert(control.subject.name).second)
            addParameter(control.subject.name, 0, control.subject.at);
    for (const EventDeclaration& event : declarations.events)
        for (const EventDeclaration::Assignment& assignment : event.assignments)
            promoteToVariable(assignment.target);
}

void Resolver::addVariable(const std::string& name, const Equation* equation, Position at) {
    if (std::ssize(equationOf_) == capacity::variables)
        throw InputError(Text::tr("A model can have at most %1 variables.").arg(capacity::variables), at);
    declare(name, at);
    leaves_[name] = model_.graph.variable(static_cast<int>(equationOf_.size()));
    model_.symbols.quantities.push_back(name);
    equationOf_.push_back(equation);
}

/// A parameter that an event assigns to becomes a variable with zero derivative, so that formulas evaluated
/// along an orbit use its value at that time.
void Resolver::promoteToVariable(const Syntax& name) {
    if (definitions_.contains(name.name))
        throw InputError(
            Text::tr(
                "%1 is given by a formula, so an event cannot change it. Change a variable or a parameter.")
                .arg(name.name),
            name.at);
    if (!leaves_.contains(name.name) && !used_.contains(name.name))
        throw InputError(Text::tr("%1 is not a variable. %2")
                             .arg(name.name)
                             .arg(suggestion(name.name, model_.symbols.quantities)),
                         name.at);
    const NodeId target = resolve(name);
    if (model_.graph[target].op == Op::Variable)
        return;
    if (model_.graph[target].op != Op::Parameter)
        throw InputError(Text::tr("The name %1 is reserved. Choose another.").arg(name.name), name.at);
    std::string variableName = name.name + (name.name.find('_') == std::string::npos ? "_t" : "t");
    while (declared_.contains(variableName) || used_.contains(variableName))
        variableName += 't';
    const auto variable = static_cast<int>(equationOf_.size());
    addVariable(variableName, nullptr, name.at);
    leaves_[name.name] = leaves_[variableName];
    model_.dynamics.changedParameters[variable] = model_.graph[target].a;
}

NodeId Resolver::beforeEvents(NodeId formula) {
    std::map<int, NodeId> replacements;
    for (const auto& [variable, parameter] : model_.dynamics.changedParameters)
        replacements[variable] = model_.graph.parameter(parameter);
    return replacements.empty() ? formula
                                : withVariablesReplaced(model_.graph, {&formula, 1}, replacements).front();
}

int Resolver::targetNamed(const Syntax& name) const {
    return model_.graph[leaves_.at(name.name)].a;
}

void Resolver::declare(const std::string& name, Position at) {
    if (name == "t" || name == "pi")
        throw InputError(Diagnostic{Text::tr("The name %1 is reserved. Choose another.").arg(name), at,
                                    name == "pi" ? fixItsForPi(declarations_) : std::vector<FixIt>{}});
    if (declared_.insert(name).second)
        return;
    if (indexOf(model_.symbols.quantities, name))
        throw InputError(
            Text::tr("%1 already has an equation. For its initial value write %1(0) = …").arg(name), at);
    throw InputError(Text::tr("%1 is defined twice. Remove or rename one of the two.").arg(name), at);
}

NodeId Resolver::addParameter(const std::string& name, double value, Position at) {
    if (!std::isfinite(value))
        throw InputError(Text::tr("%1 has no finite value. Look for a division by zero.").arg(name), at);
    if (std::ssize(model_.symbols.parameters) == capacity::parameters)
        throw InputError(Text::tr("A model can have at most %1 parameters.").arg(capacity::parameters), at);
    model_.symbols.parameters.push_back({name, value});
    model_.symbols.constants.push_back(name);
    return leaves_[name] = model_.graph.parameter(static_cast<int>(model_.symbols.parameters.size()) - 1);
}

int Resolver::variableNamed(const std::string& name, Position at) const {
    const std::vector<std::string> variables(model_.symbols.quantities.begin(),
                                             model_.symbols.quantities.begin() + std::ssize(equationOf_));
    if (const auto index = indexOf(variables, name))
        return *index;
    throw InputError(Text::tr("%1 is not a variable. %2").arg(name).arg(suggestion(name, variables)), at);
}

NodeId Resolver::resolve(const Syntax& formula, const Scope& scope) {
    const NestingGuard guard(depth_, capacity::formulaDepth + capacity::bracketDepth, formula.at);
    if (++work_ > 10 * capacity::graphNodes)
        throw InputError(
            Text::tr("The model is too large: with its derivatives it needs more than %1 operations.")
                .arg(capacity::graphNodes),
            formula.at);
    if (formula.op == Op::Delay && formula.operands.front().name.ends_with('\'') &&
        !declared_.contains(formula.operands.front().name))
        throw InputError(Text::tr("A delayed derivative makes a neutral equation, which is not supported."),
                         formula.at);
    std::vector<NodeId> operands;
    for (const Syntax& operand : formula.operands)
        operands.push_back(resolve(operand, scope));
    switch (formula.kind) {
    case Syntax::Kind::Number: return model_.graph.constant(formula.value);
    case Syntax::Kind::Name: return resolveName(formula, scope);
    case Syntax::Kind::Call: return expand(*definitions_.at(formula.name), operands, formula.at);
    case Syntax::Kind::Logic: return makeLogic(model_.graph, formula.logic, operands);
    case Syntax::Kind::Operation: break;
    }
    if (formula.op == Op::Delay)
        return resolveDelayed(formula, operands.front(), operands.back());
    const Syntax& base = formula.operands.front();
    if (formula.op == Op::Power && base.name == "e" && model_.graph.is(operands.front(), std::numbers::e))
        return model_.graph.make(Op::Exp, operands.back());
    return model_.graph.make(formula.op, operands.front(), operands.back());
}

NodeId Resolver::resolveDelayed(const Syntax& formula, NodeId value, NodeId time) {
    Graph& graph = model_.graph;
    if (declarations_.stepName)
        throw InputError(Text::tr("A map cannot have a delay. For an earlier step write x(n-1)."),
                         formula.at);
    const std::optional<NodeId> delay = timeBeforeNow(graph, time);
    if (!delay)
        throw InputError(
            Text::tr(
                "A delay must be constant: it can use only numbers, and parameters that no event changes."),
            formula.operands.back().at);
    delays_.emplace(*delay, formula.operands.back());
    return delayedBy(graph, value, *delay);
}

NodeId Resolver::resolveName(const Syntax& name, const Scope& scope) {
    for (const Scope* names : {&scope, &std::as_const(leaves_)})
        if (const auto found = names->find(name.name); found != names->end())
            return found->second;
    if (name.name == "t")
        return model_.graph.time();
    if (name.name == "pi")
        return model_.graph.constant(std::numbers::pi);
    if (const auto found = definitions_.find(name.name); found != definitions_.end()) {
        const Definition& definition = *found->second;
        if (definition.arguments.empty())
            return expand(definition, {}, name.at);
        if (definition.arguments == std::vector<std::string>{"t"})
            return expand(definition, {resolveName(Syntax::named("t"), scope)}, name.at);
        throw InputError(Text::tr("%1 is a function. Put its argument in brackets: %1(x).").arg(name.name),
                         name.at);
    }
    if (name.name.ends_with('\''))
        return rateOf(variableNamed(name.name.substr(0, name.name.size() - 1), name.at));
    return undefinedName(name);
}

NodeId Resolver::valueOf(const Definition& definition) {
    if (definition.role == Definition::Role::Output)
        return resolve(definition.formula);
    return resolve(Syntax::named(definition.name, definition.at));
}

NodeId Resolver::undefinedName(const Syntax& name) {
    if (name.name == "e" && isBaseOfPower(name)) {
        model_.source.notices.push_back(
            {Text::tr("e is not defined, so it is taken as Euler's number."), name.at});
        return leaves_["e"] = model_.graph.constant(std::numbers::e);
    }
    if (const std::vector<std::string> parts = splitIntoNames(name.name); parts.size() > 1) {
        std::string product = parts.front();
        for (std::size_t i = 1; i < parts.size(); ++i)
            product += "*" + parts[i];
        throw InputError(Diagnostic{
            Text::tr("%1 is not defined. For a product write %2; for a new parameter add a line %1 = 1.")
                .arg(name.name)
                .arg(product),
            name.at,
            {FixIt::renaming(name.name, product), FixIt::adding(name.name + " = 1")}});
    }
    model_.source.notices.push_back(noticeOfUndefined(name, declarations_, used_));
    return addParameter(name.name, 1, name.at);
}

bool Resolver::isBaseOfPower(const Syntax& name) const {
    bool found = false;
    const auto checkNode = [&](const Syntax& node) {
        found = found || (node.op == Op::Power && node.operands.front().name == name.name);
    };
    for (const Equation& equation : declarations_.equations)
        equation.right.visit(checkNode);
    for (const Definition& definition : declarations_.definitions)
        definition.formula.visit(checkNode);
    return found;
}

std::vector<std::string> Resolver::splitIntoNames(const std::string& word) const {
    constexpr std::size_t longestWord = 64;
    if (declarations_.namesAreWhole || isGreekName(word) || word.size() > longestWord)
        return {};
    // best[k] is the split of the first k characters with the fewest parts.
    std::vector<std::vector<std::string>> best(word.size() + 1);
    for (std::size_t end = 1; end <= word.size(); ++end) {
        for (std::size_t start = 0; start < end; ++start) {
            const std::string part = word.substr(start, end - start);
            const bool known =
                part != word && (declared_.contains(part) || used_.contains(part) || isGreekName(part));
            if (known && (start == 0 || !best[start].empty()) &&
                (best[end].empty() || best[start].size() + 1 < best[end].size())) {
                best[end] = best[start];
                best[end].push_back(part);
            }
        }
    }
    return best.back();
}

NodeId Resolver::expand(const Definition& definition, const std::vector<NodeId>& arguments, Position usedAt) {
    if (const auto done = expansions_.find({definition.name, arguments}); done != expansions_.end())
        return done->second;
    if (!inProgress_.insert(definition.name).second)
        refuseCircularDefinition(definition.name, usedAt);
    Scope scope;
    for (std::size_t i = 0; i < arguments.size(); ++i)
        scope[definition.arguments[i]] = arguments[i];
    const NodeId result = resolve(definition.formula, scope);
    inProgress_.erase(definition.name);
    return expansions_[{definition.name, arguments}] = result;
}

std::map<NodeId, std::string> Resolver::namesInUse() const {
    std::map<NodeId, std::string> names;
    for (const auto& [use, node] : expansions_)
        if (use.second.empty() && operandCount(model_.graph[node].op) > 0)
            names.emplace(node, use.first);
    return names;
}

NodeId Resolver::rateOf(int variable) {
    if (!equationOf_[variable])
        return declarations_.stepName ? model_.graph.variable(variable) : model_.graph.constant(0);
    const Equation& equation = *equationOf_[variable];
    if (variable + 1 < std::ssize(equationOf_) && equationOf_[variable + 1] == &equation)
        return model_.graph.variable(variable + 1);
    const std::string name = equation.derivative();
    if (const auto done = leaves_.find(name); done != leaves_.end())
        return done->second;
    if (!inProgress_.insert(name).second)
        refuseCircularDefinition(name, equation.at);
    const NodeId rate =
        equation.left.kind == Syntax::Kind::Name ? resolve(equation.right) : solveForDerivative(equation);
    return leaves_[name] = rate;
}

/// Solves an implicit equation that is affine in its highest derivative, for which an unused variable index
/// stands.
NodeId Resolver::solveForDerivative(const Equation& equation) {
    Graph& graph = model_.graph;
    const auto residualAt = [&](NodeId derivative) {
        const Scope scope{{equation.derivative(), derivative}};
        const NodeId right = resolve(equation.right, scope);
        return graph.subtract(right, resolve(equation.left, scope));
    };
    const int spare = capacity::variables;
    const NodeId unknown = graph.variable(spare);
    const NodeId coefficient = differentiate(graph, residualAt(unknown), unknown);
    if (graph[coefficient].variables.contains(spare) || graph.is(coefficient, 0))
        throw InputError(
            Text::tr("This equation cannot be solved for %1. Write it as %1 = …").arg(equation.derivative()),
            equation.at);
    return graph.divide(residualAt(graph.constant(0)), graph.negate(coefficient));
}

} // namespace epiphase
