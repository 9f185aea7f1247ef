#include "core/lessons/answers.h"

#include "core/base/unicode.h"
#include "core/language/expression/parser.h"
#include "core/scene/files/scene_toml.h"
#include "core/scene/files/toml_writer.h"
#include "core/view/report/labels.h"

namespace epiphase {
namespace {

Answer answerIn(const TomlValue& entry) {
    entry.allowOnly({"task", "text", "choice", "settings"});
    Answer answer{entry["text"].textOrEmpty()};
    if (const TomlValue choice = entry["choice"])
        answer.choice = choice.integer() - 1;
    if (const TomlValue settings = entry["settings"]) {
        settings.allowOnly({"values", "orbits", "selected_equilibrium", "end_time"});
        answer.settings = readSceneChange(settings, {});
    }
    return answer;
}

Text describeSettings(const SceneChange& settings) {
    constexpr int digits = 6;
    std::vector<Text> parts;
    for (const auto& [name, value] : settings.values)
        parts.push_back(assignment(name, value, digits));
    if (settings.orbits && !settings.orbits->empty())
        for (const auto& [name, value] :
             settings.orbits->at(settings.selectedOrbit.value_or(0) % settings.orbits->size()).values)
            parts.push_back(Text::pattern("%1(0)\u00a0=\u00a0%2").arg(Text::symbol(name)).arg(value, digits));
    return Text::join(parts, "; ");
}

} // namespace

std::string writeAnswers(const AnswerSheet& sheet) {
    toml::table file{{"lesson", sheet.lesson}, {"student", sheet.student}};
    toml::array answers;
    for (const auto& [id, answer] : sheet.answers) {
        toml::table entry{{"task", id}};
        put(entry, "text", answer.text);
        if (answer.choice)
            entry.insert("choice", *answer.choice + 1);
        if (answer.settings)
            entry.insert("settings", writeSceneChange(*answer.settings));
        answers.push_back(entry);
    }
    putIfAny(file, "answers", answers);
    return formatDocument(file);
}

AnswerSheet readAnswers(std::string_view bytes) {
    const toml::table document = parseDocument(decodeFile(bytes));
    const TomlValue file(&document);
    if (!file["student"] || !file["lesson"])
        throw InputError(Text::tr("This is not a file of answers."));
    file.allowOnly({"format", "lesson", "student", "answers"});
    AnswerSheet sheet{file["lesson"].text(), file["student"].text()};
    for (const TomlValue& entry : file["answers"].items())
        sheet.answers[entry["task"].integer()] = answerIn(entry);
    return sheet;
}

SceneChange settingsIn(const Scene& scene, const Scene& original) {
    const SceneChange now = describe(scene);
    const SceneChange before = describe(original);
    SceneChange settings;
    for (const auto& [name, value] : now.values)
        if (const auto old = before.values.find(name); old != before.values.end() && old->second != value)
            settings.values[name] = value;
    if (!scene.runSettings.orbits.empty() &&
        scene.selectedInitialCondition() != original.selectedInitialCondition())
        settings.orbits = {{now.orbits.value().at(scene.runSettings.selectedOrbit)}};
    if (scene.selectedEquilibrium != original.selectedEquilibrium)
        settings.selectedEquilibrium = scene.selectedEquilibrium;
    if (scene.endTime != original.endTime)
        settings.endTime = scene.endTime;
    return settings;
}

Mark markOf(const LessonTask& task, const Answer& answer) {
    if (task.kind == LessonTask::Kind::Choice && answer.choice)
        return answer.choice == task.correctChoice ? Mark::Right : Mark::Wrong;
    if (trimmed(answer.text).empty())
        return Mark::Unanswered;
    double number = 0;
    if (task.kind != LessonTask::Kind::Number || failureOf([&] { number = parseValue(answer.text); }))
        return Mark::ForTheTeacher;
    // 2.6 is within 0.1 of 2.5, although their difference as doubles is a little more.
    const double slack = roundingSlack * std::abs(task.number);
    return std::abs(number - task.number) <= task.tolerance + slack ? Mark::Right : Mark::Wrong;
}

std::string letterOfChoice(int choice) {
    return {static_cast<char>('a' + choice), ')'};
}

Text describeAnswer(const LessonTask& task, const Answer& answer) {
    if (task.kind == LessonTask::Kind::Goal)
        return answer.settings ? describeSettings(*answer.settings) : Text{};
    if (task.kind == LessonTask::Kind::Choice)
        return answer.choice ? Text::literal(letterOfChoice(*answer.choice)) : Text{};
    return Text::literal(answer.text);
}

Text describeSolution(const LessonTask& task) {
    constexpr int digits = 10;
    switch (task.kind) {
    case LessonTask::Kind::Goal: return describeSettings(task.solution);
    case LessonTask::Kind::Number:
        return Text::pattern(task.tolerance > 0 ? "%1\u00a0±\u00a0%2" : "%1")
            .arg(task.number, digits)
            .arg(task.tolerance, digits);
    case LessonTask::Kind::Choice: return Text::literal(letterOfChoice(task.correctChoice));
    case LessonTask::Kind::FreeText: break;
    }
    return {};
}

} // namespace epiphase
