#include "core/solve/fixed_steps.h"

#include <boost/numeric/odeint/stepper/euler.hpp>
#include <boost/numeric/odeint/stepper/runge_kutta4_classic.hpp>

namespace epiphase {

std::vector<std::vector<double>> takeFixedSteps(const OdeSystem& ode, std::span<const double> parameters,
                                                std::vector<double> state, const FixedSteps& steps) {
    using State = std::vector<double>;
    Evaluator field(ode.field, parameters);
    const auto rates = [&](const State& at, State& result, double time) {
        field.run(at.data(), time);
        for (int i = 0; i < ode.size; ++i)
            result[i] = field[i];
    };
    boost::numeric::odeint::euler<State> euler;
    boost::numeric::odeint::runge_kutta4_classic<State> rungeKutta;
    std::vector<State> states{state};
    for (int step = 0; step < steps.count; ++step) {
        const double time = steps.startTime + step * steps.size;
        if (steps.method == FixedStepMethod::Euler)
            euler.do_step(rates, state, time, steps.size);
        else
            rungeKutta.do_step(rates, state, time, steps.size);
        if (!std::ranges::all_of(state, [](double value) { return std::isfinite(value); }))
            break;
        states.push_back(state);
    }
    return states;
}

} // namespace epiphase
