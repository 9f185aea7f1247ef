#include "core/solve/iterate.h"

#include "core/solve/integration_state.h"

namespace epiphase {

Termination MapIterator::step(double* state, double time) {
    next_.run(state, time);
    for (int i = 0; i < next_.size(); ++i)
        if (!(std::abs(next_[i]) <= blowUpSize))
            return std::isnan(next_[i]) ? Termination::NotANumber : Termination::BlewUp;
    for (int i = 0; i < next_.size(); ++i)
        state[i] = next_[i];
    return Termination::Finished;
}

bool MapIterator::skip(double* state, int steps) {
    for (int k = 0; k < steps; ++k)
        if (step(state) != Termination::Finished)
            return false;
    return true;
}

Trajectory iterate(const Model& model, std::span<const double> parameters, const OrbitRequest& request,
                   const SolverOptions& solverOptions) {
    MapIterator map(model, parameters);
    Values state = request.state;
    Trajectory orbit(request.from, state);
    orbit.isDiscrete = true;
    for (int step = 1; request.from + step <= request.to && !orbit.failed(); ++step) {
        if (step > solverOptions.maxSteps)
            orbit.termination = Termination::TooManySteps;
        else if (solverOptions.stop.stop_requested())
            orbit.termination = Termination::Cancelled;
        else
            orbit.termination = map.step(state.data(), orbit.endTime());
        if (orbit.failed())
            break;
        double* numbers = orbit.addStep(request.from + step);
        std::ranges::copy(state, std::fill_n(numbers, 3 * state.size(), 0.0));
    }
    return orbit;
}

} // namespace epiphase
