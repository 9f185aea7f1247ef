#include "core/analysis/sensitivity/compiled_measure.h"

#include "core/analysis/portrait/landmarks.h"
#include "core/analysis/portrait/outbreak.h"
#include "core/base/names.h"
#include "core/language/expression/calculus.h"
#include "core/language/expression/logic.h"
#include "core/model/measure_language.h"
#include "core/model/observed_formula.h"
#include "core/solve/advance.h"
#include "core/solve/events.h"
#include "core/solve/past.h"

#include <numbers>

namespace epiphase {
namespace {

using OperandKind = CompiledMeasure::Operand::Kind;

std::optional<OperandKind> kindOf(const Syntax& formula) {
    if (formula.kind == Syntax::Kind::Name && measureWords.find(formula.name) == MeasureWord::R0)
        return OperandKind::R0;
    if (formula.kind == Syntax::Kind::Name && measureWords.find(formula.name) == MeasureWord::Infections)
        return OperandKind::Infections;
    switch (measureFunctions.find(formula.name).value_or(MeasureFunction::Threshold)) {
    case MeasureFunction::InitialCondition: return OperandKind::Start;
    case MeasureFunction::Final: return OperandKind::Final;
    case MeasureFunction::Peak: return OperandKind::Peak;
    case MeasureFunction::PeakTime: return OperandKind::PeakTime;
    case MeasureFunction::Equilibrium: return OperandKind::Equilibrium;
    default: return std::nullopt;
    }
}

/// Reads a quantity along an orbit, or without one at a steady state.
auto readerOf(const System& system, int quantity, const Trajectory* orbit) {
    std::optional<Evaluator> derived;
    if (quantity >= system.size())
        derived.emplace(system.model().symbols.quantityValues, system.parameters());
    if (derived && orbit)
        supplyPast(*derived, system.model(), system.parameters(), *orbit);
    return [derived, quantity](const double* state, double time) mutable {
        if (!derived)
            return state[quantity];
        derived->run(state, time);
        return (*derived)[quantity];
    };
}

double valueOf(const CompiledMeasure::Operand& operand, System& system, const Trajectory& orbit) {
    if (operand.kind == OperandKind::R0)
        return ReproductionFinder(system).r0();
    if (orbit.failed())
        return notANumber;
    if (operand.kind == OperandKind::Infections)
        return Incidence(system, orbit).total();
    if (operand.kind == OperandKind::Equilibrium) {
        const std::optional<Vector> state = equilibriumAfter(system, orbit);
        return state ? readerOf(system, operand.quantity,
                                nullptr)(withoutCounters(system.model(), *state).data(), 0)
                     : notANumber;
    }
    const double time = timeOfReading(operand, system, orbit);
    return operand.kind == OperandKind::PeakTime
               ? time
               : readerOf(system, operand.quantity, &orbit)(orbit.stateAt(time).data(), time);
}

} // namespace

CompiledMeasure::CompiledMeasure(const Model& model, std::string_view text) : graph_(model.graph) {
    formula_ = resolve(model, parseMeasure(text, model));
    program_ = Program(graph_, {&formula_, 1}, static_cast<int>(operands_.size()));
}

NodeId CompiledMeasure::resolve(const Model& model, const Syntax& formula) {
    if (formula.kind == Syntax::Kind::Number)
        return graph_.constant(formula.value);
    if (formula.kind == Syntax::Kind::Name && indexOf(model.symbols.constants, formula.name))
        return indexOf(model.parameterNames(), formula.name)
                   ? graph_.parameter(model.parameterNamed(formula.name))
                   : model.symbols.named.at(formula.name);
    if (formula.kind == Syntax::Kind::Name && measureWords.find(formula.name) == MeasureWord::Pi)
        return graph_.constant(std::numbers::pi);
    if (formula.kind == Syntax::Kind::Name || formula.kind == Syntax::Kind::Call)
        return addOperand(model, formula);
    std::vector<NodeId> operands;
    for (const Syntax& operand : formula.operands)
        operands.push_back(resolve(model, operand));
    return formula.kind == Syntax::Kind::Logic ? makeLogic(graph_, formula.logic, operands)
                                               : graph_.make(formula.op, operands.front(), operands.back());
}

NodeId CompiledMeasure::addOperand(const Model& model, const Syntax& formula) {
    constexpr std::size_t maxOperands = 32;
    const std::optional<OperandKind> kind = kindOf(formula);
    if (!kind)
        throw InputError(Text::tr("The sensitivity of “%1” is not computed. Use R0, infections, peak(I), "
                                  "peak_time(I), final(I) or equilibrium(I).")
                             .arg(formula.name));
    if (kind == OperandKind::R0 && !model.hasR0() && model.epidemiology.declaresInfected)
        throw InputError(Text::tr("The equations depend on $t$ and are not periodic, so there is no $R_0$."));
    if ((kind == OperandKind::R0 && !model.hasR0()) ||
        (kind == OperandKind::Infections && infectionTermsOfHosts(model).empty()))
        throw InputError(
            Text::tr("“%1” needs a line such as “infected: I” in the equations.").arg(formula.name));
    if (kind == OperandKind::Equilibrium && !model.dynamics.ode.autonomous)
        throw InputError(Text::tr("The equations depend on $t$, so equilibria are not looked for."));
    if (operands_.size() == maxOperands)
        throw InputError(
            Text::tr("A measure can use at most %1 results.").arg(static_cast<int>(maxOperands)));
    operands_.push_back({*kind, formula.operands.empty()
                                    ? 0
                                    : indexOf(model.symbols.quantities, formula.operands[0].name).value()});
    return graph_.variable(static_cast<int>(operands_.size()) - 1);
}

bool CompiledMeasure::needsOrbit() const {
    return std::ranges::any_of(operands_,
                               [](const Operand& operand) { return operand.kind != OperandKind::R0; });
}

bool CompiledMeasure::peaksAtEnd(const InitialValueProblem& problem, double endTime) const {
    CompiledMeasure times = *this;
    std::erase_if(times.operands_, [](const Operand& operand) {
        return operand.kind != OperandKind::Peak && operand.kind != OperandKind::PeakTime;
    });
    for (Operand& operand : times.operands_)
        operand.kind = OperandKind::PeakTime;
    return std::ranges::count(times.operandsFor(problem, endTime, {}), endTime) > 0;
}

Values CompiledMeasure::operandsFor(const InitialValueProblem& problem, double endTime,
                                    const SolverOptions& options) const {
    System system(problem);
    const OrbitRequest request{toValues(system.start()), problem.startTime(),
                               std::max(problem.startTime(), endTime)};
    const Trajectory orbit =
        needsOrbit() ? advanceWithEvents(*problem.model, problem.parameters, request, options) : Trajectory();
    Values values;
    for (const Operand& operand : operands_)
        values.push_back(valueOf(operand, system, orbit));
    return values;
}

double CompiledMeasure::valueFor(const InitialValueProblem& problem, double endTime,
                                 const SolverOptions& options) const {
    Evaluator formula(program_, problem.parameters);
    formula.run(operandsFor(problem, endTime, options).data());
    return std::isfinite(formula[0]) ? formula[0] : notANumber;
}

double CompiledMeasure::slopeFrom(const Values& parameters, int parameter, const Values& values,
                                  const Values& slopes) const {
    Graph graph = graph_;
    std::vector<NodeId> rates;
    for (const double slope : slopes)
        rates.push_back(graph.constant(slope));
    const NodeId total = graph.add(lieDerivative(graph, formula_, rates),
                                   differentiate(graph, formula_, graph.parameter(parameter)));
    const Program program(graph, {&total, 1}, static_cast<int>(operands_.size()));
    Evaluator derivative(program, parameters);
    derivative.run(values.data());
    return derivative[0];
}

double timeOfReading(const CompiledMeasure::Operand& operand, const System& system, const Trajectory& orbit) {
    if (operand.kind == OperandKind::Peak || operand.kind == OperandKind::PeakTime)
        return timeOfPeak(orbit, readerOf(system, operand.quantity, &orbit));
    return operand.kind == OperandKind::Start ? orbit.startTime() : orbit.endTime();
}

std::optional<Vector> equilibriumAfter(System& system, const Trajectory& orbit) {
    constexpr int maxDoublings = 14;
    constexpr double nearShare = 1e-2;
    Vector end = toVector(orbit.endState());
    const std::vector<Equilibrium> all =
        findEquilibria(system, {.hints = {end}, .traceContinua = false}).isolated;
    const bool isMultistable = std::ranges::count(all, Stability::Stable, &Equilibrium::stability) > 1;
    Trajectory further = orbit;
    for (int doubling = 0; doubling <= maxDoublings && !all.empty() && !further.failed(); ++doubling) {
        const Vector& nearest = all[equilibriumReached(system, all, end).value()].state;
        const auto isFarther = [&](const Equilibrium& other) {
            return other.state == nearest ||
                   system.distance(nearest, end) <= nearShare * system.distance(other.state, end);
        };
        if (!isMultistable || std::ranges::all_of(all, isFarther))
            return nearest;
        const Trajectory earlier = std::move(further);
        const OrbitRequest request{toValues(end), earlier.endTime(),
                                   2 * earlier.endTime() - orbit.startTime(), &earlier};
        further = advance(system.model(), system.parameters(), request);
        end = toVector(further.endState());
    }
    return std::nullopt;
}

} // namespace epiphase
