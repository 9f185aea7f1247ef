#include "core/lessons/lesson.h"

#include "core/scene/files/catalogue.h"
#include "core/scene/files/data_toml.h"
#include "core/scene/files/model_toml.h"
#include "core/scene/files/scene_toml.h"
#include "core/scene/files/toml_writer.h"

namespace epiphase {
namespace {

void putFacts(toml::table& table, const std::vector<Fact>& facts) {
    toml::table entries;
    for (const Fact& fact : facts)
        entries.insert(fact.measure, fact.value);
    putIfAny(table, "facts", entries);
}

toml::table writeTask(const LessonTask& task) {
    toml::table table{{"id", task.id}};
    toml::array choices;
    switch (task.kind) {
    case LessonTask::Kind::Goal:
        table.insert("goal", task.goalText);
        putIfAny(table, "solution", writeSceneChange(task.solution));
        break;
    case LessonTask::Kind::Number:
        table.insert("number", task.number);
        table.insert("tolerance", task.tolerance);
        break;
    case LessonTask::Kind::Choice:
        for (const Localised& choice : task.choices)
            choices.push_back(byLanguage(choice));
        table.insert("choices", choices);
        table.insert("correct", task.correctChoice + 1);
        break;
    case LessonTask::Kind::FreeText: table.insert("free_text", true); break;
    }
    put(table, "success", task.success);
    putFacts(table, task.facts);
    return table;
}

toml::table writeStep(const LessonStep& step) {
    const Scene& scene = step.scene;
    const Model& model = *scene.model;
    const bool isBuiltIn = isUnedited(model);
    SceneChange change = describe(scene);
    if (isBuiltIn) {
        // A built-in model starts from its preset, whose choices the step must be able to take back.
        const Scene preset = presetScene(scene.model, scene.preset);
        for (std::size_t k = 0; k < scene.parameterRanges.size(); ++k)
            if (const ParameterRange& range = scene.parameterRanges[k]; range != preset.parameterRanges[k])
                change.sliders[model.symbols.constants[k]] = {range.range, range.logarithmic};
    }
    toml::table table = writeSceneChange(change);
    if (isBuiltIn)
        table.insert("model", model.source.about.id);
    else
        writeModel(model, table);
    put(table, "preset", scene.preset);
    writePins(scene, table);
    if (const Fit* fit = scene.fit())
        table.insert("fit", writeFit(*fit));
    put(table, "text", step.text);
    putFacts(table, step.facts);
    if (step.task)
        table.insert("task", writeTask(*step.task));
    return table;
}

} // namespace

std::string writeLesson(const Lesson& lesson) {
    toml::table file;
    put(file, "title", lesson.title);
    toml::array steps;
    for (const LessonStep& step : lesson.steps)
        steps.push_back(writeStep(step));
    file.insert("steps", steps);
    return formatDocument(file);
}

} // namespace epiphase
