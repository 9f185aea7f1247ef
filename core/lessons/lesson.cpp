#include "core/lessons/lesson.h"

#include "core/base/capacity.h"
#include "core/base/unicode.h"
#include "core/scene/default_view/default_view.h"
#include "core/scene/files/catalogue.h"
#include "core/scene/files/data_toml.h"
#include "core/scene/files/model_toml.h"
#include "core/scene/files/open.h"
#include "core/scene/files/scene_toml.h"

namespace epiphase {
namespace {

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
Scene baseOf(const TomlValue& step, const std::vector<LessonStep>& earlier, std::string_view file) {
    if (step["equations"]) {
        Scene scene(modelIn(step, file));
        // A step states its own values, so the name of a preset only labels them.
        if (step["presets"])
            scene.preset = step["preset"].textOrEmpty();
        return scene;
    }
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

void readQuestion(const TomlValue& table, LessonTask& task) {
    if (const TomlValue number = table["number"]) {
        task.kind = LessonTask::Kind::Number;
        task.number = number.number();
        task.tolerance = table["tolerance"] ? std::abs(table["tolerance"].number()) : 0;
    } else if (const TomlValue choices = table["choices"]) {
        task.kind = LessonTask::Kind::Choice;
        for (const TomlValue& choice : choices.items())
            task.choices.push_back(choice.localised());
        task.correctChoice = table["correct"].integer() - 1;
        within(choices, [&] { checkChoices(task); });
    } else {
        task.kind = LessonTask::Kind::FreeText;
    }
}

LessonTask taskIn(const TomlValue& table, Scene scene, int stepNumber) {
    table.allowOnly({"id", "goal", "solution", "number", "tolerance", "choices", "correct", "free_text",
                     "success", "facts"});
    LessonTask task{.id = table["id"] ? table["id"].integer() : stepNumber,
                    .success = table["success"].localised(),
                    .facts = factsIn(table["facts"])};
    const std::array asks{bool(table["goal"]), bool(table["number"]), bool(table["choices"]),
                          table["free_text"].flag()};
    if (std::ranges::count(asks, true) != 1)
        table.refuse(Text::tr("A task has exactly one of goal, number, choices and free_text."));
    if (!table["goal"]) {
        readQuestion(table, task);
        return task;
    }
    task.goalText = table["goal"].text();
    task.goal = within(table["goal"], [&] { return parseGoal(task.goalText, *scene.model); });
    task.solution = readSceneChange(table["solution"], {});
    within(table, [&] { apply(task.solution, scene); });
    return task;
}

} // namespace

Localised readLessonTitle(std::string_view text) {
    const toml::table document = parseDocument(text);
    return TomlValue(&document)["title"].localised();
}

Lesson readLesson(std::string_view text) {
    const toml::table document = parseDocument(text);
    const TomlValue file(&document);
    file.allowOnly({"format", "title", "steps"});
    Lesson lesson{file["title"].localised()};
    const std::vector<TomlValue> steps = file["steps"].items();
    if (steps.empty() || std::ssize(steps) > capacity::lessonSteps)
        file["steps"].refuse(Text::tr("A lesson has from 1 to %1 steps.").arg(capacity::lessonSteps));
    for (const TomlValue& step : steps) {
        const SceneChange change = readSceneChange(
            step, modelKeysAnd({"text", "model", "preset", "pin", "pins", "fit", "facts", "task"}));
        Scene scene = baseOf(step, lesson.steps, text);
        if (step["pin"])
            scene.pins.assign(step["pin"].flag() ? 1 : 0, {scene.runSettings});
        within(step, [&] { apply(change, scene); });
        readPins(step["pins"].items(), scene, UnknownNames::Refuse);
        if (const TomlValue fit = step["fit"]; fit && scene.data)
            scene.keepFit(readFit(fit));
        scene = withDefaultView(std::move(scene),
                                change.activeParameter ? ActiveParameter::Keep : ActiveParameter::Choose);
        std::optional<LessonTask> task;
        if (step["task"])
            task = taskIn(step["task"], scene, static_cast<int>(lesson.steps.size()) + 1);
        if (task && stepWithTask(lesson, task->id))
            step["task"].refuse(Text::tr("Two tasks have the id %1.").arg(task->id));
        lesson.steps.push_back({step["text"].localised(), scene, factsIn(step["facts"]), task});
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

void presentTaskParameters(LessonStep& step) {
    for (const auto& [name, value] : step.task ? step.task->solution.values : NamedValues{})
        if (const int parameter = step.scene.model->parameterNamed(name); !step.scene.presents(parameter))
            step.scene.togglePresented(parameter);
}

bool LessonTask::hasSolution() const {
    if (kind == Kind::Goal)
        return !writeSceneChange(solution).empty();
    return kind != Kind::FreeText || !success.empty();
}

void checkChoices(const LessonTask& task) {
    if (task.choices.size() < 2 || std::ssize(task.choices) > capacity::choices)
        throw InputError(Text::tr("A question has from 2 to %1 choices.").arg(capacity::choices));
    if (task.correctChoice < 0 || task.correctChoice >= std::ssize(task.choices))
        throw InputError(Text::tr("The correct choice must be one of those listed."));
}

const LessonStep* stepWithTask(const Lesson& lesson, int id) {
    const auto found = std::ranges::find_if(
        lesson.steps, [&](const LessonStep& step) { return step.task && step.task->id == id; });
    return found == lesson.steps.end() ? nullptr : &*found;
}

Text titleOf(const Lesson& lesson) {
    return lesson.title.empty() ? Text::tr("Lesson") : Text::localised(lesson.title);
}

Lesson openLesson(const std::filesystem::path& path) {
    try {
        return readLesson(decodeFile(readBytes(path, capacity::documentBytes)));
    } catch (const InputError& error) {
        throw InputError(Text::pattern("%1: %2").arg(utf8(path)).arg(error.diagnostic().located()));
    }
}

} // namespace epiphase
