#include "core/language/notation/flow_reader.h"

#include "core/base/capacity.h"
#include <algorithm>

namespace epiphase {
namespace {

using Kind = Token::Kind;

using Participant = FlowDeclaration::Participant;

[[noreturn]] void refuseFlow(Position at) {
    throw InputError(Text::tr("Write a flow as S -> I: beta S I, and a reaction as S + I -> 2 I: beta S I."),
                     at);
}

int readCoefficient(Parser& parser) {
    if (parser.peek().kind != Kind::Number)
        return 1;
    const Token& token = parser.take();
    const double count = parseValue(token.text);
    if (count != std::round(count) || count < 1 || count > capacity::stoichiometry)
        throw InputError(
            Text::tr("A stoichiometric coefficient is an integer from 1 to %1. For a fraction of a "
                     "flow, multiply its rate.")
                .arg(capacity::stoichiometry),
            token.at);
    parser.accept(Kind::Times);
    return static_cast<int>(count);
}

/// Reads one side of the arrow. X + X becomes 2 X.
std::vector<Participant> readSide(Parser& parser, Kind closer) {
    std::vector<Participant> side;
    if (parser.peek().text == "0" && parser.peek(1).kind == closer)
        parser.take();
    while (!parser.accept(closer)) {
        if (!side.empty() && !parser.accept(Kind::Plus))
            refuseFlow(parser.peek().at);
        const int count = readCoefficient(parser);
        if (parser.peek().kind != Kind::Name || parser.peek().text.ends_with('\''))
            refuseFlow(parser.peek().at);
        const Token& name = parser.take();
        const auto known = std::ranges::find_if(
            side, [&](const Participant& each) { return each.compartment.name == name.text; });
        if (known == side.end())
            side.push_back({Syntax::named(name.text, name.at), count});
        else
            known->count += count;
    }
    return side;
}

/// The compartments of a flow in the order of the text, each once.
std::vector<Syntax> compartmentsIn(const FlowDeclaration& flow) {
    std::vector<Syntax> compartments;
    for (const auto* side : {&flow.reactants, &flow.products})
        for (const Participant& each : *side)
            if (std::ranges::count(compartments, each.compartment.name, &Syntax::name) == 0)
                compartments.push_back(each.compartment);
    return compartments;
}

void addEquation(std::vector<Equation>& equations, const Syntax& variable, Syntax right) {
    if (std::ssize(equations) == capacity::variables)
        throw InputError(Text::tr("A model can have at most %1 variables.").arg(capacity::variables),
                         variable.at);
    equations.push_back(
        {variable.name, 1, Syntax::named(variable.name + "'", variable.at), std::move(right), variable.at});
}

void addTerm(std::vector<Equation>& equations, const Syntax& variable, int change, const Syntax& rate) {
    const Syntax term = std::abs(change) == 1
                            ? rate
                            : Syntax::binary(Op::Multiply, Syntax::number(std::abs(change), rate.at), rate);
    const auto known = std::ranges::find(equations, variable.name, &Equation::variable);
    if (known != equations.end())
        known->right = Syntax::binary(change > 0 ? Op::Add : Op::Subtract, std::move(known->right), term);
    else
        addEquation(equations, variable, change > 0 ? term : Syntax::unary(Op::Negate, term));
}

/// Some other programs expect a per-capita rate, or a rate constant that they multiply by the reactants.
void noteMissingReactants(const FlowDeclaration& flow, Declarations& declarations) {
    const std::set<std::string> used = declarations.namesUsedBy(flow.rate);
    for (const Participant& reactant : flow.reactants)
        if (!used.contains(reactant.compartment.name))
            declarations.notices.push_back({Text::tr("This rate is the total flow, and continues when %1 is "
                                                     "empty. If it is a per capita rate, multiply it by %1.")
                                                .arg(reactant.compartment.name),
                                            flow.rate.at});
}

/// A catalyst that nothing else changes or defines is a constant variable.
void addConstantCatalysts(const Declarations& declarations, std::vector<Equation>& equations) {
    for (const FlowDeclaration& flow : declarations.flows)
        for (const Syntax& compartment : compartmentsIn(flow))
            if (std::ranges::count(equations, compartment.name, &Equation::variable) == 0 &&
                !declarations.isVariable(compartment.name) && !declarations.definitionOf(compartment.name))
                addEquation(equations, compartment, Syntax::number(0, compartment.at));
}

} // namespace

bool isFlow(const std::vector<Token>& statement) {
    return std::ranges::find(statement, Kind::Arrow, &Token::kind) <
           std::ranges::find(statement, Kind::Equals, &Token::kind);
}

std::vector<std::string> endsOfFlow(const std::vector<Token>& statement) {
    std::vector<std::string> names;
    for (auto token = statement.begin(); token != statement.end() && token->kind != Kind::Colon; ++token)
        if (token->kind == Kind::Name)
            names.push_back(token->text);
    return names;
}

FlowDeclaration readFlow(Parser& parser) {
    const Position at = parser.peek().at;
    FlowDeclaration flow;
    flow.reactants = readSide(parser, Kind::Arrow);
    flow.products = readSide(parser, Kind::Colon);
    if (std::ranges::all_of(compartmentsIn(flow),
                            [&](const Syntax& each) { return flow.changeOf(each.name) == 0; }))
        throw InputError(Text::tr("A flow's source and destination must differ."), at);
    flow.rate = parser.sum();
    return flow;
}

void addEquationsOfFlows(Declarations& declarations) {
    std::vector<Equation> equations;
    for (const FlowDeclaration& flow : declarations.flows) {
        for (const Syntax& compartment : compartmentsIn(flow))
            if (const int change = flow.changeOf(compartment.name); change != 0)
                addTerm(equations, compartment, change, flow.rate);
        noteMissingReactants(flow, declarations);
    }
    addConstantCatalysts(declarations, equations);
    for (const Equation& equation : equations)
        if (declarations.isVariable(equation.variable))
            throw InputError(
                Text::tr("%1 has both an equation and a flow. Keep one or the other.").arg(equation.variable),
                equation.at);
    std::ranges::move(equations, std::back_inserter(declarations.equations));
    std::ranges::stable_sort(declarations.equations, {},
                             [](const Equation& equation) { return equation.at.line; });
}

} // namespace epiphase
