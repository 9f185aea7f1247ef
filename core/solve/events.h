#pragma once

#include "core/model/model.h"
#include "core/solve/integrate.h"

namespace epiphase {

/// Solves a hybrid system: the state jumps at the model's events, and the solver restarts there. Time must
/// run forward, and the steps must be kept.
std::vector<Trajectory> advanceWithEvents(const Model& model, std::span<const double> parameters,
                                          std::span<const OrbitRequest> requests,
                                          const SolverOptions& solverOptions = {});
Trajectory advanceWithEvents(const Model& model, std::span<const double> parameters,
                             const OrbitRequest& request, const SolverOptions& solverOptions = {});

/// The times of an event that has a schedule.
class Schedule {
public:
    Schedule(const Event& event, std::span<const double> parameters);

    /// The first event time that is not before `time`, or infinity if there is none. A period of zero means
    /// never.
    [[nodiscard]] double firstFrom(double time) const;
    [[nodiscard]] double firstAfter(double time) const { return firstFrom(std::nextafter(time, infinity)); }

private:
    bool repeats_;
    double first_;
    double period_;
};

} // namespace epiphase
