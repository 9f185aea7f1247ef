#pragma once

#include "core/base/linear_algebra.h"
#include "core/model/initial_value_problem.h"
#include "core/solve/trajectory.h"

#include <stop_token>

namespace epiphase {

struct ControlInput {
    InitialValueProblem problem{};
    double endTime = 0;

    [[nodiscard]] Range span() const { return {problem.startTime(), endTime}; }
    bool operator==(const ControlInput&) const = default;
};

/// A model's control problem, compiled with the controls u as further variables after the state x. The
/// Hamiltonian is H = w L + λ·f, for the running cost L, its weight w and the adjoint λ.
struct ControlledSystem {
    /// Throws InputError if the model has no such problem, or a control's bounds are out of order.
    explicit ControlledSystem(const ControlInput& input);

    /// Solves the equations with error control, for controls that are linear between equally spaced nodes,
    /// the columns. Its last variable is the running cost so far.
    [[nodiscard]] Trajectory solve(const Matrix& controls, const std::stop_token& stop) const;
    /// The whole cost of such a solution. NaN if it has failed.
    [[nodiscard]] double objectiveOf(const Trajectory& orbit) const;

    ControlInput input;
    int states = 0;
    int controlCount = 0;
    Vector low;
    Vector high;
    Program field;      ///< f, then L.
    Program terminal;   ///< The terminal cost, then its derivatives by x and u.
    Program gradient;   ///< The derivatives of H by x and u. Its variables are x, u, λ and w.
    Program quantities; ///< The model's quantities, then the controls, then the incidence if it is known.
    OdeSystem withCost; ///< For solve(). The slopes of the controls are further parameters.
};

/// Whether the parameters leave every control at 0.
bool controlsAreZero(const InitialValueProblem& problem);

} // namespace epiphase
