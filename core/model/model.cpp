#include "core/model/model.h"

#include "core/base/names.h"
#include "core/base/unicode.h"

#include <algorithm>

namespace epiphase {
namespace {

/// XPPAUT's names ignore case.
std::optional<int> lookUp(Dialect dialect, std::span<const std::string> names, std::string_view typed) {
    const std::string name =
        canonicalName(withEntryNames(trimmed(typed), [](const std::string&) { return true; }));
    const auto found = std::ranges::find_if(names, [&](const std::string& each) {
        return dialect == Dialect::Xppaut ? lowerCase(each) == lowerCase(name) : each == name;
    });
    return found == names.end() ? std::nullopt : std::optional(static_cast<int>(found - names.begin()));
}

} // namespace

int Model::dimension() const {
    return size() - static_cast<int>(dynamics.conservationLaws.size()) - epidemiology.counters.size();
}

std::vector<int> Model::nonCounterVariables() const {
    return (VariableSet::firstN(size()) & ~epidemiology.counters).members();
}

int Model::leadingVariable() const {
    return epidemiology.infected.empty() ? (~epidemiology.counters).first() : epidemiology.leading;
}

std::vector<int> Model::summaryQuantities() const {
    std::vector<int> quantities;
    for (const int variable : nonCounterVariables())
        if (const int total = symbols.totalOf(variable); std::ranges::count(quantities, total) == 0)
            quantities.push_back(total);
    return quantities;
}

bool Model::hasR0() const {
    return epidemiology.r0Node ||
           (epidemiology.declaresInfected && (dynamics.ode.autonomous || dynamics.seasonal));
}

std::vector<std::string> Model::variables() const {
    return {symbols.quantities.begin(), symbols.quantities.begin() + size()};
}

std::vector<std::string> Model::parameterNames() const {
    return {symbols.constants.begin(), symbols.constants.begin() + std::ssize(symbols.parameters)};
}

int Model::variableNamed(std::string_view typed) const {
    const std::vector<std::string> names = variables();
    if (const auto index = lookUp(source.dialect, names, typed))
        return *index;
    throw InputError(
        Text::tr("%1 is not a variable. %2").arg(std::string(typed)).arg(suggestion(typed, names)));
}

int Model::parameterNamed(std::string_view typed) const {
    if (const auto index =
            lookUp(source.dialect, std::span(symbols.constants).first(symbols.parameters.size()), typed))
        return *index;
    throw InputError(Text::tr("%1 is not a parameter. %2")
                         .arg(std::string(typed))
                         .arg(suggestion(typed, parameterNames())));
}

Meaning Model::meaningOf(const std::string& name) const {
    const auto found = source.about.meanings.find(name);
    return found == source.about.meanings.end() ? Meaning{} : found->second;
}

Values Model::defaultValues() const {
    Values values;
    for (const Parameter& parameter : symbols.parameters)
        values.push_back(parameter.value);
    return values;
}

std::vector<int> Model::parametersIn(NodeId formula) const {
    std::vector<int> found;
    for (const NodeId part : graph.partsOf({&formula, 1})) {
        const Node node = graph[part];
        if (node.op == Op::Parameter)
            found.push_back(node.a);
        else if (node.op == Op::Variable && dynamics.changedParameters.contains(node.a))
            found.push_back(dynamics.changedParameters.at(node.a));
    }
    return found;
}

Text Model::formulaOf(const ConservationLaw& law) const {
    std::vector<Text> terms;
    for (int i = 0; i < size(); ++i) {
        const double weight = law.weights[i];
        const char* plus = terms.empty() ? "" : "+ ";
        const Text factor = std::abs(weight) == 1 ? Text{} : Text::number(std::abs(weight));
        if (weight != 0)
            terms.push_back(Text::join(
                {Text::literal(weight < 0 ? "− " : plus), factor, Text::symbol(symbols.quantities[i])}, ""));
    }
    return Text::join(terms, " ");
}

} // namespace epiphase
