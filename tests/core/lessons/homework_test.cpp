#include "core/base/unicode.h"
#include "core/lessons/goals.h"
#include "core/lessons/gradebook.h"
#include "core/scene/files/document.h"
#include "core/scene/files/open.h"
#include "tests/support/frames.h"
#include <fstream>
#include <sstream>

namespace epiphase {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Lesson sample() {
    return openLesson(EPIPHASE_TEST_DATA "/format-3.lesson");
}

TEST(LessonFile, TheSampleOfFormatOneOpensWhole) {
    const Lesson lesson = openLesson(EPIPHASE_TEST_DATA "/format-1.lesson");
    EXPECT_TRUE(lesson.steps.at(0).scene.panels.at(1).shows(Layer::SecondScale));
    EXPECT_EQ(lesson.steps.at(1).scene.pins.size(), 1U);
    EXPECT_EQ(lesson.steps.at(1).task.value().solution.values.at("a"), 0.1);
}

TEST(LessonFile, TheSampleOfFormatTwoOpensWhole) {
    const LessonStep step = openLesson(EPIPHASE_TEST_DATA "/format-2.lesson").steps.at(0);
    EXPECT_TRUE(step.scene.panels.at(0).shows(Layer::SecondScale));
    EXPECT_EQ(step.scene.panels[0].notes.at(0).text, "peak");
    EXPECT_EQ(step.scene.stochastic.population, 500);
    EXPECT_EQ(step.task.value().goalText, "peak(I) < 0.1");
}

TEST(LessonFile, EveryLessonReadsBackAsItWasWritten) {
    std::vector<Lesson> lessons{sample()};
    for (const EmbeddedFile& file : embeddedLessons())
        lessons.push_back(readLesson(file.text));
    for (const Lesson& lesson : lessons) {
        const std::string text = writeLesson(lesson);
        const Lesson copy = readLesson(text);
        EXPECT_EQ(writeLesson(copy), text);
        ASSERT_EQ(copy.steps.size(), lesson.steps.size());
        for (std::size_t k = 0; k < copy.steps.size(); ++k) {
            EXPECT_EQ(writeDocument(copy.steps[k].scene), writeDocument(lesson.steps[k].scene));
            EXPECT_EQ(copy.steps[k].text, lesson.steps[k].text);
        }
    }
}

TEST(LessonFile, ABadTaskIsNamed) {
    const auto errorIn = [](const std::string& task) {
        return refusal([&] { readLesson("format = 3\n[[steps]]\nmodel = 'sis'\ntask = " + task); });
    };
    EXPECT_THAT(errorIn("{ number = 1, free_text = true }"), HasSubstr("exactly one"));
    EXPECT_THAT(errorIn("{ choices = ['a', 'b'], correct = 3 }"), HasSubstr("one of those listed"));
    EXPECT_THAT(errorIn("{ choices = ['a'], correct = 1 }"), HasSubstr("from 2 to"));
}

TEST(Goals, EachSuggestionParsesAndASolutionIsFoundWhereOneExists) {
    LessonStep step = sample().steps.at(0);
    for (const std::string& goal : suggestedGoals(*frameOf(step.scene))) {
        step.task = LessonTask{.goalText = goal};
        prepareGoal(step);
        Scene solved = step.scene;
        apply(step.task->solution, solved);
        EXPECT_EQ(isMet(*step.task, *frameOf(solved)), goal != "stable_states > 1" && goal != "growth > 0")
            << goal;
    }
}

TEST(Answers, ANumberIsMarkedWithinItsToleranceInAnyNotation) {
    const LessonTask task = sample().steps.at(1).task.value();
    for (const char* right : {"0.5", " 0,51 ", "1/2", "4.9e-1"})
        EXPECT_EQ(markOf(task, {right}), Mark::Right) << right;
    EXPECT_EQ(markOf(task, {"0.52"}), Mark::Wrong);
    EXPECT_EQ(markOf(task, {"about a half"}), Mark::ForTheTeacher);
    EXPECT_EQ(markOf(task, {" "}), Mark::Unanswered);
}

class GradebookTest : public testing::Test {
protected:
    void SetUp() override { std::filesystem::create_directories(folder / "late"); }
    void TearDown() override { std::filesystem::remove_all(folder); }
    void put(const char* name, const std::string& bytes) {
        std::ofstream(folder / name, std::ios::binary) << bytes;
    }

    std::filesystem::path folder =
        std::filesystem::temp_directory_path() / ("answers-" + std::to_string(std::random_device()()));
};

TEST_F(GradebookTest, MarksAgainNamesBadFilesAndKeepsTextAsText) {
    const std::string first = readBytes(EPIPHASE_TEST_DATA "/format-3.answers", 1000);
    put("a.answers", first);
    put("late/b.answers.txt",
        writeAnswers({"SIS",
                      "@Student 2",
                      {{7, {.settings = SceneChange{.values = {{"beta", 0.3}}}}}, {3, {.choice = 0}}}}));
    put("cut.answers", first.substr(0, 30));
    put("other.answers", writeAnswers({"Another", "Student 3"}));
    put("photo.jpg", "\xff\xd8\xff");
    put("renamed.answers",
        writeAnswers({"SIS", "Student 4", {{7, {.settings = SceneChange{.values = {{"zeta", 1}}}}}}}));
    const Gradebook book = collectAnswers(sample(), folder);
    ASSERT_EQ(book.skipped.size(), 4U);
    EXPECT_THAT(book.skipped[1].render(), HasSubstr("other.answers: It answers another lesson"));
    std::ostringstream csv;
    writeGradebook(csv, book, {}, {});
    EXPECT_THAT(splitLines(csv.str()).at(0), HasSubstr("student,file,score,answer_1,right_1,answer_2"));
    EXPECT_THAT(csv.str(), HasSubstr("\r\n'@Student 2,"));
    EXPECT_THAT(csv.str(), HasSubstr(R"("'=1+1, ""so"" <b>",)"));
    const auto marksOf = [&](int row) {
        std::vector<Mark> marks;
        for (const Gradebook::Entry& entry : book.rows.at(row).entries)
            marks.push_back(entry.mark);
        return marks;
    };
    EXPECT_THAT(marksOf(0), ElementsAre(Mark::Wrong, Mark::Unanswered, Mark::Right, Mark::Unanswered));
    EXPECT_THAT(marksOf(1), ElementsAre(Mark::Right, Mark::Right, Mark::Wrong, Mark::ForTheTeacher));
}

TEST_F(GradebookTest, AnswersFollowTheirTasksWhenStepsAreReordered) {
    put("a.answers", readBytes(EPIPHASE_TEST_DATA "/format-3.answers", 1000));
    Lesson lesson = sample();
    std::ranges::reverse(lesson.steps);
    EXPECT_EQ(collectAnswers(readLesson(writeLesson(lesson)), folder).rows.at(0).score(), 2);
}

} // namespace
} // namespace epiphase
