#include "core/language/notation/flow_reader.h"

#include "core/base/capacity.h"
#include <algorithm>

namespace epiphase {
namespace {

using Kind = Token::Kind;

std::optional<Syntax> readEnd(Parser& parser, Kind closer) {
    std::optional<Syntax> end;
    if (const Token& token = parser.peek(); token.kind == Kind::Name && !token.text.ends_with('\''))
        end = Syntax::named(token.text, token.at);
    if (end || parser.peek().text == "0")
        parser.take();
    if (!parser.accept(closer))
        throw InputError(
            Text::tr("A flow has one compartment at each end, and then its rate: S -> I: beta S I."),
            parser.peek().at);
    return end;
}

void addTerm(std::vector<Equation>& equations, const Syntax& variable, Op sign, const Syntax& rate) {
    const auto known = std::ranges::find(equations, variable.name, &Equation::variable);
    if (known != equations.end())
        known->right = Syntax::binary(sign, std::move(known->right), rate);
    else if (std::ssize(equations) == capacity::variables)
        throw InputError(Text::tr("A model can have at most %1 variables.").arg(capacity::variables),
                         variable.at);
    else
        equations.push_back({variable.name, 1, Syntax::named(variable.name + "'", variable.at),
                             sign == Op::Add ? rate : Syntax::unary(Op::Negate, rate), variable.at});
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
    flow.from = readEnd(parser, Kind::Arrow);
    flow.to = readEnd(parser, Kind::Colon);
    if ((flow.from ? flow.from->name : "") == (flow.to ? flow.to->name : ""))
        throw InputError(Text::tr("A flow's source and destination must differ."), at);
    flow.rate = parser.sum();
    return flow;
}

void addFlows(const std::vector<FlowDeclaration>& flows, Declarations& declarations) {
    std::vector<Equation> equations;
    for (const auto& [from, to, rate] : flows) {
        if (from)
            addTerm(equations, *from, Op::Subtract, rate);
        if (to)
            addTerm(equations, *to, Op::Add, rate);
        // Some other programs expect a per-capita rate here.
        if (from && !declarations.namesUsedBy(rate).contains(from->name))
            declarations.notices.push_back({Text::tr("This rate is the total flow, and continues when %1 is "
                                                     "empty. If it is a per capita rate, multiply it by %1.")
                                                .arg(from->name),
                                            rate.at});
    }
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
