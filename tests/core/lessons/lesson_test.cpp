#include "core/lessons/lesson.h"

#include "core/base/numbers.h"
#include "tests/support/frames.h"
#include "tests/support/scenes.h"

#include <regex>

namespace epiphase {
namespace {

using testing::HasSubstr;

/// The numbers in a text, apart from those in subscripts, powers and the names of keys.
Values numbersIn(std::string text) {
    text = std::regex_replace(std::regex_replace(text, std::regex(R"(_\d|\^\{[^}]*\}|F\d+)"), ""),
                              std::regex("−"), "-");
    const std::regex number(R"(-?\d+([.,]\d+)?)");
    Values values;
    for (std::sregex_iterator match(text.begin(), text.end(), number); match != std::sregex_iterator();
         ++match)
        values.push_back(parseNumber(std::regex_replace(match->str(), std::regex(","), ".")).value());
    return values;
}

/// Every fact is right to the digits that it states, and every number in the text is a fact or part of the
/// goal.
void expectTrue(const Localised& text, const std::vector<Fact>& facts, const std::vector<Inequality>& goal,
                const Frame& frame) {
    Values vouchedFor{0, 1};
    for (const Fact& fact : facts) {
        const std::string written = formatNumber(fact.value, 10);
        const auto decimals =
            written.find('.') == std::string::npos ? 0 : written.size() - written.find('.') - 1;
        EXPECT_NEAR(measure(parseMeasure(fact.measure, *frame.scene.model), frame), fact.value,
                    0.5 * std::pow(0.1, decimals))
            << fact.measure;
        vouchedFor.push_back(fact.value);
    }
    for (const Inequality& condition : goal)
        vouchedFor.insert(vouchedFor.end(), {condition.lesser.value, condition.greater.value});
    EXPECT_THAT(vouchedFor, testing::IsSupersetOf([&] {
                    const Values stated = numbersIn(text.in("en"));
                    return std::set(stated.begin(), stated.end());
                }()));
    ASSERT_TRUE(text.byLanguage.contains("pt"));
    EXPECT_EQ(numbersIn(text.in("pt")), numbersIn(text.in("en")));
}

TEST(Lessons, EveryStepPlaysAndEveryNumberIsTrue) {
    ASSERT_EQ(embeddedLessons().size(), 12U);
    for (const EmbeddedFile& file : embeddedLessons()) {
        int number = 0;
        int tasks = 0;
        for (const LessonStep& step : readLesson(file.text).steps) {
            SCOPED_TRACE(std::string(file.name) + " step " + std::to_string(++number));
            const FramePointer frame = checked(buildFrame({step.scene}));
            expectTrue(step.text, step.facts, step.task ? step.task->goal : std::vector<Inequality>{},
                       *frame);
            if (!step.task)
                continue;
            ++tasks;
            if (step.task->goal.empty()) {
                expectTrue(step.task->success, step.task->facts, {}, *frame);
                continue;
            }
            EXPECT_FALSE(isMet(*step.task, *frame));
            Scene solved = step.scene;
            apply(step.task->solution, solved);
            const FramePointer after = checked(buildFrame({solved}));
            EXPECT_TRUE(isMet(*step.task, *after));
            expectTrue(step.task->success, step.task->facts, {}, *after);
        }
        EXPECT_GT(tasks, 0) << file.name;
    }
}

TEST(Lessons, ATeachersOwnNeedsOnlyTextAndEquations) {
    const Lesson lesson = readLesson(
        "format = 1\ntitle = 'Decay'\n[[steps]]\nequations = \"x' = -k x\"\ntext = 'Raise k'\n"
        "task = { goal = 'growth < -1,5', solution = { values = { k = 2 } } }\n[[steps]]\ntext = 'Done'");
    ASSERT_EQ(lesson.steps.size(), 2U);
    EXPECT_FALSE(isMet(lesson.steps[0].task.value(), *buildFrame({lesson.steps[0].scene})));
    EXPECT_TRUE(isMet(lesson.steps[0].task.value(), *buildFrame({lesson.steps[1].scene})));
}

TEST(Lessons, MistakesAreNamedWithTheirLine) {
    const auto errorIn = [](const std::string& step) {
        return refusal([&] { readLesson("format = 1\n[[steps]]\n" + step); });
    };
    EXPECT_THAT(errorIn("text = 'x'"), HasSubstr("“model” is missing"));
    EXPECT_THAT(errorIn("model = 'dengu'"), HasSubstr("Did you mean dengue?"));
    EXPECT_THAT(errorIn("model = 'sir'\ntask.goal = 'peak(J) > 1'"),
                testing::AllOf(HasSubstr("line 4"), HasSubstr("“J” is not known")));
}

} // namespace
} // namespace epiphase
