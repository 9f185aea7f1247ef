#include "core/model/periodicity.h"
#include "tests/support/scenes.h"
#include <numbers>

namespace epiphase {
namespace {

double periodIn(const char* rate) {
    const ModelPointer model = buildModel(std::string("T = 365; w = 3; a = 0\nx' = -x + ").append(rate));
    return periodOf(model->dynamics.ode, model->defaultValues()).value_or(0);
}

TEST(ForcingPeriod, ThePeriodIsReadFromTheEquations) {
    using std::numbers::pi;
    const std::pair<const char*, double> cases[] = {{"cos(2 pi t/T)", 365},
                                                    {"exp(sin(w (t - 4)))", 2 * pi / 3},
                                                    {"sin(t)^2", pi},
                                                    {"abs(sin(pi t/7))", 7},
                                                    {"heav(mod(t, T) - 100)", 365},
                                                    {"(t - T floor(t/T))^2", 365},
                                                    {"sin(2 t) + x cos(3 t)", 2 * pi},
                                                    {"cos(2 pi t/T) + sin(2 pi t/7)", 2555},
                                                    {"a cos(t)", 2 * pi},
                                                    {"tan(t)", pi},
                                                    {"exp(a t) sin(t)", 2 * pi}};
    for (const auto& [rate, period] : cases)
        EXPECT_THAT(periodIn(rate), isCloseTo(period)) << rate;
}

TEST(ForcingPeriod, WhatDoesNotRepeatHasNone) {
    for (const char* rate : {"1", "t", "t sin(t)", "sin(t^2)", "sin(t) + sin(sqrt(2) t)",
                             "heav(t - 5) cos(t)", "exp(-t) cos(t)", "sin(x t)", "floor(t)"})
        EXPECT_EQ(periodIn(rate), 0) << rate;
}

} // namespace
} // namespace epiphase
