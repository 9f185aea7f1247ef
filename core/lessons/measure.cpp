#include "core/lessons/measure.h"

#include "core/analysis/fitting/data_comparison.h"
#include "core/analysis/portrait/landmarks.h"
#include "core/base/names.h"
#include "core/language/expression/decimal_commas.h"

#include <numbers>

namespace epiphase {
namespace {

enum class Word {
    R0,
    Equilibria,
    StableStates,
    StableCycles,
    CyclePeriod,
    Growth,
    SpiralPeriod,
    Trace,
    Determinant,
    Misfit,
    DiedEarly,
    Extinct,
    MinorProbability,
    Pi
};
constexpr Spellings<Word, 14> words{{"R0", "equilibria", "stable_states", "stable_cycles", "cycle_period",
                                     "growth", "spiral_period", "trace", "determinant", "misfit",
                                     "died_early", "extinct", "minor_chance", "pi"}};

enum class Reading {
    InitialCondition,
    Final,
    Peak,
    PeakTime,
    Equilibrium,
    Threshold,
    Bifurcation,
    CycleEvent
};
constexpr Spellings<Reading, 8> readings{
    {"start", "final", "peak", "peak_time", "equilibrium", "threshold", "bifurcation", "cycle_event"}};

Vocabulary measureVocabulary() {
    Vocabulary vocabulary;
    for (const std::string& name : readings.all())
        vocabulary.functions[name] = 1;
    return vocabulary;
}

void checkNames(const Syntax& formula, const Model& model) {
    const auto require = [](const Syntax& node, const std::vector<std::string>& names) {
        if (node.kind != Syntax::Kind::Name || !indexOf(names, node.name))
            throw InputError(
                Text::tr("“%1” is not known. %2").arg(node.name).arg(suggestion(node.name, names)), node.at);
    };
    if (formula.kind == Syntax::Kind::Name && !indexOf(model.symbols.constants, formula.name))
        require(formula, words.all());
    else if (formula.kind == Syntax::Kind::Call && readings.find(formula.name) < Reading::Bifurcation)
        require(formula.operands[0], readings.find(formula.name) == Reading::Threshold
                                         ? model.parameterNames()
                                         : model.symbols.quantities);
    else
        for (const Syntax& operand : formula.operands)
            checkNames(operand, model);
}

const Equilibrium* selectedIn(const Frame& frame) {
    const auto index = frame.analysis->selectedEquilibrium(frame.scene.selectedEquilibrium);
    return index ? &frame.analysis->equilibria.isolated[*index] : nullptr;
}

double sumOfSquaresIn(const Frame& frame) {
    double sum = notANumber;
    // After an edit of the equations, a column's formula may no longer be valid.
    if (frame.scene.data)
        failureOf([&] { sum = DataComparison(frame.scene.fitInput(), *frame.analysis, {}).sumOfSquares(); });
    return sum;
}

double valueOf(Word word, const Frame& frame) {
    const std::vector<Equilibrium>& all = frame.analysis->equilibria.isolated;
    const Equilibrium* selected = selectedIn(frame);
    const std::vector<Complex> values =
        selected && !selected->eigenvalues.empty() ? selected->eigenvalues : std::vector<Complex>{notANumber};
    const Eigen::Map<const ComplexVector> spectrum(values.data(), std::ssize(values));
    const TimeKind time = frame.scene.model->dynamics.time;
    double frequency = notANumber;
    for (const Complex exponent : selected ? selected->exponents() : std::vector<Complex>())
        frequency = std::fmax(frequency, exponent.imag());
    const bool hasJacobian = time != TimeKind::Delay;
    switch (word) {
    case Word::R0: return frame.r0.value_or(notANumber);
    case Word::Equilibria: return static_cast<double>(all.size());
    case Word::StableStates:
        return static_cast<double>(std::ranges::count(all, Stability::Stable, &Equilibrium::stability));
    case Word::StableCycles: return static_cast<double>(frame.results.stablePeriods.size());
    case Word::CyclePeriod:
        return frame.results.stablePeriods.empty() ? notANumber : frame.results.stablePeriods.front();
    case Word::Growth: return exponentOf(time, values.front()).real();
    case Word::SpiralPeriod: return 2 * std::numbers::pi / frequency;
    case Word::Trace: return hasJacobian ? spectrum.sum().real() : notANumber;
    case Word::Determinant: return hasJacobian ? spectrum.prod().real() : notANumber;
    case Word::Misfit: return sumOfSquaresIn(frame);
    case Word::DiedEarly: return frame.results.runShares.value_or(RunShares{}).early;
    case Word::Extinct: return frame.results.runShares.value_or(RunShares{}).extinct;
    case Word::MinorProbability: return frame.results.runShares.value_or(RunShares{}).theory;
    case Word::Pi: break;
    }
    return std::numbers::pi;
}

double markedParameterValue(const Frame& frame, int parameter, Reading reading, double ordinal) {
    Values values;
    for (const SliderMarks::Mark& mark :
         frame.marks.empty() ? std::vector<SliderMarks::Mark>{} : frame.marks[parameter].marks)
        if (reading == Reading::Threshold ? mark.isThreshold
                                          : mark.ofCycles == (reading == Reading::CycleEvent))
            values.push_back(mark.value);
    std::ranges::sort(values);
    return ordinal >= 1 && ordinal <= static_cast<double>(values.size())
               ? values[static_cast<std::size_t>(ordinal) - 1]
               : notANumber;
}

double valueOf(Reading reading, const Syntax& argument, const Frame& frame) {
    const PhasePortrait& portrait = *frame.analysis;
    const Model& model = *frame.scene.model;
    if (reading >= Reading::Bifurcation)
        return markedParameterValue(frame, frame.scene.activeParameter, reading, measure(argument, frame));
    if (const auto parameter = indexOf(model.parameterNames(), argument.name);
        parameter && reading == Reading::Threshold)
        return markedParameterValue(frame, *parameter, reading, 1);
    const auto quantity = indexOf(model.symbols.quantities, argument.name);
    if (quantity && reading == Reading::Equilibrium)
        return selectedIn(frame) ? portrait.quantitiesAt(selectedIn(frame)->state.data(), 0)[*quantity]
                                 : notANumber;
    const Trajectory* orbit = portrait.selectedOrbit();
    if (!quantity || !orbit)
        return notANumber;
    double time = orbit->startTime();
    if (reading == Reading::Final)
        time = orbit->endTime();
    else if (reading != Reading::InitialCondition)
        time = timeOfPeak(portrait, *orbit, *quantity);
    return reading == Reading::PeakTime ? time
                                        : portrait.quantitiesAt(orbit->stateAt(time).data(), time)[*quantity];
}

} // namespace

Syntax parseMeasure(std::string_view text, const Model& model) {
    Syntax formula = parseFormula(text, measureVocabulary());
    checkNames(formula, model);
    return formula;
}

std::vector<Inequality> parseGoal(std::string_view text, const Model& model) {
    const Vocabulary vocabulary = measureVocabulary();
    std::vector<Diagnostic> notices;
    const std::vector<Token> tokens = joinDecimalCommas(tokenise(text, 1), vocabulary, notices);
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
    if (const auto reading = readings.find(formula.name); reading && formula.kind == Syntax::Kind::Call)
        return valueOf(*reading, formula.operands[0], frame);
    if (const auto constant = indexOf(model.symbols.constants, formula.name))
        return Evaluator(model.symbols.constantValues, frame.scene.runSettings.parameters)[*constant];
    const auto word = words.find(formula.name);
    return word ? valueOf(*word, frame) : notANumber;
}

} // namespace epiphase
