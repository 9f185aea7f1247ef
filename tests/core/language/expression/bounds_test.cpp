#include "core/language/expression/bounds.h"
#include "tests/support/scenes.h"

namespace epiphase {
namespace {

TEST(Bounds, HoldEveryValueAndCloseIn) {
    Dice dice(5);
    for (const char* formula :
         {"sin(3 t) cos(t - x)", "exp(-(t - 2)^2) x", "1/(t - 2)", "abs(t - 3) - t", "sqrt(t) ln(t + 1)",
          "heav(t - 2) t + floor(t)", "mod(t, 1.5)", "max(t, 3) - min(t^2, x)", "tan(t)",
          "tanh(t - 2) + atan(t)", "t^x + x^t", "(t - 2)^3", "(t - 2)^(-2)", "erf(t - 2) ceil(t)",
          "cosh(t - 2) - sinh(t)", "sign(t - 2)"}) {
        SCOPED_TRACE(formula);
        const ModelPointer model = buildModel(std::string("x' = ").append(formula));
        Evaluator exact(model->dynamics.ode.field, {});
        BoundsEvaluator bounds(model->dynamics.ode.field, {});
        const double state = 1.5;
        for (int trial = 0; trial < 300; ++trial) {
            const double from = dice.between(0, 6);
            const Range times{from, from + dice.overDecades(1e-3, 8)};
            bounds.run(&state, times);
            for (int sample = 0; sample <= 20; ++sample) {
                exact.run(&state, times.at(sample / 20.0));
                const double slack = 1e-12 * (1 + std::abs(exact[0]));
                ASSERT_LE(bounds[0].low, exact[0] + slack);
                ASSERT_GE(bounds[0].high, exact[0] - slack);
            }
        }
        bounds.run(&state, {2.7, 2.7 + 1e-9});
        EXPECT_LT(bounds[0].width(), 1e-7);
    }
}

} // namespace
} // namespace epiphase
