#include "core/model/measure_language.h"

#include "core/base/names.h"
#include "core/language/expression/decimal_commas.h"

namespace epiphase {
namespace {

Vocabulary measureVocabulary() {
    Vocabulary vocabulary;
    for (const std::string& name : measureFunctions.all())
        vocabulary.functions[name] = 1;
    return vocabulary;
}

std::string withNamesOfEntries(std::string_view text, const Model& model) {
    return withEntryNames(text, [&](const std::string& name) {
        return model.source.hasIndices && model.symbols.named.contains(name);
    });
}

void checkNames(const Syntax& formula, const Model& model) {
    const auto require = [](const Syntax& node, const std::vector<std::string>& names) {
        if (node.kind != Syntax::Kind::Name || !indexOf(names, node.name))
            throw InputError(
                Text::tr("“%1” is not known. %2").arg(node.name).arg(suggestion(node.name, names)), node.at);
    };
    if (formula.kind == Syntax::Kind::Name && indexOf(model.symbols.quantities, formula.name) &&
        !measureWords.find(formula.name))
        throw InputError(
            Text::tr("%1 changes in time. Write peak(%1), final(%1) or equilibrium(%1).").arg(formula.name),
            formula.at);
    if (formula.kind == Syntax::Kind::Name && !indexOf(model.symbols.constants, formula.name))
        require(formula, measureWords.all());
    else if (formula.kind == Syntax::Kind::Call &&
             measureFunctions.find(formula.name) < MeasureFunction::Bifurcation)
        require(formula.operands[0], measureFunctions.find(formula.name) == MeasureFunction::Threshold
                                         ? model.parameterNames()
                                         : model.symbols.quantities);
    else
        for (const Syntax& operand : formula.operands)
            checkNames(operand, model);
}

} // namespace

Syntax parseMeasure(std::string_view text, const Model& model) {
    Syntax formula = parseFormula(withNamesOfEntries(text, model), measureVocabulary());
    checkNames(formula, model);
    return formula;
}

std::vector<Inequality> parseGoal(std::string_view text, const Model& model) {
    const Vocabulary vocabulary = measureVocabulary();
    std::vector<Diagnostic> notices;
    const std::vector<Token> tokens =
        joinDecimalCommas(tokenise(withNamesOfEntries(text, model), 1), vocabulary, notices);
    Parser parser(tokens, vocabulary);
    std::vector<Inequality> goal;
    do
        parser.comparisons({parser.sum()}, goal);
    while (parser.acceptSeparator());
    parser.expectEnd();
    for (const Inequality& condition : goal)
        for (const Syntax* side : {&condition.lesser, &condition.greater})
            checkNames(*side, model);
    return goal;
}

} // namespace epiphase
