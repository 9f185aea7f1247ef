#include "core/model/model.h"

#include "core/base/capacity.h"
#include "core/base/names.h"
#include "core/base/numbers.h"
#include "core/language/expression/calculus.h"
#include "core/language/expression/parser.h"
#include "core/language/expression/printer.h"
#include "core/language/notation/equation_reader.h"
#include "core/language/notation/misspelled_names.h"
#include "core/language/notation/paste/plain_notation.h"
#include "core/language/notation/xppaut/reader.h"
#include "core/model/condition_builder.h"
#include "core/model/default_initial_values.h"
#include "core/model/defaults.h"
#include "core/model/events.h"
#include "core/model/periodicity.h"
#include "core/model/resolver.h"
#include "core/model/structure/compartments.h"
#include "core/model/structure/population_sizes.h"
#include "core/model/structure/random_probing.h"
#include "core/model/structure/read_structure.h"
#include <set>

namespace epiphase {
namespace {

Text equationText(const Syntax& left, const Syntax& right) {
    return Text::pattern("%1 = %2").arg(display(left)).arg(display(right));
}

/// Compiles declarations into a model, one aspect at a time.
class Builder {
public:
    Builder(const Declarations& declarations, Model& model)
        : declared_(declarations), model_(model), graph_(model.graph), resolver_(declarations, model),
          conditions_(declarations, model, resolver_) {}

    void build() {
        // Any formula can bring in a new parameter, so all are resolved before anything is evaluated.
        resolveEquations();
        resolveDefinitions();
        resolveInitialValues();
        conditions_.resolve();
        conditions_.resolveSpan();
        for (const EventDeclaration& event : declared_.events)
            addEvent(model_, resolver_, event);
        resolveInfection();
        resolveArguments();
        resolveCompoundNorm();

        findStructure();
        compileQuantities();
        conditions_.compile(defaultValuesOf(model_, starts_));
        conditions_.chooseParameterRanges();
        compileInitialValues();
        model_.seasonal = periodOf(model_.ode, model_.defaultValues()).has_value();
    }

private:
    [[nodiscard]] Program compile(const std::vector<NodeId>& formulas) const {
        return {graph_, formulas, model_.size()};
    }

    NodeId rateAlongOrbits(NodeId formula) {
        NodeId rate = differentiate(graph_, formula, graph_.time());
        for (int i = 0; i < model_.size(); ++i)
            if (graph_[formula].variables.contains(i))
                rate =
                    graph_.add(rate, graph_.make(Op::Gate, differentiate(graph_, formula, graph_.variable(i)),
                                                 model_.rates[i]));
        return rate;
    }

    void resolveEquations() {
        for (int i = 0; i < std::ssize(model_.quantities); ++i) {
            model_.rates.push_back(resolver_.rateOf(i));
            quantities_.push_back(graph_.variable(i));
        }
        for (const Equation& equation : declared_.equations)
            model_.shownEquations.push_back(equationText(equation.left, equation.right));
        model_.structure.names = resolver_.namesInUse();
        model_.ode = OdeSystem(graph_, model_.rates, true);
        model_.linear =
            std::ranges::all_of(model_.rates, [&](NodeId rate) { return isAffine(graph_, rate); });
        for (const NodeId part : graph_.partsOf(model_.rates)) {
            const Node node = graph_[part];
            model_.periodicInState |=
                !node.variables.empty() &&
                (node.op == Op::Sin || node.op == Op::Cos || node.op == Op::Tan || node.op == Op::Modulo);
        }
    }

    void resolveDefinitions() {
        std::set<std::string> named;
        for (const Equation& equation : declared_.equations)
            equation.right.visit([&](const Syntax& part) { named.insert(part.name); });
        for (const Definition& definition : declared_.definitions) {
            const bool isValue =
                definition.arguments.empty() || (definition.arguments == std::vector<std::string>{"t"});
            Syntax left = Syntax::named(definition.name);
            if (!definition.arguments.empty())
                left.kind = Syntax::Kind::Call;
            for (const std::string& argument : definition.arguments)
                left.operands.push_back(Syntax::named(argument));
            if (definition.role != Definition::Role::Parameter)
                model_.shownDefinitions.push_back(equationText(left, definition.formula));
            if (definition.role != Definition::Role::Parameter && named.contains(definition.name))
                model_.usedDefinitions.push_back(model_.shownDefinitions.back());
            if (!isValue)
                continue;
            const NodeId node = resolver_.valueOf(definition);
            model_.named[definition.name] = node;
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
        if (definition.name.empty() || indexOf(model_.quantities, definition.name))
            throw InputError(
                Text::tr("%1 is defined twice. Remove or rename one of the two.").arg(definition.name),
                definition.at);
        if (std::ssize(quantities_) >= model_.size() + capacity::derivedQuantities)
            throw InputError(
                Text::tr("A model can have at most %1 derived quantities.").arg(capacity::derivedQuantities),
                definition.at);
        model_.quantities.push_back(definition.name);
        quantities_.push_back(node);
    }

    void resolveInitialValues() {
        starts_.resize(model_.size());
        for (const auto& [variable, parameter] : model_.changedParameters)
            starts_[variable] = graph_.parameter(parameter);
        for (const InitialValue& start : declared_.starts) {
            std::optional<NodeId>& slot = starts_[resolver_.variableNamed(start.variable, start.at)];
            if (slot)
                throw InputError(Text::tr("%1 has two starting values. Remove one.").arg(start.variable),
                                 start.at);
            if (!std::isfinite(start.time) || start.time != declared_.starts.front().time)
                throw InputError(Text::tr("All starting values must be at the same time. Write %1(%2).")
                                     .arg(start.variable)
                                     .arg(declared_.starts.front().time, 10),
                                 start.at);
            model_.startTime = start.time;
            slot = resolver_.resolveBeforeEvents(start.value);
            if (graph_[*slot].varies())
                throw InputError(Text::tr("A starting value can use only numbers and parameters."),
                                 start.value.at);
        }
    }

    void resolveInfection() {
        for (const Syntax& name : declared_.infected)
            if (const int variable = resolver_.variableNamed(name.name, name.at);
                !model_.infectedSet().contains(variable))
                model_.infected.push_back(variable);

        for (const Definition& gain : declared_.newInfections) {
            const int variable = resolver_.variableNamed(gain.name, gain.at);
            if (!model_.infectedSet().contains(variable))
                throw InputError(
                    Text::tr("%1 is not infected. List it after “infected:” first.").arg(gain.name), gain.at);
            newInfections_[variable] = resolver_.resolve(gain.formula);
        }
    }

    void findStructure() {
        const std::vector<NodeId> typed = model_.rates;
        readStructure(model_, newInfections_);
        if (model_.rates != typed)
            model_.ode = OdeSystem(graph_, model_.rates, true);
        if (!model_.structure.infected.empty())
            model_.structure.remainders = findRemainders(model_, quantities_);
        model_.ode.faces = findInvariantFaces(model_);
        // A model whose diagram would outgrow the limit on its size can do without one.
        if (const std::size_t flows = model_.structure.flows.size();
            flows > 0 && flows <= capacity::drawnFlows)
            failureOf([&] { model_.structure.compartments = compartmentsOf(model_); });
    }

    void resolveArguments() {
        for (const Definition& function : declared_.lyapunov) {
            const NodeId value = resolver_.resolve(function.formula);
            const std::string unnamed = indexOf(model_.quantities, "V") ? "L" : "V";
            model_.lyapunov.push_back({function.name.empty() ? unnamed : function.name,
                                       typeset(function.formula), compile({value, rateAlongOrbits(value)})});
        }
        const Syntax weight = declared_.dulac.value_or(Syntax::number(1));
        const NodeId dulac = resolver_.resolve(weight);
        NodeId divergence = graph_.constant(0);
        NodeId size = divergence;
        for (int i = 0; i < model_.size() && model_.size() == 2; ++i) {
            const NodeId weighted = graph_.multiply(dulac, model_.rates[i]);
            divergence = graph_.add(divergence, differentiate(graph_, weighted, graph_.variable(i)));
            size = graph_.add(size, graph_.make(Op::Abs, weighted));
        }
        model_.statesDulac = declared_.dulac.has_value();
        model_.dulacFormula = typeset(weight);
        model_.dulacDivergence = compile({divergence, dulac, size});
    }

    void resolveCompoundNorm() {
        if (!declared_.compound)
            return;
        const int n = model_.size();
        if (n > capacity::compoundVariables)
            throw InputError(Text::tr("The compound system is followed for 2 to %1 variables.")
                                 .arg(capacity::compoundVariables),
                             declared_.compound->lesser.at);
        Resolver::Scope components;
        for (int k = 0; k < n * (n - 1) / 2; ++k)
            components["y_" + std::to_string(k + 1)] = graph_.variable(n + k);
        const std::array formulas{resolver_.resolve(declared_.compound->lesser, components),
                                  resolver_.resolve(declared_.compound->greater)};
        model_.compoundNormAndBound = Program(graph_, formulas, n * (n + 1) / 2);
    }

    void compileQuantities() {
        std::vector<NodeId> rates;
        for (const NodeId quantity : quantities_)
            rates.push_back(rateAlongOrbits(quantity));
        for (int i = 0; i < model_.size(); ++i)
            model_.named[model_.quantities[i]] = quantities_[i];
        model_.quantityValues = compile(quantities_);
        model_.quantityRates = compile(rates);
        std::vector<NodeId> constants;
        for (int k = 0; k < std::ssize(model_.parameters); ++k) {
            constants.push_back(graph_.parameter(k));
            model_.named.emplace(model_.constants[k], constants.back());
        }
        for (const auto& [name, node] : derivedConstants_) {
            model_.constants.push_back(name);
            constants.push_back(node);
        }
        model_.constantValues = compile(constants);
        model_.r0Node = r0_;
        if (r0_)
            model_.r0 = compile({*r0_});
    }

    void compileInitialValues() {
        const Values values = defaultValuesOf(model_, starts_);
        for (const InitialValue& start : declared_.starts) {
            const int i = resolver_.variableNamed(start.variable, start.at);
            if (!std::isfinite(values[i]))
                throw InputError(
                    Text::tr("%1 has no finite value. Look for a division by zero.").arg(start.variable),
                    start.at);
        }
        model_.starts = completeInitialValues(model_, starts_);
        model_.initialValues = compile(model_.starts);
    }

    const Declarations& declared_;
    Model& model_;
    Graph& graph_;
    Resolver resolver_;
    ConditionBuilder conditions_;
    std::vector<NodeId> quantities_;
    std::vector<std::pair<std::string, NodeId>> derivedConstants_;
    std::vector<std::optional<NodeId>> starts_;
    std::map<int, NodeId> newInfections_;
    std::optional<NodeId> r0_;
};

void compile(const Declarations& declarations, Model& model) {
    if (declarations.equations.empty())
        throw InputError(Text::tr("There is no differential equation. Write one, such as x' = -x."),
                         {1, 1, 1});
    model.notices = declarations.notices;
    model.xHint = declarations.xHint;
    model.yHint = declarations.yHint;
    Builder(declarations, model).build();
}

/// Whatever it says of the text points into the source, and not into what that was rewritten to.
void compileAnyNotation(Model& model) {
    const PlainNotation plain(model.source);
    try {
        Declarations declarations = readEquations(plain.text());
        declarations.namesAreWhole = plain.hasWholeNames();
        compile(declarations, model);
        std::ranges::move(findSuspiciousNames(declarations), std::back_inserter(model.notices));
    } catch (const InputError& error) {
        throw InputError(plain.inSource(error.diagnostic()));
    }
    for (Diagnostic& notice : model.notices)
        notice = plain.inSource(notice);
    model.notices.insert(model.notices.begin(), plain.notices().begin(), plain.notices().end());
    for (Parameter& parameter : model.parameters)
        parameter.valueAt = plain.valueInSource(parameter.valueAt);
    model.pasted = plain.isRewritten();
}

} // namespace

std::vector<int> Model::parametersIn(NodeId formula) const {
    std::vector<int> found;
    for (const NodeId part : graph.partsOf({&formula, 1})) {
        const Node node = graph[part];
        if (node.op == Op::Parameter)
            found.push_back(node.a);
        else if (node.op == Op::Variable && changedParameters.contains(node.a))
            found.push_back(changedParameters.at(node.a));
    }
    return found;
}

ModelPointer buildModel(std::string source, Dialect dialect, About about) {
    if (source.size() > capacity::fileBytes)
        throw InputError(
            Text::tr("The text is longer than %1 bytes.").arg(static_cast<int>(capacity::fileBytes)));
    auto model = std::make_shared<Model>(
        Model{.dialect = dialect, .source = std::move(source), .about = std::move(about)});
    if (dialect == Dialect::Xppaut)
        compile(readXppaut(model->source), *model);
    else
        compileAnyNotation(*model);
    return model;
}

} // namespace epiphase
