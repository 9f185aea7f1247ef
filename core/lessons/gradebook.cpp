#include "core/lessons/gradebook.h"

#include "core/base/capacity.h"
#include "core/base/unicode.h"
#include "core/data/table/cell_words.h"
#include "core/scene/files/open.h"
#include "core/view/frames/frame_builder.h"

namespace epiphase {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> filesIn(const fs::path& folder) {
    std::vector<fs::path> files;
    std::error_code error;
    fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied, error);
    if (error)
        throw InputError(Text::tr("The folder cannot be read."));
    for (int seen = 0; entry != fs::recursive_directory_iterator(); entry.increment(error)) {
        if (++seen > 2 * capacity::answerFiles || std::ssize(files) == capacity::answerFiles)
            throw InputError(
                Text::tr("The folder has more than %1 files. Choose the one with the answers alone.")
                    .arg(capacity::answerFiles));
        if (entry->path().filename().u8string().starts_with(u8'.'))
            entry.disable_recursion_pending();
        else if (!entry->is_directory(error))
            files.push_back(entry->path());
    }
    std::ranges::sort(files);
    return files;
}

class Grader {
public:
    explicit Grader(const Lesson& lesson) : lesson_(lesson) {}

    std::vector<Gradebook::Entry> mark(const AnswerSheet& sheet) {
        check(sheet);
        std::vector<Gradebook::Entry> entries;
        for (const LessonStep& step : lesson_.steps) {
            if (!step.task)
                continue;
            const auto found = sheet.answers.find(step.task->id);
            const Answer answer = found == sheet.answers.end() ? Answer{} : found->second;
            entries.push_back({describeAnswer(*step.task, answer), step.task->kind == LessonTask::Kind::Goal
                                                                       ? markOfGoal(step, answer)
                                                                       : markOf(*step.task, answer)});
        }
        return entries;
    }

private:
    static bool fits(const Answer& answer, const LessonTask& task) {
        if (answer.choice)
            return *answer.choice >= 0 && *answer.choice < std::ssize(task.choices);
        if (answer.settings)
            return task.kind == LessonTask::Kind::Goal;
        return answer.text.empty() || task.kind == LessonTask::Kind::Number ||
               task.kind == LessonTask::Kind::FreeText;
    }

    void check(const AnswerSheet& sheet) const {
        const auto isItsTitle = [&](const auto& title) { return title.second == sheet.lesson; };
        if (lesson_.title.empty() ? !sheet.lesson.empty()
                                  : std::ranges::none_of(lesson_.title.byLanguage, isItsTitle))
            throw InputError(Text::tr("It answers another lesson, “%1”.").arg(sheet.lesson));
        for (const auto& [id, answer] : sheet.answers)
            if (const LessonStep* step = stepWithTask(lesson_, id); step && !fits(answer, step->task.value()))
                throw InputError(Text::tr("It answers another version of this lesson."));
    }

    Mark markOfGoal(const LessonStep& step, const Answer& answer) {
        if (!answer.settings)
            return Mark::Unanswered;
        Scene scene = step.scene;
        apply(*answer.settings, scene);
        const LessonTask& task = step.task.value();
        return isMet(task, *builders_[task.id]({scene})) ? Mark::Right : Mark::Wrong;
    }

    const Lesson& lesson_;
    /// One for each goal, since each keeps the slow analyses that all its answers share.
    std::map<int, FigureFrameBuilder> builders_;
};

} // namespace

int Gradebook::Row::score() const {
    return static_cast<int>(std::ranges::count(entries, Mark::Right, &Entry::mark));
}

Gradebook collectAnswers(const Lesson& lesson, const fs::path& folder) {
    Gradebook book;
    for (int k = 0; k < std::ssize(lesson.steps); ++k)
        if (lesson.steps[k].task)
            book.steps.push_back(k + 1);
    Grader grader(lesson);
    for (const fs::path& file : filesIn(folder)) {
        const std::string name = utf8(file.lexically_relative(folder));
        const auto failure = anyFailureOf([&] {
            const AnswerSheet sheet = readAnswers(readBytes(file, capacity::answerBytes));
            book.rows.push_back({trimmed(sheet.student), name, grader.mark(sheet)});
        });
        if (failure)
            book.skipped.push_back(Text::pattern("%1: %2").arg(name).arg(*failure));
    }
    std::ranges::stable_sort(book.rows, {}, [](const Gradebook::Row& row) { return folded(row.student); });
    return book;
}

void writeGradebook(std::ostream& out, const Gradebook& book, const Wording& wording, const CsvStyle& style) {
    const char separator = style.separator;
    out << "student" << separator << "file" << separator << "score";
    for (const int step : book.steps)
        out << separator << "answer_" << step << separator << "right_" << step;
    out << "\r\n";
    for (const Gradebook::Row& row : book.rows) {
        out << csvText(row.student, style) << separator << csvText(row.file, style) << separator
            << row.score();
        for (const auto& [answer, mark] : row.entries) {
            out << separator << csvText(answer.render(wording), style) << separator;
            if (mark == Mark::Right || mark == Mark::Wrong)
                out << (mark == Mark::Right ? 1 : 0);
        }
        out << "\r\n";
    }
}

} // namespace epiphase
