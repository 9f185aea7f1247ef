#include "core/scene/sbml/translation.h"

#include "core/base/capacity.h"
#include "core/language/expression/parser.h"
#include "core/language/expression/printer.h"

namespace epiphase {
namespace {

template <typename Element>
std::optional<double> ifSet(const Element& element, bool (Element::*isSet)() const,
                            double (Element::*get)() const) {
    return (element.*isSet)() ? std::optional((element.*get)()) : std::nullopt;
}

std::vector<std::pair<const SpeciesReference*, Op>> participantsOf(const ::Reaction& reaction) {
    std::vector<std::pair<const SpeciesReference*, Op>> all;
    for (unsigned k = 0; k < reaction.getNumReactants(); ++k)
        all.emplace_back(reaction.getReactant(k), Op::Subtract);
    for (unsigned k = 0; k < reaction.getNumProducts(); ++k)
        all.emplace_back(reaction.getProduct(k), Op::Add);
    return all;
}

bool isNumberOne(const std::optional<Syntax>& formula) {
    return formula && formula->kind == Syntax::Kind::Number && formula->value == 1;
}

} // namespace

SbmlTranslation::SbmlTranslation(const ::Model& model)
    : model_(model), math_(model), names_([this](const std::string& id) { return reference(id); }) {
    declareAll();
    readFormulas();
}

std::map<std::string, const SBase*> SbmlTranslation::elements() const {
    std::map<std::string, const SBase*> all;
    for (const auto& [id, symbol] : symbols_)
        all[symbol.name] = symbol.element;
    return all;
}

std::string SbmlTranslation::freeName(std::string name) {
    const bool isReserved =
        name == "t" || name == "pi" || name == "in" || functionNamed(name) || logicSpellings.find(name);
    for (bool isTaken = isReserved || ids_.contains(name); isTaken;
         isTaken = ids_.contains(name) || symbols_.contains(name) || model_.getParameter(name) ||
                   model_.getSpecies(name))
        name += name.find('_') == std::string::npos ? std::string_view("_0") : "0";
    return name;
}

void SbmlTranslation::declare(const std::string& id, const SBase& element, std::optional<double> value) {
    if (symbols_.contains(id) || !SyntaxChecker::isValidSBMLSId(element.getId()))
        throw InputError(
            Text::tr("In this SBML file the id “%1” is not valid, or is used twice.").arg(element.getId()));
    if (order_.size() > capacity::sbmlElements)
        throw InputError(Text::tr("An SBML model can have at most %1 species, parameters and reactions.")
                             .arg(static_cast<int>(capacity::sbmlElements)));
    std::string name = element.getId();
    if (id != name && ids_.contains(name))
        name += "_" + id.substr(0, id.find('.'));
    name = freeName(name);
    ids_[name] = id;
    order_.push_back(id);
    symbols_[id] = {&element, name,
                    value && std::isfinite(*value) ? std::optional(Syntax::number(*value)) : std::nullopt};
}

void SbmlTranslation::declareAll() {
    for (unsigned k = 0; k < model_.getNumSpecies(); ++k)
        declare(model_.getSpecies(k)->getId(), *model_.getSpecies(k), std::nullopt);
    for (unsigned k = 0; k < model_.getNumParameters(); ++k)
        declare(model_.getParameter(k)->getId(), *model_.getParameter(k),
                ifSet(*model_.getParameter(k), &::Parameter::isSetValue, &::Parameter::getValue));
    for (unsigned k = 0; k < model_.getNumCompartments(); ++k)
        declare(
            model_.getCompartment(k)->getId(), *model_.getCompartment(k),
            ifSet(*model_.getCompartment(k), &::Compartment::isSetSize, &::Compartment::getSize).value_or(1));
    for (unsigned k = 0; k < model_.getNumReactions(); ++k) {
        const ::Reaction& reaction = *model_.getReaction(k);
        declare(reaction.getId(), reaction, std::nullopt);
        for (const auto& [participant, op] : participantsOf(reaction))
            if (participant->isSetId() && model_.getLevel() > 2)
                declare(participant->getId(), *participant, participant->getStoichiometry());
    }
    for (unsigned k = 0; k < model_.getNumReactions(); ++k) {
        const KineticLaw* law = model_.getReaction(k)->getKineticLaw();
        for (unsigned j = 0; law && j < law->getNumParameters(); ++j)
            declare(model_.getReaction(k)->getId() + "." + law->getParameter(j)->getId(),
                    *law->getParameter(j),
                    ifSet(*law->getParameter(j), &::Parameter::isSetValue, &::Parameter::getValue));
    }
    for (unsigned k = 0; k < model_.getNumEvents(); ++k)
        for (unsigned j = 0; j < model_.getEvent(k)->getNumEventAssignments(); ++j)
            symbolWith(model_.getEvent(k)->getEventAssignment(j)->getVariable()).isSetByEvent = true;
}

SbmlTranslation::Symbol& SbmlTranslation::symbolWith(const std::string& id) {
    if (!symbols_.contains(id))
        throw InputError(Text::tr("In this SBML file %1 is not defined.").arg(id));
    return symbols_.at(id);
}

/// Most epidemic models have one compartment of size 1, only because SBML requires it. It is left out.
Syntax SbmlTranslation::reference(const std::string& id) {
    Symbol& symbol = symbolWith(id);
    const bool isFixed = !symbol.isSetByEvent && !model_.getRule(id) && !model_.getInitialAssignment(id);
    const int kind = symbol.element->getTypeCode();
    if (isFixed && symbol.initial &&
        (kind == SBML_SPECIES_REFERENCE || (kind == SBML_COMPARTMENT && isNumberOne(symbol.initial))))
        return *symbol.initial;
    symbol.isUsed = true;
    return Syntax::named(symbol.name);
}

void SbmlTranslation::readFormulas() {
    for (unsigned k = 0; k < model_.getNumSpecies(); ++k) {
        const Species& species = *model_.getSpecies(k);
        const ::Compartment* compartment = model_.getCompartment(species.getCompartment());
        const bool isAmount = species.getHasOnlySubstanceUnits() ||
                              (compartment && compartment->getSpatialDimensionsAsDouble() == 0);
        Symbol& symbol = symbolWith(species.getId());
        symbol.volume = isAmount ? Syntax::number(1) : reference(species.getCompartment());
        if (species.isSetInitialAmount() && std::isfinite(species.getInitialAmount()))
            symbol.initial = combined(Op::Divide, Syntax::number(species.getInitialAmount()), *symbol.volume);
        else if (species.isSetInitialConcentration() && std::isfinite(species.getInitialConcentration()))
            symbol.initial = combined(Op::Multiply, Syntax::number(species.getInitialConcentration()),
                                      isAmount ? reference(species.getCompartment()) : Syntax::number(1));
    }
    for (unsigned k = 0; k < model_.getNumInitialAssignments(); ++k)
        if (const InitialAssignment& assignment = *model_.getInitialAssignment(k); assignment.isSetMath())
            symbolWith(assignment.getSymbol()).initial = math_.number(assignment.getMath(), names_);
    for (unsigned k = 0; k < model_.getNumRules(); ++k) {
        const Rule& rule = *model_.getRule(k);
        if (rule.isAlgebraic())
            refuseSbmlFeature(Text::tr("an algebraic rule"));
        Symbol& symbol = symbolWith(rule.getVariable());
        if (rule.isSetMath())
            (rule.isRate() ? symbol.rate : symbol.rule) = math_.number(rule.getMath(), names_);
    }
    for (unsigned k = 0; k < model_.getNumReactions(); ++k)
        readReaction(*model_.getReaction(k));
    for (const auto& [id, symbol] : symbols_)
        if (symbol.rate && symbol.volume && ids_.contains(symbol.volume->name) &&
            symbols_.at(ids_.at(symbol.volume->name)).isSetByEvent)
            refuseSbmlFeature(
                Text::tr("an event that resizes the compartment of a concentration with a rate rule"));
    for (auto& [id, symbol] : symbols_)
        if (symbol.volume && !symbol.rule && !symbol.rate &&
            (symbol.inflow ? !isNumberOne(symbol.volume) : varies(*symbol.volume)))
            ids_[symbol.amountName = freeName(symbol.name + "_amount")] = id;
}

Syntax SbmlTranslation::stoichiometryOf(const SpeciesReference& participant) {
    if (participant.isSetStoichiometryMath())
        return math_.number(participant.getStoichiometryMath()->getMath(), names_);
    if (participant.isSetId() && model_.getLevel() > 2)
        return reference(participant.getId());
    return Syntax::number(std::isfinite(participant.getStoichiometry()) ? participant.getStoichiometry() : 1);
}

void SbmlTranslation::readReaction(const ::Reaction& reaction) {
    if (reaction.isSetFast() && reaction.getFast())
        refuseSbmlFeature(Text::tr("a fast reaction"));
    if (!reaction.getKineticLaw())
        refuseSbmlFeature(Text::tr("a reaction without a rate"));
    Symbol& rate = symbolWith(reaction.getId());
    rate.rule = math_.number(reaction.getKineticLaw()->getMath(), [&](const std::string& id) {
        const std::string local = reaction.getId() + "." + id;
        return reference(symbols_.contains(local) ? local : id);
    });
    for (const auto& [participant, op] : participantsOf(reaction)) {
        const Species* species = model_.getSpecies(participant->getSpecies());
        if (!species)
            throw InputError(Text::tr("In this SBML file %1 is not defined.").arg(participant->getSpecies()));
        if (species->getBoundaryCondition() || species->getConstant())
            continue;
        const std::string factor =
            species->isSetConversionFactor() ? species->getConversionFactor() : model_.getConversionFactor();
        Syntax term = combined(Op::Multiply, stoichiometryOf(*participant), Syntax::named(rate.name));
        if (!factor.empty())
            term = combined(Op::Multiply, reference(factor), std::move(term));
        std::optional<Syntax>& inflow = symbolWith(species->getId()).inflow;
        inflow = combined(op, inflow.value_or(Syntax::number(0)), std::move(term));
    }
}

/// The reaction in our notation, which is empty if it changes nothing. That notation takes whole numbers of
/// individuals.
std::optional<std::string> SbmlTranslation::asReaction(const ::Reaction& reaction) {
    std::array<std::string, 2> sides;
    std::map<std::string, double> changes;
    for (const auto& [participant, op] : participantsOf(reaction)) {
        const Symbol& symbol = symbolWith(participant->getSpecies());
        const Syntax count = stoichiometryOf(*participant);
        if (!symbol.inflow)
            continue;
        const bool isWhole = count.kind == Syntax::Kind::Number && count.value >= 1 &&
                             count.value <= capacity::stoichiometry && count.value == std::round(count.value);
        if (!isWhole || symbol.rate || symbol.rule || model_.isSetConversionFactor() ||
            model_.getSpecies(participant->getSpecies())->isSetConversionFactor())
            return std::nullopt;
        std::string& side = sides[op == Op::Add ? 1 : 0];
        side += (side.empty() ? "" : " + ") + (count.value == 1 ? "" : print(count) + " ") +
                (symbol.amountName.empty() ? symbol.name : symbol.amountName);
        changes[symbol.name] += op == Op::Add ? count.value : -count.value;
    }
    if (std::ranges::all_of(changes, [](const auto& change) { return change.second == 0; }))
        return changes.empty() ? std::optional("") : std::nullopt;
    return sides[0] + (sides[0].empty() ? "->" : " ->") + (sides[1].empty() ? "" : " ") + sides[1] + ": " +
           print(symbolWith(reaction.getId()).rule.value());
}

bool SbmlTranslation::varies(const Syntax& formula) {
    const NestingGuard guard(depth_, capacity::formulaDepth, {});
    if (formula.kind != Syntax::Kind::Name || !ids_.contains(formula.name))
        return formula.name == "t" ||
               std::ranges::any_of(formula.operands, [&](const Syntax& operand) { return varies(operand); });
    const Symbol& symbol = symbols_.at(ids_.at(formula.name));
    if (!varying_.contains(formula.name))
        varying_[formula.name] =
            symbol.rule ? varies(*symbol.rule) : symbol.rate || symbol.volume || symbol.isSetByEvent;
    return varying_.at(formula.name);
}

/// The formula's value at the initial time, in terms of constants.
Syntax SbmlTranslation::atStart(const Syntax& formula) {
    return math_.substituted(formula, [&](const std::string& name) {
        if (!ids_.contains(name))
            return name == "t" ? Syntax::number(0) : Syntax::named(name);
        const Symbol& symbol = symbols_.at(ids_.at(name));
        if (!varies(Syntax::named(name)) && !symbol.volume)
            return Syntax::named(name);
        if (!symbol.rule && !symbol.initial)
            throw InputError(Text::tr("In this SBML file %1 has no initial value.").arg(name));
        return atStart(symbol.rule ? *symbol.rule : symbol.initial.value());
    });
}

double SbmlTranslation::startingValue(const Syntax& formula) {
    return constantValue(math_.substituted(atStart(formula), [&](const std::string& name) {
        const Symbol* symbol = ids_.contains(name) ? &symbols_.at(ids_.at(name)) : nullptr;
        return symbol ? Syntax::number(
                            startingValue(symbol->rule.value_or(symbol->initial.value_or(Syntax::number(1)))))
                      : Syntax::named(name);
    }));
}

void SbmlTranslation::writeSymbol(Symbol& symbol, bool hasReactions) {
    const int kind = symbol.element->getTypeCode();
    const std::string& name = symbol.name;
    if (!symbol.isUsed && !symbol.rate &&
        (kind == SBML_REACTION ? hasReactions
                               : kind == SBML_SPECIES_REFERENCE ||
                                     (kind == SBML_COMPARTMENT && !symbol.rule && !symbol.isSetByEvent)))
        return;
    if (symbol.rule && (kind != SBML_SPECIES || varies(*symbol.rule)))
        return definitions_.push_back(name + " = " + print(*symbol.rule));
    // An event can change a parameter, but not one that is given by a formula. Every species is a variable.
    const bool isVariable = kind == SBML_SPECIES || symbol.rate ||
                            (symbol.isSetByEvent && symbol.initial && atStart(*symbol.initial).hasNames());
    if (!isVariable) {
        if (symbol.initial)
            (atStart(*symbol.initial).hasNames() ? definitions_ : parameters_)
                .push_back(name + " = " + print(atStart(*symbol.initial)));
        return;
    }
    const bool isAmount = !symbol.amountName.empty();
    const std::string& variable = isAmount ? symbol.amountName : name;
    const Syntax volume = symbol.volume.value_or(Syntax::number(1));
    const Syntax rate = symbol.rate.value_or(symbol.inflow.value_or(Syntax::number(0)));
    if (!hasReactions || !symbol.inflow)
        equations_.push_back(variable + "' = " + print(rate));
    if (isAmount)
        definitions_.push_back(name + " = " + print(combined(Op::Divide, Syntax::named(variable), volume)));
    const Species* species = model_.getSpecies(symbol.element->getId());
    if (isAmount && species->isSetInitialAmount() && symbol.initial &&
        !model_.getInitialAssignment(species->getId()))
        initialValues_.push_back(variable + "(0) = " + print(Syntax::number(species->getInitialAmount())));
    else if (symbol.rule || symbol.initial)
        initialValues_.push_back(variable + "(0) = " +
                                 print(atStart(combined(Op::Multiply, Syntax::named(name),
                                                        isAmount ? volume : Syntax::number(1)))));
}

std::string SbmlTranslation::text() {
    bool hasReactions = true;
    for (unsigned k = 0; k < model_.getNumReactions() && hasReactions; ++k) {
        const std::optional<std::string> line = asReaction(*model_.getReaction(k));
        hasReactions = line.has_value();
        if (line && !line->empty())
            equations_.push_back(*line);
    }
    if (!hasReactions)
        equations_.clear();
    std::vector<std::string> events = eventLines();
    for (const std::string& id : order_)
        writeSymbol(symbols_.at(id), hasReactions);
    if (equations_.empty())
        throw InputError(
            Text::tr("This SBML model has no species and no rate rule, so it has no differential equation."));
    std::string text;
    for (const std::vector<std::string>* lines :
         {&equations_, &definitions_, &parameters_, &initialValues_, &events}) {
        text += text.empty() || lines->empty() ? "" : "\n";
        for (const std::string& line : *lines)
            text += line + '\n';
    }
    return text;
}

} // namespace epiphase
