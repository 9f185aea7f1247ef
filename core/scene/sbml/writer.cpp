#include "core/base/capacity.h"
#include "core/base/names.h"
#include "core/base/numbers.h"
#include "core/base/unicode.h"
#include "core/scene/data_setup.h"
#include "core/scene/sbml/sbml.h"
#include "core/solve/events.h"

#include <sbml/Model.h>
#include <sbml/SBMLDocument.h>
#include <sbml/SBMLWriter.h>
#include <sbml/math/L3Parser.h>

#include <set>

namespace epiphase {
namespace {

/// The operation in libsbml's infix notation, on the operands @1 and @2.
std::string infixPattern(Op op) {
    switch (op) {
    case Op::Negate: return "(-@1)";
    case Op::Add: return "(@1 + @2)";
    case Op::Subtract: return "(@1 - @2)";
    case Op::Multiply: return "(@1 * @2)";
    case Op::Divide: return "(@1 / @2)";
    case Op::Power: return "(@1 ^ @2)";
    case Op::Modulo: return "(@1 - @2 * floor(@1 / @2))";
    case Op::Sign: return "piecewise(1, @1 > 0, -1, @1 < 0, 0)";
    case Op::Heaviside: return "piecewise(1, @1 >= 0, 0)";
    case Op::Atan2: return "piecewise(pi, @1 == 0 && @2 < 0, 2 * atan(@1 / (sqrt(@1^2 + @2^2) + @2)))";
    case Op::Gate: return "piecewise(0, @1 == 0, @1 * @2)";
    case Op::Erf:
    case Op::Erfc: throw InputError(Text::tr("SBML has no function %1.").arg(std::string(functionName(op))));
    default: return std::string(functionName(op)) + (operandCount(op) == 1 ? "(@1)" : "(@1, @2)");
    }
}

std::string xmlEscaped(const std::string& words) {
    std::string text;
    for (const char c : words)
        if (static_cast<unsigned char>(c) >= ' ' || c == '\n')
            text += c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '&' ? "&amp;" : std::string(1, c);
    return text;
}

class SbmlWriter {
public:
    explicit SbmlWriter(const Scene& scene)
        : scene_(scene), model_(*scene.model), graph_(model_.graph), sbml_(*document_.createModel()),
          start_(scene.selectedInitialCondition().time.value_or(model_.dynamics.startTime)) {}

    std::string write() {
        ::Compartment& compartment = *sbml_.createCompartment();
        declareAll();
        compartment.setId(freeId("population"));
        compartment.setSize(1);
        compartment.setConstant(true);
        for (unsigned k = 0; k < sbml_.getNumSpecies(); ++k)
            sbml_.getSpecies(k)->setCompartment(compartment.getId());
        writeRates();
        for (const Event& event : model_.dynamics.events)
            writeEvent(event);
        describe();
        return writeSBMLToStdString(&document_);
    }

private:
    /// An id has only ASCII letters, and must not be a word of the infix notation.
    std::string freeId(const std::string& name) {
        std::string id;
        for (const char32_t c : toCodePoints(name))
            id += c == U'\'' ? "_prime" : c < 0x80 ? std::string(1, static_cast<char>(c)) : "_";
        const std::set<std::string> reserved{"time",       "avogadro", "inf",   "infinity",     "nan",
                                             "notanumber", "true",     "false", "exponentiale", "pi"};
        while (reserved.contains(lowerCase(id)) || !ids_.insert(id).second)
            id += '_';
        return id;
    }

    std::string identify(SBase& element, const std::string& name) {
        element.setId(freeId(name));
        const std::string words = model_.meaningOf(name).words.in("en");
        if (!words.empty() || element.getId() != name)
            element.setName(words.empty() ? name : words);
        return element.getId();
    }

    ::Parameter& addParameter(const std::string& name, bool isConstant) {
        ::Parameter& parameter = *sbml_.createParameter();
        identify(parameter, name);
        parameter.setConstant(isConstant);
        return parameter;
    }

    void declareAll() {
        const Values state = scene_.stateOf(scene_.selectedInitialCondition());
        variables_.resize(model_.size());
        for (int i = 0; i < model_.size() - std::ssize(model_.dynamics.changedParameters); ++i) {
            Species& species = *sbml_.createSpecies();
            variables_[i] = identify(species, model_.symbols.quantities[i]);
            species.setInitialAmount(state[i]);
            species.setHasOnlySubstanceUnits(true);
            species.setBoundaryCondition(false);
            species.setConstant(false);
        }
        for (int k = 0; k < std::ssize(model_.symbols.parameters); ++k) {
            ::Parameter& parameter = addParameter(model_.symbols.parameters[k].name, true);
            parameter.setValue(scene_.runSettings.parameters[k]);
            parameters_.push_back(parameter.getId());
        }
        for (const auto& [variable, parameter] : model_.dynamics.changedParameters) {
            variables_[variable] = parameters_[parameter];
            sbml_.getParameter(parameters_[parameter])->setConstant(false);
        }
        // The graph lists a node after its parts, so in this order no rule can lead back to itself.
        std::multimap<NodeId, std::string> derived;
        for (const auto& [name, node] : model_.symbols.named)
            if (!ids_.contains(name) && !indexOf(model_.variables(), name) &&
                !indexOf(model_.parameterNames(), name))
                derived.emplace(node, name);
        for (const auto& [node, name] : derived) {
            AssignmentRule& rule = *sbml_.createAssignmentRule();
            rule.setVariable(addParameter(name, false).getId());
            setMath(rule, infix(node));
            if (operandCount(graph_[node].op) > 0)
                derived_.emplace(node, rule.getVariable());
        }
        Evaluator stated(model_.dynamics.initialValues, scene_.runSettings.parameters);
        stated.run(nullptr);
        for (unsigned i = 0; i < sbml_.getNumSpecies(); ++i) {
            const NodeId formula = model_.dynamics.initialFormulas[i];
            if (!graph_[formula].usesParameters || stated[static_cast<int>(i)] != state[i])
                continue;
            InitialAssignment& assignment = *sbml_.createInitialAssignment();
            assignment.setSymbol(variables_[i]);
            setMath(assignment, infix(formula));
        }
    }

    /// The node as a Boolean, if it is one that makeLogic() gives.
    std::optional<std::string> condition(NodeId id) {
        const Node node = graph_[id];
        if (node.op == Op::Less || node.op == Op::LessEqual || node.op == Op::Equal)
            return "(" + infix(node.a) +
                   (node.op == Op::Less    ? " < "
                    : node.op == Op::Equal ? " == "
                                           : " <= ") +
                   infix(node.b) + ")";
        const bool negates = node.op == Op::Subtract && graph_.is(node.a, 1);
        const std::optional<std::string> second =
            negates || node.op == Op::Gate ? condition(node.b) : std::nullopt;
        if (!second || negates)
            return second ? std::optional("(!" + *second + ")") : std::nullopt;
        const std::optional<std::string> first = condition(node.a);
        return first ? std::optional("(" + *first + " && " + *second + ")") : std::nullopt;
    }

    std::string infix(NodeId id) {
        const Node node = graph_[id];
        if (++work_ > capacity::graphNodes)
            throw InputError(
                Text::tr("The model is too large: with its derivatives it needs more than %1 operations.")
                    .arg(capacity::graphNodes));
        if (derived_.contains(id))
            return derived_.at(id);
        switch (node.op) {
        case Op::Constant: return "(" + exactNumber(node.value) + ")";
        case Op::Variable: return variables_[node.a];
        case Op::Parameter: return parameters_[node.a];
        // SBML's time starts at 0.
        case Op::Time: return start_ == 0 ? "time" : "(time + " + exactNumber(start_) + ")";
        default: break;
        }
        if (const std::optional<std::string> holds = condition(id))
            return "piecewise(1, " + *holds + ", 0)";
        if (const std::optional<std::string> holds = node.op == Op::Gate ? condition(node.a) : std::nullopt)
            return "piecewise(" + infix(node.b) + ", " + *holds + ", 0)";
        std::string text = infixPattern(node.op);
        for (std::size_t at = text.rfind('@'); at != std::string::npos; at = text.rfind('@', at))
            text.replace(at, 2, infix(text[at + 1] == '1' ? node.a : node.b));
        return text;
    }

    void setMath(SBase& element, const std::string& formula) {
        const std::unique_ptr<ASTNode> math(SBML_parseL3Formula(formula.c_str()));
        if (!math || element.setMath(math.get()) != LIBSBML_OPERATION_SUCCESS)
            throw InputError(Text::tr("A formula of this model cannot be written as SBML."));
    }

    void writeRates() {
        for (const Reaction& reaction : model_.dynamics.reactions) {
            ::Reaction& element = *sbml_.createReaction();
            element.setId(freeId("reaction_" + std::to_string(sbml_.getNumReactions())));
            element.setReversible(false);
            for (const auto* side : {&reaction.reactants, &reaction.products}) {
                for (const auto& [variable, count] : *side) {
                    SpeciesReference& participant =
                        side == &reaction.reactants ? *element.createReactant() : *element.createProduct();
                    participant.setSpecies(variables_[variable]);
                    participant.setStoichiometry(count);
                    participant.setConstant(true);
                    // A species with a rate rule may take part only as a boundary species.
                    sbml_.getSpecies(variables_[variable])
                        ->setBoundaryCondition(!model_.dynamics.reactionVariables().contains(variable));
                }
            }
            setMath(*element.createKineticLaw(), infix(reaction.propensity));
            for (const int variable : graph_[reaction.propensity].variables.members())
                if (const std::string& id = variables_[variable];
                    sbml_.getSpecies(id) && !element.getReactant(id) && !element.getProduct(id))
                    element.createModifier()->setSpecies(id);
        }
        for (int i = 0; i < static_cast<int>(sbml_.getNumSpecies()); ++i) {
            if (model_.dynamics.reactionVariables().contains(i))
                continue;
            RateRule& rule = *sbml_.createRateRule();
            rule.setVariable(variables_[i]);
            setMath(rule, infix(model_.dynamics.rates[i]));
        }
    }

    void writeEvent(const Event& event) {
        ::Event& element = *sbml_.createEvent();
        element.setUseValuesFromTriggerTime(false);
        const auto assign = [&](const std::string& id, const std::string& formula) {
            EventAssignment& assignment = *element.createEventAssignment();
            assignment.setVariable(id);
            setMath(assignment, formula);
        };
        for (int i = 0; i < model_.size(); ++i)
            if (const Node after = graph_[event.stateNodes[i]]; after.op != Op::Variable || after.a != i)
                assign(variables_[i], infix(event.stateNodes[i]));
        ::Trigger& trigger = *element.createTrigger();
        trigger.setPersistent(true);
        if (event.marginNode) {
            trigger.setInitialValue(true);
            return setMath(trigger, infix(*event.marginNode) + (event.holdsAtZero ? " >= 0" : " > 0"));
        }
        const double first = Schedule(event, scene_.runSettings.parameters).firstFrom(start_);
        trigger.setInitialValue(!std::isfinite(first));
        if (event.kind == Event::Kind::Once)
            return setMath(trigger, "time >= " + infix(event.scheduleNodes[0]) +
                                        (start_ == 0 ? "" : " - (" + exactNumber(start_) + ")"));
        // SBML has no event that repeats, so each occurrence sets the time of the next.
        ::Parameter& next = addParameter("next_event", false);
        next.setValue(std::isfinite(first) ? first - start_ : 0);
        setMath(trigger, "time >= " + next.getId());
        assign(next.getId(), next.getId() + " + " + infix(event.scheduleNodes[1]));
    }

    void describe() {
        const About& about = model_.source.about;
        sbml_.setId(freeId("model"));
        sbml_.setName(about.title.in("en"));
        if (!about.description.empty() || !about.source.empty())
            sbml_.setNotes(R"(<p xmlns="http://www.w3.org/1999/xhtml">)" +
                           xmlEscaped(about.description.in("en") + ' ' + about.source.in("en")) + "</p>");
        if (const std::optional<TimeUnit> unit = timeUnitOf(model_)) {
            UnitDefinition& definition = *sbml_.createUnitDefinition();
            definition.setId("time_unit");
            definition.setName(about.timeUnit.in("en"));
            Unit& seconds = *definition.createUnit();
            seconds.initDefaults();
            seconds.setKind(UNIT_KIND_SECOND);
            seconds.setMultiplier(86400 * daysIn(*unit));
            sbml_.setTimeUnits(definition.getId());
        }
        std::string infected;
        for (const int variable : model_.epidemiology.declaredInfected())
            infected += (infected.empty() ? "infected: " : ", ") + variables_[variable];
        const std::string span =
            scene_.endTime > start_ ? "t in [0, " + exactNumber(scene_.endTime - start_) + "]\n" : "";
        sbml_.setAnnotation(R"(<epiphase:lines xmlns:epiphase=")" + std::string(sbmlAnnotationUri) + R"(">)" +
                            span + infected + "\n</epiphase:lines>");
    }

    const Scene& scene_;
    const Model& model_;
    const Graph& graph_;
    SBMLDocument document_{3, 2};
    ::Model& sbml_;
    double start_;
    std::set<std::string> ids_;
    std::vector<std::string> variables_;
    std::vector<std::string> parameters_;
    std::map<NodeId, std::string> derived_;
    int work_ = 0;
};

} // namespace

std::string writeSbml(const Scene& scene) {
    if (!scene.model->dynamics.isFlow() || scene.model->symbols.quantityValues.hasDelays)
        throw InputError(
            Text::tr("Only ordinary differential equations are exported as SBML, and not maps or delays."));
    return SbmlWriter(scene).write();
}

} // namespace epiphase
