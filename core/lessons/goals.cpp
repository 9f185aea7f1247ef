#include "core/lessons/goals.h"

#include "core/base/numbers.h"
#include "core/view/frames/frame_builder.h"
#include "core/view/frames/gestures.h"

namespace epiphase {
namespace {

std::optional<double> solutionAlong(int parameter, const LessonStep& step, FigureFrameBuilder& builder) {
    constexpr int samples = 40;
    Values best;
    Values run;
    Scene scene = step.scene;
    scene.activeParameter = parameter;
    for (int k = 0; k <= samples; ++k) {
        const double value =
            roundedValueAt(scene.parameterRanges[parameter], static_cast<double>(k) / samples);
        const bool isAllowed = !failureOf([&] { scene.setParameter(parameter, value); });
        if (isAllowed && isMet(step.task.value(), *builder({scene})))
            run.push_back(value);
        else
            run.clear();
        best = run.size() > best.size() ? run : best;
    }
    return best.empty() ? std::nullopt : std::optional(best[best.size() / 2]);
}

} // namespace

std::vector<std::string> suggestedGoals(const Frame& frame) {
    const Model& model = *frame.scene.model;
    std::vector<std::string> goals;
    if (frame.r0)
        goals = {"R0 < 1", "R0 > 1"};
    const std::string& name = model.symbols.quantities[model.leadingQuantity()];
    for (const std::string reading : {"peak(", "final("}) {
        const std::string text = reading + name + ")";
        if (const double value = measure(parseMeasure(text, model), frame); value > 0)
            goals.push_back(text + " < " + formatNumber(roundToDigits(value / 2, 1), 6));
    }
    if (model.dynamics.ode.autonomous)
        goals.insert(goals.end(), {"growth < 0", "growth > 0", "stable_states > 1"});
    return goals;
}

void prepareGoal(LessonStep& step) {
    LessonTask& task = step.task.value();
    task.goal = parseGoal(task.goalText, *step.scene.model);
    FigureFrameBuilder builder;
    Scene solved = step.scene;
    if (task.hasSolution() && !failureOf([&] { apply(task.solution, solved); }) &&
        isMet(task, *builder({solved})))
        return;
    task.solution = {};
    task.facts.clear();
    std::vector<int> parameters;
    for (int k = 0; k < std::ssize(step.scene.parameterRanges); ++k)
        if (step.scene.presents(k))
            parameters.insert(k == step.scene.activeParameter ? parameters.begin() : parameters.end(), k);
    for (const int parameter : parameters) {
        if (const auto value = solutionAlong(parameter, step, builder)) {
            task.solution.values[step.scene.model->symbols.constants[parameter]] = *value;
            return;
        }
    }
}

} // namespace epiphase
