#include "core/analysis/sensitivity/local_sensitivity.h"

#include "core/analysis/sensitivity/compiled_measure.h"
#include "core/analysis/threshold/elasticity.h"
#include "core/language/expression/calculus.h"
#include "core/model/observed_formula.h"
#include "core/model/sensitivity_equations.h"
#include "core/solve/events.h"
#include "core/solve/quadrature.h"

namespace epiphase {
namespace {

using Operand = CompiledMeasure::Operand;

/// A difference divides the solver's error by its step, so the tolerance is tight.
constexpr double localTolerance = 1e-11;
constexpr double relativeDifferenceStep = 1e-4;

NodeId formulaOf(const Operand& operand, const Model& model, Graph& graph) {
    if (operand.kind != Operand::Kind::Infections)
        return model.symbols.named.at(model.symbols.quantities[operand.quantity]);
    return newCasesIn(model, graph);
}

/// The exact derivatives of a measure's operands by one parameter.
class OperandSlopes {
public:
    OperandSlopes(const SensitivityInput& input, int parameter, const SolverOptions& options)
        : input_(input), model_(*input.problem.model), parameter_(parameter), options_(options),
          graph_(model_.graph), system_(input.problem) {}

    /// None where the derivative is not known exactly.
    std::optional<double> of(const Operand& operand) {
        if (operand.kind == Operand::Kind::R0) {
            const Reproduction reproduction = findReproduction(system_);
            return hasExactSlopes(model_, reproduction)
                       ? std::optional(slopeOfR0(system_, reproduction, parameter_))
                       : std::nullopt;
        }
        const NodeId formula = formulaOf(operand, model_, graph_);
        if (operand.kind == Operand::Kind::Equilibrium)
            return atEquilibrium(formula);
        if (!hasSensitivityEquations(model_, graph_, {formula}, {parameter_}))
            return std::nullopt;
        const Trajectory orbit = orbitWithSensitivities();
        if (orbit.failed())
            return std::nullopt;
        if (operand.kind == Operand::Kind::Infections)
            return integralOf(totalDerivativeOf(formula), orbit);
        // At a peak the quantity's rate is zero, so the shift of the peak's time does not change its height.
        const double time = timeOfReading(operand, system_, orbit);
        if (operand.kind != Operand::Kind::PeakTime)
            return evaluate(totalDerivativeOf(formula), orbit.stateAt(time), time);
        if (!model_.dynamics.ode.switches.empty())
            return std::nullopt;
        return time == orbit.startTime() || time == orbit.endTime()
                   ? 0
                   : shiftOfPeak(formula, orbit.stateAt(time), time);
    }

private:
    /// In the variables, followed by their sensitivities.
    std::vector<NodeId> totalDerivativesOf(const std::vector<NodeId>& formulas) {
        std::vector<NodeId> totals = jacobianTimesSensitivity(
            graph_, jacobianOf(graph_, formulas, model_.size()), model_.size(), model_.size());
        const std::vector<NodeId> partials = differentiate(graph_, formulas, graph_.parameter(parameter_));
        for (std::size_t k = 0; k < totals.size(); ++k)
            totals[k] = graph_.add(totals[k], partials[k]);
        return totals;
    }

    NodeId totalDerivativeOf(NodeId formula) { return totalDerivativesOf({formula}).front(); }

    double evaluate(NodeId formula, const Values& state, double time) {
        const Program program(graph_, {&formula, 1}, 2 * model_.size());
        Evaluator evaluator(program, system_.parameters());
        evaluator.run(state.data(), time);
        return evaluator[0];
    }

    static Values joined(const Vector& state, const Vector& sensitivity) {
        Values both = toValues(state);
        both.insert(both.end(), sensitivity.begin(), sensitivity.end());
        return both;
    }

    [[nodiscard]] OrbitRequest requestFrom(Values state) const {
        return {std::move(state), input_.problem.startTime(),
                std::max(input_.problem.startTime(), input_.endTime)};
    }

    Trajectory orbitWithSensitivities() {
        std::vector<NodeId> rates = model_.dynamics.rates;
        std::ranges::copy(totalDerivativesOf(model_.dynamics.rates), std::back_inserter(rates));
        OdeSystem ode(graph_, rates, true);
        ode.populations = model_.dynamics.ode.populations;
        const Vector initialSensitivity = ParameterDerivatives(model_, parameter_).ofInitialState(system_);
        return integrate(ode, system_.parameters(), requestFrom(joined(system_.start(), initialSensitivity)),
                         options_);
    }

    double integralOf(NodeId formula, const Trajectory& orbit) {
        const Program program(graph_, {&formula, 1}, orbit.size());
        Evaluator integrand(program, system_.parameters());
        Values state(orbit.size());
        double integral = 0;
        forQuadraturePoints(orbit, {orbit.startTime(), orbit.endTime()}, state.data(),
                            [&](double time, double weight) {
                                integrand.run(state.data(), time);
                                integral += weight * integrand[0];
                            });
        return integral;
    }

    /// The peak is a zero of the quantity's rate, which the implicit function theorem follows.
    double shiftOfPeak(NodeId formula, const Values& state, double time) {
        const NodeId rate = lieDerivative(graph_, formula, model_.dynamics.rates);
        const NodeId curvature = lieDerivative(graph_, rate, model_.dynamics.rates);
        return -evaluate(totalDerivativeOf(rate), state, time) / evaluate(curvature, state, time);
    }

    std::optional<double> atEquilibrium(NodeId formula) {
        const Trajectory orbit =
            advanceWithEvents(model_, system_.parameters(), requestFrom(toValues(system_.start())), options_);
        const std::optional<Vector> state = equilibriumAfter(system_, orbit);
        if (!state)
            return std::nullopt;
        const Vector sensitivity =
            -solve(system_.residualJacobian(*state),
                   ParameterDerivatives(model_, parameter_).ofResidual(system_, *state));
        return evaluate(totalDerivativeOf(formula), joined(*state, sensitivity), 0);
    }

    const SensitivityInput& input_;
    const Model& model_;
    int parameter_;
    const SolverOptions& options_;
    Graph graph_;
    System system_;
};

double centralDifference(const CompiledMeasure& measure, const SensitivityInput& input, int parameter,
                         const SolverOptions& options) {
    const double value = input.problem.parameters[parameter];
    const double step = relativeDifferenceStep * std::abs(value);
    const auto measureAt = [&](double other) {
        return measure.valueFor(input.problem.withParameter(parameter, other), input.endTime, options);
    };
    return (measureAt(value + step) - measureAt(value - step)) / (2 * step);
}

} // namespace

Sensitivity findLocalSensitivity(const SensitivityInput& input, const TaskControl& control) {
    constexpr double negligibleElasticity = 1e-9;
    const CompiledMeasure measure(*input.problem.model, input.measure);
    const SolverOptions options{.tolerance = localTolerance, .stop = control.stop};
    Sensitivity result{SensitivityMethod::Local, input.measure,
                       measure.valueFor(input.problem, input.endTime, options)};
    if (!(std::abs(result.value) > 0)) {
        result.whyNone = result.value == 0
                             ? Text::tr("The measure is 0 at these values, so it has no elasticity.")
                             : Text::tr("The measure has no value at these values of the parameters.");
        return result;
    }
    result.peaksAtEnd = measure.peaksAtEnd(input.problem, input.endTime);
    const Values operands = measure.operandsFor(input.problem, input.endTime, options);
    const auto elasticityFor = [&](int parameter) {
        const double value = input.problem.parameters[parameter];
        if (value == 0)
            return 0.0;
        OperandSlopes exact(input, parameter, options);
        Values slopes;
        for (const Operand& operand : measure.operands())
            slopes.push_back(exact.of(operand).value_or(notANumber));
        const bool isExact = toVector(slopes).allFinite();
        result.usesDifferences = result.usesDifferences || !isExact;
        const double slope = isExact
                                 ? measure.slopeFrom(input.problem.parameters, parameter, operands, slopes)
                                 : centralDifference(measure, input, parameter, options);
        return slope * value / result.value;
    };
    for (const VariedParameter& varied : input.varied) {
        if (!control.reached(static_cast<double>(result.indices.size()) /
                             static_cast<double>(input.varied.size())))
            break;
        const double elasticity = elasticityFor(varied.parameter);
        result.indices.push_back({varied, {std::abs(elasticity) < negligibleElasticity ? 0 : elasticity}});
    }
    return result;
}

} // namespace epiphase
