#include "core/model/observed_formula.h"

#include "core/base/names.h"
#include "core/base/unicode.h"
#include "core/language/expression/parser.h"

#include <numbers>

namespace epiphase {
namespace {

NodeId nodeNamed(const Model& model, Graph& graph, const std::string& typed) {
    std::vector<std::string> known;
    for (const auto& [name, node] : model.symbols.named) {
        if (model.source.dialect == Dialect::Xppaut ? lowerCase(name) == lowerCase(typed) : name == typed)
            return node;
        known.push_back(name);
    }
    if (typed == "t")
        return graph.time();
    if (typed == "pi")
        return graph.constant(std::numbers::pi);
    if (typed == newCasesName)
        return newCasesIn(model, graph);
    if (const auto variable = indexOf(model.variables(), typed.substr(0, typed.size() - 1));
        variable && typed.ends_with('\''))
        return model.dynamics.rates[*variable];
    throw InputError(Text::tr("“%1” is not known. %2").arg(typed).arg(suggestion(typed, known)));
}

NodeId resolve(const Model& model, Graph& graph, const Syntax& formula) {
    if (formula.kind == Syntax::Kind::Number)
        return graph.constant(formula.value);
    if (formula.kind == Syntax::Kind::Name || formula.kind == Syntax::Kind::Call)
        return nodeNamed(model, graph, formula.name);
    std::vector<NodeId> operands;
    for (const Syntax& operand : formula.operands)
        operands.push_back(resolve(model, graph, operand));
    if (formula.kind == Syntax::Kind::Logic)
        return makeLogic(graph, formula.logic, operands);
    return graph.make(formula.op, operands.front(), operands.back());
}

} // namespace

NodeId resolveObserved(const Model& model, Graph& graph, std::string_view formula) {
    Vocabulary vocabulary;
    for (const auto& [name, node] : model.symbols.named)
        (graph[node].op == Op::Variable ? vocabulary.variables : vocabulary.values).insert(name);
    try {
        const std::string text = withEntryNames(formula, [&](const std::string& name) {
            return !model.symbols.indexedQuantities.empty() && model.symbols.named.contains(name);
        });
        return resolve(model, graph, parseFormula(text, vocabulary));
    } catch (const InputError& error) {
        throw InputError(
            Text::tr("In the formula “%1”: %2").arg(std::string(formula)).arg(error.diagnostic().message));
    }
}

bool usesName(std::string_view formula, std::string_view name) {
    bool found = false;
    failureOf([&] { found = std::ranges::count(tokenise(formula, 1), name, &Token::text) > 0; });
    return found;
}

std::vector<int> infectionTermsOfHosts(const Model& model) {
    const std::vector<int>& rows = model.epidemiology.infectionTerms.rows;
    std::vector<int> terms;
    for (int term = 0;
         term < model.epidemiology.infectionTerms.incidenceTerms && !model.epidemiology.populations.empty();
         ++term)
        if (model.epidemiology.populations.front().members.contains(rows[term]))
            terms.push_back(term);
    return terms;
}

NodeId newCasesIn(const Model& model, Graph& graph) {
    const std::vector<int> terms = infectionTermsOfHosts(model);
    if (terms.empty())
        throw InputError(Text::tr("The model's new infections are not known. Add a line such as “infected: "
                                  "I”, or write their rate."));
    NodeId sum = graph.constant(0);
    for (const int term : terms)
        sum = graph.add(sum, model.epidemiology.infectionTerms.terms[term]);
    return sum;
}

} // namespace epiphase
