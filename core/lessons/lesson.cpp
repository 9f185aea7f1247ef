#include "core/lessons/lesson.h"

#include "core/base/capacity.h"
#include "core/scene/default_view/default_view.h"
#include "core/scene/files/catalogue.h"
#include "core/scene/files/scene_toml.h"

namespace epiphase {
namespace {

constexpr int lessonFormat = 1;

/// Errors from inside a value are reported at that value's place in the file.
template <typename Read>
auto within(const TomlValue& value, Read read) {
    try {
        return read();
    } catch (const InputError& error) {
        value.refuse(error.diagnostic().message);
    }
}

std::vector<Fact> factsIn(const TomlValue& table) {
    std::vector<Fact> facts;
    for (const auto& [measure, value] : table.namedValues())
        facts.push_back({measure, value});
    return facts;
}

/// A step that names no model continues from the previous step, with that step's task solved.
Scene baseOf(const TomlValue& step, const std::vector<LessonStep>& earlier) {
    if (const TomlValue equations = step["equations"])
        return within(equations, [text = equations.text()] { return Scene(buildModel(text)); });
    if (step["model"] || earlier.empty()) {
        const std::string id = step["model"].text();
        const std::string preset = step["preset"].textOrEmpty();
        return within(step["model"], [&] { return presetScene(builtInScene(id).model, preset); });
    }
    Scene scene = earlier.back().scene;
    if (const auto& task = earlier.back().task)
        apply(task->solution, scene);
    return step["preset"]
               ? within(step["preset"], [&] { return presetScene(scene.model, step["preset"].text()); })
               : scene;
}

LessonTask taskIn(const TomlValue& table, Scene scene) {
    table.allowOnly({"goal", "solution", "success", "facts"});
    const std::string goal = table["goal"].text();
    LessonTask task{within(table["goal"], [&] { return parseGoal(goal, *scene.model); }),
                    readSceneChange(table["solution"], {}), table["success"].localised(),
                    factsIn(table["facts"])};
    within(table, [&] { apply(task.solution, scene); });
    return task;
}

void presentTaskParameters(LessonStep& step) {
    for (const auto& [name, value] : step.task ? step.task->solution.values : NamedValues{})
        if (const int parameter = step.scene.model->parameterNamed(name); !step.scene.presents(parameter))
            step.scene.togglePresented(parameter);
}

} // namespace

Localised readLessonTitle(std::string_view text) {
    const toml::table document = parseDocument(text, lessonFormat);
    return TomlValue(&document)["title"].localised();
}

Lesson readLesson(std::string_view text) {
    const toml::table document = parseDocument(text, lessonFormat);
    const TomlValue file(&document);
    file.allowOnly({"format", "title", "steps"});
    Lesson lesson{file["title"].localised()};
    const std::vector<TomlValue> steps = file["steps"].items();
    if (steps.empty() || std::ssize(steps) > capacity::lessonSteps)
        file["steps"].refuse(Text::tr("A lesson has from 1 to %1 steps.").arg(capacity::lessonSteps));
    for (const TomlValue& step : steps) {
        const SceneChange change =
            readSceneChange(step, {"text", "model", "equations", "preset", "pin", "facts", "task"});
        Scene scene = baseOf(step, lesson.steps);
        if (step["pin"])
            scene.pins.assign(step["pin"].flag() ? 1 : 0, scene.runSettings);
        within(step, [&] { apply(change, scene); });
        scene = withDefaultView(std::move(scene),
                                change.activeParameter ? ActiveParameter::Keep : ActiveParameter::Choose);
        lesson.steps.push_back({step["text"].localised(), scene, factsIn(step["facts"]),
                                step["task"] ? std::optional(taskIn(step["task"], scene)) : std::nullopt});
        if (!change.presented)
            presentTaskParameters(lesson.steps.back());
    }
    return lesson;
}

bool isMet(const LessonTask& task, const Frame& frame) {
    return std::ranges::all_of(task.goal, [&](const Inequality& condition) {
        const double margin = measure(condition.greater, frame) - measure(condition.lesser, frame);
        return condition.strict ? margin > 0 : margin >= 0;
    });
}

} // namespace epiphase
