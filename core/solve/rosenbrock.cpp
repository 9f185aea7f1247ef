#include "core/solve/rosenbrock.h"

#include <boost/numeric/odeint/stepper/rosenbrock4.hpp>

namespace epiphase {
namespace {

namespace odeint = boost::numeric::odeint;

/// Boost 1.74 has d4 with the wrong sign, which leaves first order when the field depends on time.
struct Coefficients : odeint::default_rosenbrock_coefficients<double> {
    const double d4 = -0.3620000000000023e-01;
};

using Stepper = odeint::rosenbrock4<double, Coefficients>;
using State = Stepper::state_type;

} // namespace

struct Rosenbrock::Implementation {
    Function field;
    Function jacobian;
    std::vector<double> entries;
    State from;
    State to;
    State error;
    State third;
    State twoThirds;
    Stepper stepper;
};

Rosenbrock::Rosenbrock(std::size_t size, Function field, Function jacobian)
    : implementation_(new Implementation{std::move(field),
                                         std::move(jacobian),
                                         std::vector<double>(size * (size + 1)),
                                         State(size),
                                         State(size),
                                         State(size),
                                         State(size),
                                         State(size),
                                         {}}) {}

Rosenbrock::~Rosenbrock() = default;

void Rosenbrock::step(const std::vector<double>& state, double time, double length, Step& result) {
    Implementation& own = *implementation_;
    const std::size_t n = state.size();
    const auto field = [&](const State& x, State& slope, double t) { own.field(&x[0], t, &slope[0]); };
    const auto jacobian = [&](const State& x, Stepper::matrix_type& matrix, double t, State& byTime) {
        own.jacobian(&x[0], t, own.entries.data());
        for (std::size_t entry = 0; entry < n * n; ++entry)
            matrix(entry % n, entry / n) = own.entries[entry];
        std::copy_n(&own.entries[n * n], n, byTime.begin());
    };
    std::copy(state.begin(), state.end(), own.from.begin());
    own.stepper.do_step(std::make_pair(field, jacobian), own.from, time, own.to, length, own.error);
    own.stepper.prepare_dense_output();
    own.stepper.calc_state(1.0 / 3, own.third, own.from, 0, own.to, 1);
    own.stepper.calc_state(2.0 / 3, own.twoThirds, own.from, 0, own.to, 1);

    result.end.assign(own.to.begin(), own.to.end());
    result.third.assign(own.third.begin(), own.third.end());
    result.error.assign(own.error.begin(), own.error.end());
    for (auto* values : {&result.middle, &result.riseFrom, &result.riseTo})
        values->resize(n);
    // The dense output is a cubic, so four values of it give the rest.
    for (std::size_t i = 0; i < n; ++i) {
        const double first = own.third[i] - state[i];
        const double second = own.twoThirds[i] - state[i];
        const double whole = own.to[i] - state[i];
        result.middle[i] = state[i] + (9 * (first + second) - whole) / 16;
        result.riseFrom[i] = 9 * first - 4.5 * second + whole;
        result.riseTo[i] = 4.5 * first - 9 * second + 5.5 * whole;
    }
}

} // namespace epiphase
