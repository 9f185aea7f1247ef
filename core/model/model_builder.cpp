#include "core/model/model.h"

#include "core/base/capacity.h"
#include "core/base/names.h"
#include "core/base/numbers.h"
#include "core/language/expression/calculus.h"
#include "core/language/expression/parser.h"

#include "core/language/notation/equation_reader.h"

#include "core/language/notation/misspelled_names.h"
#include "core/language/notation/paste/plain_notation.h"
#include "core/language/notation/paste/unsupported_notation.h"
#include "core/language/notation/xppaut/reader.h"
#include "core/model/certificate_builder.h"
#include "core/model/condition_builder.h"
#include "core/model/default_initial_values.h"
#include "core/model/defaults.h"
#include "core/model/delay_builder.h"
#include "core/model/events.h"
#include "core/model/groups.h"
#include "core/model/increment.h"
#include "core/model/periodicity.h"
#include "core/model/resolver.h"
#include "core/model/shown_text.h"
#include "core/model/structure/compartments.h"
#include "core/model/structure/population_sizes.h"
#include "core/model/structure/random_probing.h"
#include "core/model/structure/read_structure.h"
#include "core/model/switching_surface.h"
#include <set>

namespace epiphase {
namespace {

/// Compiles declarations into a model, one aspect at a time.
class Builder {
public:
    Builder(const Declarations& declarations, Model& model)
        : declared_(declarations), model_(model), graph_(model.graph), resolver_(declarations, model),
          conditions_(declarations, model, resolver_) {}

    void build() {
        // Any formula can bring in a new parameter, so all are resolved before anything is evaluated.
        resolveEquations();
        resolveReactions();
        resolveDefinitions();
        resolveInitialValues();
        conditions_.resolve();
        conditions_.resolveSpan();
        for (const EventDeclaration& event : declared_.events)
            addEvent(model_, resolver_, event);
        resolveInfection();
        model_.control = resolveControlProblem(declared_, model_, resolver_);
        model_.certificates = compileCertificates(declared_, model_, resolver_);
        history_ = resolveHistory(declared_, model_, resolver_);
        conditions_.constrainDelays();

        startFromHistory();
        typesetSource(declared_, model_.source);
        findIndexedNames(model_, declared_.indexedNames);
        findStructure();
        model_.dynamics.delays = compileDelays(model_, history_);
        compileQuantities();
        conditions_.compile(defaultValuesOf(model_, initialValues_));
        conditions_.chooseParameterRanges();
        compileInitialValues();
        joinGroups(model_);
        if (!model_.dynamics.isFlow())
            return;
        model_.dynamics.ode.surfaces =
            findSwitchingSurfaces(graph_, model_.dynamics.rates, model_.dynamics.ode);
        model_.dynamics.seasonal = periodOf(model_.dynamics.ode, model_.defaultValues()).has_value();
    }

private:
    [[nodiscard]] Program compile(const std::vector<NodeId>& formulas) const {
        return {graph_, formulas, model_.size()};
    }

    /// A map is iterated as it was typed, and analysed through its increments.
    void replaceRatesByIncrements() {
        Dynamics& dynamics = model_.dynamics;
        const auto size = static_cast<int>(dynamics.rates.size());
        dynamics.nextFormulas = dynamics.rates;
        dynamics.next = Program(graph_, dynamics.rates, size);
        for (int i = 0; i < size; ++i) {
            const bool isInfected =
                std::ranges::count(declared_.infected, model_.symbols.quantities[i], &Syntax::name) > 0;
            dynamics.rates[i] = incrementOf(graph_, dynamics.rates[i], i, isInfected);
        }
    }

    void resolveEquations() {
        for (int i = 0; i < std::ssize(model_.symbols.quantities); ++i) {
            model_.dynamics.rates.push_back(resolver_.rateOf(i));
            quantities_.push_back(graph_.variable(i));
        }

        model_.epidemiology.names = resolver_.namesInUse();
        if (declared_.stepName) {
            model_.dynamics.time = TimeKind::Discrete;
            replaceRatesByIncrements();
        } else if (!delayedValuesIn(graph_, model_.dynamics.rates).empty()) {
            model_.dynamics.time = TimeKind::Delay;
        }
        model_.dynamics.ode = OdeSystem(graph_, model_.dynamics.rates, true);
        model_.dynamics.linear =
            std::ranges::all_of(model_.dynamics.rates, [&](NodeId rate) { return isAffine(graph_, rate); });
        for (const NodeId part : graph_.partsOf(model_.dynamics.rates)) {
            const Node node = graph_[part];
            model_.dynamics.periodicInState |=
                !node.variables.empty() &&
                (node.op == Op::Sin || node.op == Op::Cos || node.op == Op::Tan || node.op == Op::Modulo);
        }
    }

    void resolveReactions() {
        const auto amountsOf = [&](const std::vector<FlowDeclaration::Participant>& side) {
            std::vector<Reaction::Amount> amounts;
            // A catalyst may be a parameter.
            for (const auto& [compartment, count] : side)
                if (declared_.isVariable(compartment.name))
                    amounts.push_back({resolver_.variableNamed(compartment.name, compartment.at), count});
            return amounts;
        };
        for (const FlowDeclaration& flow : declared_.flows)
            model_.dynamics.reactions.push_back(
                {amountsOf(flow.reactants), amountsOf(flow.products), {}, resolver_.resolve(flow.rate)});
    }

    void resolveDefinitions() {
        for (const Definition& definition : declared_.definitions) {
            const bool isValue =
                definition.arguments.empty() || (definition.arguments == std::vector<std::string>{"t"});
            if (!isValue)
                continue;
            const NodeId node = resolver_.valueOf(definition);
            model_.symbols.named[definition.name] = node;
            if ((definition.name == "R0" || definition.name == "R_0") && !declared_.r0IsInitialValue)
                r0_ = resolver_.beforeEvents(node);
            else if (definition.role == Definition::Role::Output ||
                     (definition.role == Definition::Role::Formula && graph_[node].varies()))
                addQuantity(definition, node);
            if (definition.role == Definition::Role::Formula && !graph_[node].varies())
                derivedConstants_.emplace_back(definition.name, node);
        }
    }

    void addQuantity(const Definition& definition, NodeId node) {
        if (definition.name.empty() || indexOf(model_.symbols.quantities, definition.name))
            throw InputError(
                Text::tr("%1 is defined twice. Remove or rename one of the two.").arg(definition.name),
                definition.at);
        if (std::ssize(quantities_) >= model_.size() + capacity::derivedQuantities)
            throw InputError(
                Text::tr("A model can have at most %1 derived quantities.").arg(capacity::derivedQuantities),
                definition.at);
        model_.symbols.quantities.push_back(definition.name);
        quantities_.push_back(node);
    }

    void resolveInitialValues() {
        initialValues_.resize(model_.size());
        for (const auto& [variable, parameter] : model_.dynamics.changedParameters)
            initialValues_[variable] = graph_.parameter(parameter);
        for (const InitialValue& initial : declared_.initialValues) {
            std::optional<NodeId>& slot =
                initialValues_[resolver_.variableNamed(initial.variable, initial.at)];
            if (slot)
                throw InputError(Text::tr("%1 has two initial values. Remove one.").arg(initial.variable),
                                 initial.at);
            if (!std::isfinite(initial.time) || initial.time != declared_.initialValues.front().time)
                throw InputError(Text::tr("All initial values must be at the same time. Write %1(%2).")
                                     .arg(initial.variable)
                                     .arg(declared_.initialValues.front().time, 10),
                                 initial.at);
            model_.dynamics.startTime = initial.time;
            slot = resolver_.resolveBeforeEvents(initial.value);
            if (graph_[*slot].varies())
                throw InputError(Text::tr("An initial value can use only numbers and parameters."),
                                 initial.value.at);
        }
    }

    void startFromHistory() {
        const NodeId start = graph_.constant(model_.dynamics.startTime);
        for (const auto& [variable, formula] : history_)
            if (!initialValues_[variable])
                initialValues_[variable] =
                    withPartsReplaced(graph_, {&formula, 1}, {{graph_.time(), start}}).front();
    }

    void resolveInfection() {
        for (const Syntax& name : declared_.infected)
            if (const int variable = resolver_.variableNamed(name.name, name.at);
                !model_.epidemiology.infectedSet().contains(variable))
                model_.epidemiology.infected.push_back(variable);
        model_.epidemiology.declaresInfected = !declared_.infected.empty();

        for (const Definition& gain : declared_.newInfections) {
            const int variable = resolver_.variableNamed(gain.name, gain.at);
            if (!model_.epidemiology.declaredInfectedSet().contains(variable))
                throw InputError(
                    Text::tr("%1 is not an infected compartment. First list it after “infected:”.")
                        .arg(gain.name),
                    gain.at);
            newInfections_[variable] = resolver_.resolve(gain.formula);
        }
    }

    void findStructure() {
        const std::vector<NodeId> typed = model_.dynamics.rates;
        readStructure(model_, newInfections_);
        if (model_.dynamics.rates != typed)
            model_.dynamics.ode = OdeSystem(graph_, model_.dynamics.rates, true);
        if (!model_.epidemiology.infected.empty())
            model_.epidemiology.remainders = findRemainders(model_, quantities_);
        model_.dynamics.ode.faces = findInvariantFaces(model_);
        addTotals(model_, quantities_);
        // The flow diagram is omitted if it would exceed a size limit.
        const std::size_t flows = model_.epidemiology.flows.size();
        if (flows > 0 && flows <= (model_.symbols.indexedQuantities.empty() ? capacity::drawnFlows
                                                                            : capacity::matchedTerms))
            failureOf([&] {
                model_.epidemiology.compartments = compartmentsOf(model_, declared_.indexedCopy.get());
            });
    }

    void compileQuantities() {

        for (int i = 0; i < model_.size(); ++i)
            model_.symbols.named[model_.symbols.quantities[i]] = quantities_[i];
        model_.symbols.quantityValues = compile(quantities_);

        std::vector<NodeId> constants;
        for (int k = 0; k < std::ssize(model_.symbols.parameters); ++k) {
            constants.push_back(graph_.parameter(k));
            model_.symbols.named.emplace(model_.symbols.constants[k], constants.back());
        }
        for (const auto& [name, node] : derivedConstants_) {
            model_.symbols.constants.push_back(name);
            constants.push_back(node);
        }
        model_.symbols.constantValues = compile(constants);
        model_.epidemiology.r0Node = r0_;
        if (r0_)
            model_.epidemiology.r0 = compile({*r0_});
    }

    void compileInitialValues() {
        const Values values = defaultValuesOf(model_, initialValues_);
        for (const InitialValue& initial : declared_.initialValues) {
            const int i = resolver_.variableNamed(initial.variable, initial.at);
            if (!std::isfinite(values[i]))
                throw InputError(
                    Text::tr("%1 has no finite value. Look for a division by zero.").arg(initial.variable),
                    initial.at);
        }
        model_.dynamics.statesInitialValues = !declared_.initialValues.empty() || !history_.empty();
        model_.dynamics.initialFormulas = completeInitialValues(model_, initialValues_);
        model_.dynamics.initialValues = compile(model_.dynamics.initialFormulas);
    }

    const Declarations& declared_;
    Model& model_;
    Graph& graph_;
    Resolver resolver_;
    ConditionBuilder conditions_;
    std::vector<NodeId> quantities_;
    std::vector<std::pair<std::string, NodeId>> derivedConstants_;
    std::vector<std::optional<NodeId>> initialValues_;
    std::map<int, NodeId> history_;
    std::map<int, NodeId> newInfections_;
    std::optional<NodeId> r0_;
};

void compile(const Declarations& declarations, Model& model) {
    if (declarations.equations.empty())
        throw InputError(Text::tr("There is no differential equation. Write one, such as x' = -x."),
                         {1, 1, 1});
    model.source.notices = declarations.notices;
    model.source.hasIndices = !declarations.indexedNames.empty();
    model.source.xHint = declarations.xHint;
    model.source.yHint = declarations.yHint;
    Builder(declarations, model).build();
}

/// Positions in diagnostics refer to the original text, and not to its rewriting in plain notation.
void compileAnyNotation(Model& model, Strictness strictness) {
    const PlainNotation plain(model.source.text, strictness);
    try {
        Declarations declarations = readEquations(plain.text());
        declarations.namesAreWhole = plain.hasWholeNames();
        compile(declarations, model);
        std::ranges::move(findSuspiciousNames(declarations), std::back_inserter(model.source.notices));
    } catch (const InputError& error) {
        if (plain.isTooLongToConvert())
            throw InputError(
                Text::tr("A script or LaTeX can have at most %1 names and signs. Keep only the model.")
                    .arg(static_cast<int>(capacity::pastedPieces)),
                {1, 1, 1});
        throw InputError(plain.inSource(error.diagnostic()));
    }
    for (Diagnostic& notice : model.source.notices)
        notice = plain.inSource(notice);
    model.source.notices.insert(model.source.notices.begin(), plain.notices().begin(), plain.notices().end());
    for (Parameter& parameter : model.symbols.parameters)
        parameter.valueAt = plain.valueInSource(parameter.valueAt);
    model.source.pasted = plain.isRewritten();
}

} // namespace

ModelPointer buildModel(std::string source, Dialect dialect, About about, Strictness strictness) {
    if (source.size() > capacity::fileBytes)
        throw InputError(
            Text::tr("The text is longer than %1 bytes.").arg(static_cast<int>(capacity::fileBytes)));
    auto model = std::make_shared<Model>(
        Model{{.dialect = dialect, .text = std::move(source), .about = std::move(about)}});
    if (dialect == Dialect::Xppaut) {
        compile(readXppaut(model->source.text), *model);
        return model;
    }
    try {
        compileAnyNotation(*model, strictness);
    } catch (const InputError& error) {
        throw InputError(unsupportedNotationIn(model->source.text).value_or(error.diagnostic()));
    }
    return model;
}

} // namespace epiphase
