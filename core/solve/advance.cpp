#include "core/solve/advance.h"

#include "core/solve/delay_stepper.h"
#include "core/solve/iterate.h"

namespace epiphase {

std::vector<Trajectory> advance(const Model& model, std::span<const double> parameters,
                                std::span<const OrbitRequest> requests, const SolverOptions& solverOptions) {
    if (model.dynamics.isFlow())
        return integrate(model.dynamics.ode, parameters, requests, solverOptions);
    std::vector<Trajectory> orbits;
    for (const OrbitRequest& request : requests) {
        invariant(request.to >= request.from, "only a flow is solved backward");
        orbits.push_back(model.dynamics.isMap()
                             ? iterate(model, parameters, request, solverOptions)
                             : integrateWithDelays(model, parameters, request, solverOptions));
    }
    return orbits;
}

Trajectory advance(const Model& model, std::span<const double> parameters, const OrbitRequest& request,
                   const SolverOptions& solverOptions) {
    return std::move(advance(model, parameters, std::span(&request, 1), solverOptions).front());
}

} // namespace epiphase
