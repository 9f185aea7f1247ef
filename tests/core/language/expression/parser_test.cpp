#include "core/language/expression/parser.h"

#include "core/language/expression/printer.h"
#include "tests/support/scenes.h"

#include <numbers>

namespace epiphase {
namespace {

using testing::AllOf;
using testing::HasSubstr;

/// With x = 2, y = 3 and t = 0.
double valueOf(const std::string& formula) {
    const Scene scene = typed("z' = " + formula + "\nx = 2\ny = 3\nbeta = 5");
    Evaluator field(scene.model->dynamics.ode.field, scene.runSettings.parameters);
    field.run(nullptr);
    return field[0];
}

std::string errorIn(const std::string& formula) {
    return refusal([&] { valueOf(formula); });
}

TEST(Parser, ReadsWhatPeopleWriteOnABoard) {
    const std::vector<std::pair<std::string, double>> cases{{"2x", 4},
                                                            {"beta x y", 30},
                                                            {"x(1 - y)^2", 8},
                                                            {"-2^2", -4},
                                                            {"2^3^2", 512},
                                                            {"2**-1", 0.5},
                                                            {"x²y³", 108},
                                                            {"x⁻¹", 0.5},
                                                            {"x^2y", 12},
                                                            {"x [1 + y]", 8},
                                                            {"x y/beta", 1.2},
                                                            {"2e-1", 0.2},
                                                            {"2×10⁻³", 0.002},
                                                            {"√(8x)", 4},
                                                            {"2 pi", 2 * std::numbers::pi},
                                                            {"ln(x) - log(x)", 0},
                                                            {"sen(pi/2)", 1},
                                                            {"heav(0)", 1},
                                                            {"mod(-1, 3)", 2},
                                                            {"e^(x - 1)", std::numbers::e},
                                                            {"x - -y", 5}};
    for (const auto& [formula, value] : cases)
        EXPECT_DOUBLE_EQ(valueOf(formula), value) << formula;
}

TEST(Parser, ReadsWhatPeoplePaste) {
    EXPECT_EQ(valueOf("β·x − y"), 7);
    EXPECT_EQ(valueOf("x\u00a0×\u00a0y – 1;"), 5);
    EXPECT_EQ(valueOf("𝛽 𝑥\u200b"), 10);
}

TEST(Parser, ACommaIsDecimalWhereverItCannotSeparate) {
    EXPECT_EQ(valueOf("0,5 x"), 1);
    EXPECT_EQ(valueOf("abs(0,5)"), 0.5);
    EXPECT_EQ(valueOf("max(0,5)"), 5);
    EXPECT_EQ(valueOf("min(0,5, x)"), 0.5);
    EXPECT_EQ(valueOf("max(0,5; 1,5)"), 1.5);
    EXPECT_THAT(errorIn("max(1,2,3)"), HasSubstr("decimal commas or separators"));
}

TEST(Parser, AmbiguityShowsBothReadings) {
    EXPECT_THAT(errorIn("1/2x"), AllOf(HasSubstr("(1/2)*x"), HasSubstr("1/(2*x)")));
    EXPECT_THAT(errorIn("e^-x y + e^2t"), AllOf(HasSubstr("(e^2)*t"), HasSubstr("e^(2*t)")));
}

TEST(Parser, ErrorsHaveAPlaceAndARemedy) {
    EXPECT_THAT(errorIn("(x + 1"), HasSubstr("line 1, column 6: This “(” is never closed"));
    EXPECT_THAT(errorIn("x + "), HasSubstr("column 9: The line is incomplete"));
    EXPECT_THAT(errorIn("β $ 2"), HasSubstr("column 8"));
    EXPECT_THAT(errorIn("10 000"), HasSubstr("side by side"));
    EXPECT_THAT(errorIn("sin x"), HasSubstr("sin(x)"));
    EXPECT_THAT(errorIn("Exp(x)"), HasSubstr("Write exp"));
    EXPECT_THAT(errorIn("z(0)"), HasSubstr("another time"));
    EXPECT_THAT(errorIn("max(x)"), HasSubstr("Give it 2"));
    EXPECT_THAT(errorIn("1e999"), HasSubstr("its magnitude"));
}

TEST(Parser, DepthIsLimited) {
    EXPECT_THAT(errorIn(std::string(5000, '(') + "x" + std::string(5000, ')')), HasSubstr("nested"));
    EXPECT_THAT(errorIn(std::string(5000, '-') + "x"), HasSubstr("nested"));
    std::string longSum = "x";
    for (int k = 0; k < 5000; ++k)
        longSum += "+x";
    EXPECT_THAT(errorIn(longSum), HasSubstr("nested"));
}

TEST(Parser, TypedValues) {
    EXPECT_EQ(parseValue(" 0,7 "), 0.7);
    EXPECT_EQ(parseValue("20000/2"), 10000);
    EXPECT_EQ(parseValue("−4,57e-5"), -4.57e-5);
    for (const char* bad : {"", "abc", "1/0", "1.000,5", "1,000,000", "nan"})
        EXPECT_THAT(refusal([&] { parseValue(bad); }), HasSubstr("is not a number")) << bad;
}

TEST(Printer, NamesOfSeveralLettersAreKeptApartByADot) {
    EXPECT_EQ(typeset(parseFormula("b beta_H Sh Iv (1 - x)")).render(), "b beta_H·Sh·Iv (1 − x)");
}

} // namespace
} // namespace epiphase
