#include "core/analysis/control/discrete_adjoint.h"
#include "core/analysis/control/optimal_control.h"
#include "core/analysis/control/optimality_system.h"
#include "core/language/expression/printer.h"
#include "core/language/expression/syntax_value.h"
#include "tests/support/frames.h"

namespace epiphase {
namespace {

using Status = OptimalControl::Status;
using testing::HasSubstr;

const std::string vaccination =
    "S' = -b S I/N - u S\nI' = b S I/N - (g + v) I\nR' = (g + v) I + u S\nN = S + I + R\nb = 0.5; g = 0.2; B "
    "= 20\nS(0) = 0.99; I(0) = 0.01; R(0) = 0\nt in [0, 60]\ncontrole: u em [0; 0,1]\ncontrol: v in [0, "
    "g]\nminimize: I + B u^2/2\nminimizar: 3 v I\nminimize at end: 4 I^2";

ControlInput inputOf(const std::string& text) {
    const Scene scene = typed(text);
    return {scene.problem(), scene.endTime};
}

TEST(OptimalControl, SolvesALinearQuadraticProblem) {
    const OptimalControl solution = findOptimalControl(
        inputOf("x' = u\nx(0) = 1\nt in [0, 2]\ncontrol: u in [-5, 5]\nminimize: x^2 + u^2"));
    EXPECT_EQ(solution.status, Status::Converged);
    EXPECT_THAT(solution.objective, isCloseTo(std::tanh(2), 1e-7));
    EXPECT_THAT(solution.objectiveWithout, isCloseTo(2));
    EXPECT_THAT(solution.quantitiesAt({1})(1, 0), isCloseTo(-std::sinh(1) / std::cosh(2), 1e-3));
}

TEST(OptimalControl, FindsASwitchASingularArcAndATerminalCost) {
    for (const auto& [text, objective] : std::map<std::string, double>{
             {"x' = -u\nx(0) = 2\ncontrol: u in [0, 1]\nminimize: x + u/2", 2.875},
             {"x' = u\nx(0) = 1\ncontrol: u in [-1, 1]\nminimize: x^2", 1.0 / 3},
             {"x' = u + if(t < 1, 1, 0)\nx(0) = 1\ncontrol: u in [-9, 9]\nminimize: u^2\nminimize at end: "
              "x^2",
              4.0 / 3},
             {"x' = 500 (u - x)\nx(0) = 0\ncontrol: u in [0, 1]\nminimize: -x", -(2 - 1.0 / 500)}}) {
        const OptimalControl solution = findOptimalControl(inputOf(text + "\nt in [0, 2]"));
        EXPECT_EQ(solution.status, Status::Converged) << text;
        EXPECT_THAT(solution.objective, isCloseTo(objective, 2e-3)) << text;
    }
}

TEST(OptimalControl, SaysWhenItHasNotConverged) {
    // The best control switches infinitely often, and u = 0 is a maximum of H.
    EXPECT_EQ(
        findOptimalControl(
            inputOf("x' = u\nx(0) = 0\nt in [0, 1]\ncontrol: u in [-1, 1]\nminimize: x^2 + (1 - u^2)^2"))
            .status,
        Status::NotOptimal);
    EXPECT_EQ(findOptimalControl(
                  inputOf("x' = 1e6 (u - x)\nx(0) = 1\nt in [0, 1]\ncontrol: u in [0, 1]\nminimize: x^2 + u"))
                  .status,
              Status::Inaccurate);
}

TEST(OptimalControl, TheAdjointGivesTheGradient) {
    const ControlledSystem system(inputOf(vaccination));
    DiscreteAdjoint grid(system, 6, 5);
    Matrix controls = Matrix::Constant(2, 7, 0.02);
    grid.objective(controls);
    const Matrix gradient = grid.gradient();
    constexpr double step = 1e-6;
    for (int k = 0; k < controls.size(); ++k) {
        controls(k) += step;
        const double above = grid.objective(controls);
        controls(k) -= 2 * step;
        EXPECT_NEAR(gradient(k), (above - grid.objective(controls)) / (2 * step), 1e-8 * gradient.norm());
        controls(k) += step;
    }
}

TEST(OptimalControl, APreviewApproachesTheSolution) {
    const Scene scene = builtIn("dengue-control");
    const ControlInput moved{scene.problem().withParameter(scene.model->parameterNamed("W_s"), 4400),
                             scene.endTime};
    const OptimalControl preview =
        previewOptimalControl(moved, findOptimalControl({scene.problem(), scene.endTime})).value();
    EXPECT_THAT(preview.objective, isCloseTo(findOptimalControl(moved).objective, 1e-4));
}

TEST(OptimalControl, TheWrittenConditionsAreTheHamiltoniansDerivatives) {
    const OptimalitySystem system = deriveOptimalitySystem({typed(vaccination).problem()});
    const NamedNumbers point{{"S", 0.6},      {"I", 0.3},      {"R", 0.2},       {"b", 0.5},
                             {"g", 0.2},      {"B", 20},       {"u", 0.03},      {"v", 0.04},
                             {"lambda_S", 2}, {"lambda_I", 5}, {"lambda_R", 0.7}};
    const auto at = [&](const Syntax& formula, const std::string& name = "S", double shift = 0) {
        NamedNumbers names = point;
        names.at(name) += shift;
        names["N"] = names["S"] + names["I"] + names["R"];
        return valueOf(formula, names);
    };
    const auto slopeBy = [&](const std::string& name) {
        return (at(system.hamiltonian, name, 1e-6) - at(system.hamiltonian, name, -1e-6)) / 2e-6;
    };
    EXPECT_THAT(at(system.hamiltonian),
                isCloseTo(0.3 + 0.009 + 0.036 + 3 * 0.09 / 1.1 - 1.3 * 0.018 - 4.3 * 0.072));
    for (const OptimalitySystem::Adjoint& adjoint : system.adjoints)
        EXPECT_THAT(at(adjoint.rate), isCloseTo(-slopeBy(adjoint.name.substr(7)), 1e-7))
            << print(adjoint.rate);
    EXPECT_THAT(at(system.adjoints.at(1).atEnd), isCloseTo(2.4));
    EXPECT_THAT(at(system.conditions.at(0).optimum), isCloseTo(0.6 * 1.3 / 20));
    EXPECT_EQ(system.conditions.at(1).kind, OptimalitySystem::Condition::Kind::BangBang);
    EXPECT_THAT(at(system.conditions[1].slope), isCloseTo(slopeBy("v"), 1e-7));
}

TEST(OptimalControl, MistakesAreNamed) {
    const auto refusalOfProblem = [](const std::string& text) {
        return refusal([&] { findOptimalControl(inputOf(text + "\nt in [0, 1]")); });
    };
    EXPECT_THAT(refusalOfProblem("x' = u\ncontrol: u"), HasSubstr("needs bounds"));
    EXPECT_THAT(refusalOfProblem("x' = u\ncontrol: x in [0, 1]"), HasSubstr("x cannot be a control"));
    EXPECT_THAT(refusalOfProblem("x' = u\ncontrol: u in [0, x]\nminimize: x"),
                HasSubstr("bounds of a control"));
    EXPECT_THAT(refusalOfProblem("x' = u\ncontrol: u in [0, 1]"), HasSubstr("minimize: I"));
    EXPECT_THAT(refusalOfProblem("x(n+1) = u x(n)\ncontrol: u in [0, 1]\nminimize: x"),
                HasSubstr("ordinary differential equations"));
}

TEST(OptimalControl, GroupsHaveAControlEach) {
    const FramePointer frame = frameOf(typed("i in 1..2\nx[i]' = u[i]\nx[i](0) = i\nt in [0, 1]\ncontrol: "
                                             "u[i] in [-5, 5]\nminimize: sum(i, x[i]^2 + u[i]^2)"));
    EXPECT_THAT(measured(*frame, "objective"), isCloseTo(5 * std::tanh(1), 1e-6));
}

TEST(OptimalControl, AConstantInTheCostChangesNothing) {
    const Matrix plain = findOptimalControl(inputOf(vaccination)).controls;
    const OptimalControl shifted = findOptimalControl(inputOf(vaccination + "\nminimize: 10000"));
    EXPECT_EQ(shifted.status, Status::Converged);
    EXPECT_LT((shifted.controls - plain).row(0).cwiseAbs().maxCoeff(), 1e-3);
}

TEST(OptimalControl, AFreeControlStaysAtItsBoundToTheEnd) {
    const std::string text = "S' = -S I/2 - u S\nI' = S I/2 - I/5\nS(0) = 0.99; I(0) = 0.01\nt in [0, "
                             "60]\ncontrol: u in [0, 0.1]\nminimize: I";
    EXPECT_EQ(findOptimalControl(inputOf(text)).controls.minCoeff(), 0.1);
    for (const char* constraint : {"\nu <= 0.05", "\nI <= 0.02"})
        EXPECT_EQ(findOptimalControl(inputOf(text + constraint)).status, Status::Infeasible) << constraint;
}

} // namespace
} // namespace epiphase
