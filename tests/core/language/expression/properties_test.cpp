#include "core/language/expression/batch_evaluator.h"
#include "core/language/expression/calculus.h"
#include "core/language/expression/parser.h"
#include "core/language/expression/printer.h"
#include "tests/support/scenes.h"

namespace epiphase {
namespace {

Syntax randomFormula(Dice& dice, int depth) {
    static const std::vector<Op> operations{
        Op::Add,   Op::Add,   Op::Subtract, Op::Subtract, Op::Multiply, Op::Multiply, Op::Divide, Op::Divide,
        Op::Power, Op::Power, Op::Negate,   Op::Negate,   Op::Exp,      Op::Log,      Op::Log10,  Op::Sqrt,
        Op::Sin,   Op::Cos,   Op::Tan,      Op::Asin,     Op::Acos,     Op::Atan,     Op::Sinh,   Op::Cosh,
        Op::Tanh,  Op::Erf,   Op::Abs,      Op::Min,      Op::Max,      Op::Atan2,    Op::Modulo};
    if (depth == 0 || dice.below(6) == 0)
        return dice.below(3) == 0
                   ? Syntax::number(dice.below(2) == 0 ? dice.below(7) - 3 : dice.between(-3, 3))
                   : Syntax::named(dice.below(2) == 0 ? "x" : "y");
    const Op op = operations[dice.below(operations.size())];
    Syntax first = randomFormula(dice, depth - 1);
    return operandCount(op) == 1 ? Syntax::unary(op, first)
                                 : Syntax::binary(op, first, randomFormula(dice, depth - 1));
}

double interpret(const Syntax& formula, const Values& point) {
    if (formula.kind != Syntax::Kind::Operation)
        return formula.kind == Syntax::Kind::Number ? formula.value : point[formula.name == "x" ? 0 : 1];
    return apply(formula.op, interpret(formula.operands.front(), point),
                 interpret(formula.operands.back(), point));
}

ModelPointer modelOf(const Syntax& formula) {
    return buildModel("x' = " + print(formula) + "\ny' = 0");
}

TEST(FormulaProperties, PrintThenParseKeepsTheValue) {
    Dice dice(1);
    int compared = 0;
    for (int trial = 0; trial < 3000; ++trial) {
        const Syntax formula = randomFormula(dice, 4);
        const Values point{dice.between(0.1, 1), dice.between(0.1, 1)};
        if (const double value = interpret(formula, point); std::isfinite(value)) {
            ASSERT_EQ(interpret(parseFormula(print(formula)), point), value) << print(formula);
            ++compared;
        }
    }
    EXPECT_GT(compared, 1500);
}

TEST(FormulaProperties, ExactDerivativesAgreeWithFiniteDifferences) {
    Dice dice(2);
    int compared = 0;
    for (int trial = 0; trial < 1500; ++trial) {
        const Syntax formula = randomFormula(dice, 3);
        const Values point{dice.between(0.1, 1), dice.between(0.1, 1)};
        const auto difference = [&](double step) {
            return (interpret(formula, {point[0] + step, point[1]}) -
                    interpret(formula, {point[0] - step, point[1]})) /
                   (2 * step);
        };
        // Where two step sizes disagree, the formula has a kink or a pole and differences say nothing.
        const double slope = difference(1e-5);
        if (!(std::abs(slope - difference(1e-4)) < 1e-5 * (1 + std::abs(slope))) ||
            std::abs(interpret(formula, point)) > 1e3)
            continue;
        const ModelPointer model = modelOf(formula);
        Evaluator jacobian(model->dynamics.ode.jacobian, {});
        jacobian.run(point.data());
        if (std::isfinite(jacobian[0])) {
            ASSERT_NEAR(jacobian[0], slope, 1e-6 * (1 + std::abs(slope))) << print(formula);
            ++compared;
        }
    }
    EXPECT_GT(compared, 900);
}

TEST(FormulaProperties, ABatchGivesWhatOnePointGives) {
    Dice dice(3);
    int finite = 0;
    for (int trial = 0; trial < 200; ++trial) {
        const ModelPointer model = modelOf(randomFormula(dice, 4));
        BatchEvaluator<8> batch(model->dynamics.ode.field, {});
        for (int i = 0; i < 16; ++i)
            batch.variable(i / 8)[i % 8] = dice.between(-2, 2);
        batch.run();
        Evaluator single(model->dynamics.ode.field, {});
        for (int lane = 0; lane < 8; ++lane) {
            single.run(Values{batch.variable(0)[lane], batch.variable(1)[lane]}.data());
            ASSERT_THAT(batch[0][lane], testing::NanSensitiveDoubleEq(single[0]));
            finite += std::isfinite(single[0]) ? 1 : 0;
        }
    }
    EXPECT_GT(finite, 400);
}

TEST(Program, WhatDependsOnParametersAloneIsHoisted) {
    const ModelPointer model = buildModel("x' = exp(a/b) sqrt(a + b) x\na = 1\nb = 2");
    EXPECT_EQ(model->dynamics.ode.field.body.size(), 1U);
}

TEST(Calculus, AZeroFactorBeatsAnInfiniteSlope) {
    const Scene scene = builtIn("si-generalised");
    Evaluator jacobian(scene.model->dynamics.ode.jacobian, scene.runSettings.parameters);
    jacobian.run(nullptr);
    EXPECT_EQ(jacobian[0], parameter(scene, "beta"));
}

} // namespace
} // namespace epiphase
