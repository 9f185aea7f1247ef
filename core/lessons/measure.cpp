#include "core/lessons/measure.h"

#include "core/analysis/control/optimal_control.h"
#include "core/analysis/fitting/data_comparison.h"
#include "core/analysis/portrait/landmarks.h"
#include "core/analysis/portrait/outbreak.h"
#include "core/base/names.h"

#include <numbers>

namespace epiphase {
namespace {

const Equilibrium* selectedIn(const Frame& frame) {
    const auto index = frame.analysis->selectedEquilibrium(frame.scene.selectedEquilibrium);
    return index ? &frame.analysis->equilibria.isolated[*index] : nullptr;
}

double infectionsIn(const PhasePortrait& portrait) {
    const Trajectory* orbit = portrait.selectedOrbit();
    return orbit && !portrait.setup.model->epidemiology.infected.empty()
               ? Incidence(portrait.system, *orbit).total()
               : notANumber;
}

double sumOfSquaresIn(const Frame& frame) {
    double sum = notANumber;
    // After an edit of the equations, a column's formula may no longer be valid.
    if (frame.scene.data)
        failureOf([&] { sum = DataComparison(frame.scene.fitInput(), *frame.analysis, {}).sumOfSquares(); });
    return sum;
}

double valueOf(MeasureWord word, const Frame& frame) {
    const std::vector<Equilibrium>& all = frame.analysis->equilibria.isolated;
    const Equilibrium* selected = selectedIn(frame);
    const std::vector<Complex> values =
        selected && !selected->eigenvalues.empty() ? selected->eigenvalues : std::vector<Complex>{notANumber};
    const Eigen::Map<const ComplexVector> spectrum(values.data(), std::ssize(values));
    const TimeKind time = frame.scene.model->dynamics.time;
    double frequency = notANumber;
    for (const Complex exponent : selected ? selected->exponents() : std::vector<Complex>())
        frequency = std::fmax(frequency, exponent.imag());
    const OptimalControl* optimal = frame.results.optimalControl.get();
    const bool hasJacobian = time != TimeKind::Delay;
    switch (word) {
    case MeasureWord::R0: return frame.r0.value_or(notANumber);
    case MeasureWord::Equilibria: return static_cast<double>(all.size());
    case MeasureWord::StableStates:
        return static_cast<double>(std::ranges::count(all, Stability::Stable, &Equilibrium::stability));
    case MeasureWord::StableCycles: return static_cast<double>(frame.results.stablePeriods.size());
    case MeasureWord::CyclePeriod:
        return frame.results.stablePeriods.empty() ? notANumber : frame.results.stablePeriods.front();
    case MeasureWord::Growth: return exponentOf(time, values.front()).real();
    case MeasureWord::SpiralPeriod: return 2 * std::numbers::pi / frequency;
    case MeasureWord::Trace: return hasJacobian ? spectrum.sum().real() : notANumber;
    case MeasureWord::Determinant: return hasJacobian ? spectrum.prod().real() : notANumber;
    case MeasureWord::Misfit: return sumOfSquaresIn(frame);
    case MeasureWord::DiedEarly: return frame.results.runShares.value_or(RunShares{}).early;
    case MeasureWord::Extinct: return frame.results.runShares.value_or(RunShares{}).extinct;
    case MeasureWord::MinorProbability: return frame.results.runShares.value_or(RunShares{}).theory;
    case MeasureWord::Infections: return infectionsIn(*frame.analysis);
    case MeasureWord::Objective: return optimal ? optimal->objective : notANumber;
    case MeasureWord::ObjectiveWithout: return optimal ? optimal->objectiveWithout : notANumber;
    case MeasureWord::Pi: break;
    }
    return std::numbers::pi;
}

double markedParameterValue(const Frame& frame, int parameter, MeasureFunction reading, double ordinal) {
    Values values;
    for (const SliderMarks::Mark& mark :
         frame.marks.empty() ? std::vector<SliderMarks::Mark>{} : frame.marks[parameter].marks)
        if (reading == MeasureFunction::Threshold ? mark.isThreshold
                                                  : mark.ofCycles == (reading == MeasureFunction::CycleEvent))
            values.push_back(mark.value);
    std::ranges::sort(values);
    return ordinal >= 1 && ordinal <= static_cast<double>(values.size())
               ? values[static_cast<std::size_t>(ordinal) - 1]
               : notANumber;
}

double valueOf(MeasureFunction reading, const Syntax& argument, const Frame& frame) {
    const PhasePortrait& portrait = *frame.analysis;
    const Model& model = *frame.scene.model;
    if (reading >= MeasureFunction::Bifurcation)
        return markedParameterValue(frame, frame.scene.activeParameter, reading, measure(argument, frame));
    if (const auto parameter = indexOf(model.parameterNames(), argument.name);
        parameter && reading == MeasureFunction::Threshold)
        return markedParameterValue(frame, *parameter, reading, 1);
    const auto quantity = indexOf(model.symbols.quantities, argument.name);
    if (quantity && reading == MeasureFunction::Equilibrium)
        return selectedIn(frame) ? portrait.quantitiesAt(selectedIn(frame)->state.data(), 0)[*quantity]
                                 : notANumber;
    const Trajectory* orbit = portrait.selectedOrbit();
    if (!quantity || !orbit)
        return notANumber;
    double time = orbit->startTime();
    if (reading == MeasureFunction::Final)
        time = orbit->endTime();
    else if (reading != MeasureFunction::InitialCondition)
        time = timeOfPeak(portrait, *orbit, *quantity);
    return reading == MeasureFunction::PeakTime
               ? time
               : portrait.quantitiesAt(orbit->stateAt(time).data(), time)[*quantity];
}

} // namespace

double measure(const Syntax& formula, const Frame& frame) {
    const Model& model = *frame.scene.model;
    if (formula.kind == Syntax::Kind::Number)
        return formula.value;
    if (formula.kind == Syntax::Kind::Operation || formula.kind == Syntax::Kind::Logic) {
        Values operands;
        for (const Syntax& operand : formula.operands)
            operands.push_back(measure(operand, frame));
        return formula.kind == Syntax::Kind::Logic ? applyLogic(formula.logic, operands)
                                                   : apply(formula.op, operands.front(), operands.back());
    }
    if (const auto reading = measureFunctions.find(formula.name);
        reading && formula.kind == Syntax::Kind::Call)
        return valueOf(*reading, formula.operands[0], frame);
    if (const auto constant = indexOf(model.symbols.constants, formula.name))
        return Evaluator(model.symbols.constantValues, frame.scene.runSettings.parameters)[*constant];
    const auto word = measureWords.find(formula.name);
    return word ? valueOf(*word, frame) : notANumber;
}

} // namespace epiphase
